import { clashesIn } from "../../parse/body/code/scan.ts";
import { readDiagnostic } from "../dialects/diagnostics.ts";
import { indentOf, type Oracle } from "./restoration.ts";

/** What the interpreter printed for the input that ends on `line`. */
export interface Printed {
  line: number;
  text: string;
}

export interface Session {
  /** The input without prompts, and the output as comments, line for line. */
  code: string;
  /** Null if its prompts only point at what a checker said. */
  printed: Printed[] | null;
}

const PROMPT = /^(?:(?:>>>|py>|-->|In \[\d+\]:)(?: |$)|>>>(?=\w))/;
const CONTINUATION = /^(?:\.\.\.\.?:?)(?: |$)/;
const OUTPUT_LABEL = /^Out\[\d+\]: ?/;

export function isSession(text: string): boolean {
  return text.split("\n").some((line) => PROMPT.test(line.trimStart()));
}

/** A session that a web page put on one line: its prompts still show where each input began. */
export function breakAtPrompts(text: string): string {
  return text.includes("\n")
    ? text
    : text.replace(/ (?=>>> )/g, "\n").replace(/^>>> .*?: \.\.\. .*/gm, breakAtDots);
}

const breakAtDots = (input: string): string => input.replace(/ (?=\.\.\.(?: |$))/g, "\n");

function openBrackets(line: string): number {
  const code = line.replace(/"[^"]*"|'[^']*'|#.*/g, "");
  return (code.match(/[([{]/g)?.length ?? 0) - (code.match(/[)\]}]/g)?.length ?? 0);
}

/** Lines that no prompt led to may be a program, which must not be lost among the comments. */
function isProgram(lines: string[], oracle: Oracle): boolean {
  const text = lines.join("\n");
  if (/^(?:def \w+\(|class \w+.*:$|from [\w.]+ import )/m.test(text)) return true;
  return /^(?:import \w|[\w.]+(?:: .+)? = |[a-z_][\w.]*\()/m.test(text) && oracle(text).length === 0;
}

/** The indexes of the lines that are code without a prompt: whole runs, ended by a prompt and not printed by one. */
function findUnprompted(lines: string[], isLoose: boolean[], oracle: Oracle): number[] {
  const runs: number[][] = [[]];
  isLoose.forEach((loose, index) => (loose ? runs.at(-1)?.push(index) : runs.push([])));
  return runs
    .filter((run) =>
      isProgram(
        run.map((index) => lines[index] ?? ""),
        oracle,
      ),
    )
    .flat();
}

export function readSession(text: string, oracle: Oracle): Session {
  const lines = text.split("\n");
  const isLoose = lines.map(() => false);
  let hasInput = false;
  const code: string[] = [];
  const printed: Printed[] = [];
  let state = "other" as "input" | "output" | "other";
  let brackets = 0;
  let isBlock = false;
  for (const written of lines) {
    const line = written.trimStart();
    const pointed = line.replace(PROMPT, "");
    if (
      pointed !== line &&
      (readDiagnostic(pointed) ??
        (!hasInput && clashesIn(pointed) > 0 && isProgram(lines.slice(0, code.length), oracle)))
    ) {
      code.push(`# ${pointed}`);
      state = "other";
      continue;
    }
    const prompt = PROMPT.exec(line) ?? (state === "input" ? CONTINUATION.exec(line) : null);
    // IDLE shows no dots before the rest of a statement, and neither does a line that mail wrapped.
    const goesOn = state === "input" && line && (brackets > 0 || (isBlock && indentOf(written)));
    if (prompt || goesOn) {
      const input = prompt ? line.slice(prompt[0].length) : written;
      const isFirst = PROMPT.test(line);
      if (isFirst && !(isBlock && indentOf(input))) [brackets, isBlock] = [0, false];
      code.push(isFirst && !isBlock ? input.trimStart() : input);
      brackets += openBrackets(input);
      isBlock ||= /: *(?:#.*)?$/.test(input);
      [state, hasInput] = ["input", true];
      continue;
    }
    const output = line.replace(OUTPUT_LABEL, "");
    const last = printed.at(-1);
    isLoose[code.length] = state === "other";
    if (state === "input" && line) printed.push({ line: code.length, text: output });
    else if (state === "output" && line && last) last.text += `\n${written}`;
    code.push(!line || line.startsWith("#") ? line : `# ${state === "input" ? output : written}`);
    state = line && (state === "input" || state === "output") ? "output" : "other";
  }
  for (const index of findUnprompted(lines, isLoose, oracle)) code[index] = lines[index] ?? "";
  return { code: code.join("\n"), printed: hasInput ? printed : null };
}
