import { type Command, PROMPT, readCommand } from "./commands.ts";
import { type Pasted, readDiagnostic } from "./diagnostics.ts";

/** A diagnostic, with what the lines around it add. */
export interface Printed extends Pasted {
  /** The lines of code that it shows, by their numbers in the author's file. */
  frame: Map<number, string>;
  /** The command above it. */
  command: Command | null;
}

const LOCATION = /^\s*--> (.+?):(\d+)(?::\d+)?$/;
const FRAME_LINE = /^\s*(\d+) +[|│](?: [/|](?= ))?(.*)$/;
const UNDERLINE = /^\s*[|│][\s|-]*\^[-^]*(?: (.*))?$/;
const BARE_UNDERLINE = /^\s*\^[~^]*\s*$/;
/** What follows is about another place, such as a function's definition. */
const FURTHER_NOTE = /^(?:info|help|note):/;

function addDetails(printed: Printed, lines: string[]): void {
  const end = lines.findIndex((line) => FURTHER_NOTE.test(line));
  let [shown, isUnderlined] = [0, false];
  for (const [index, text] of lines.slice(0, end < 0 ? undefined : end).entries()) {
    const [location, frame, underline] = [LOCATION, FRAME_LINE, UNDERLINE].map((form) => form.exec(text));
    if (location && printed.line === null)
      [printed.file, printed.line] = [location[1] ?? null, Number(location[2])];
    if (frame) printed.frame.set((shown = Number(frame[1])), frame[2] ?? "");
    if (BARE_UNDERLINE.test(text) && printed.line) printed.frame.set(printed.line, lines[index - 1] ?? "");
    if (!underline || isUnderlined || !shown) continue;
    // The location is that of the first thing marked, which need not be the fault.
    [printed.line, isUnderlined] = [shown, true];
    const type = /^`(.*)`$/.exec(underline[1]?.trim() ?? "")?.[1];
    if (printed.expected === "" && type)
      [printed.expected, printed.text] = [type, `${printed.text} \`${type}\``];
  }
}

/** The errors, revealed types and clean runs in pasted text. */
export function readOutput(text: string): Printed[] {
  const found: [Printed | null, details: string[]][] = [];
  let command: Command | null = null;
  let isOtherTool = false;
  for (const line of text.split("\n")) {
    const [open, details] = found.at(-1) ?? [];
    const pasted = FRAME_LINE.test(line) || /^\s*[|│]/.test(line) ? null : readDiagnostic(line);
    // An explanation, indented under its error, may read like another.
    const goesOn = open && pasted !== "aside" && pasted?.line === null && /^\s{2}/.test(line);
    const typed = pasted ? null : readCommand(line);
    if (typed || (!pasted && PROMPT.test(line))) {
      [command, isOtherTool] = [typed, !typed];
      found.push([null, []]);
    } else if (!pasted || goesOn) details?.push(line);
    else if (pasted === "aside" || (isOtherTool && pasted.expects === "ok")) found.push([null, []]);
    else found.push([{ ...pasted, frame: new Map(), command }, []]);
  }
  return found.flatMap(([printed, details]) => {
    if (printed) addDetails(printed, details);
    return printed && printed.expected !== "" ? [printed] : [];
  });
}
