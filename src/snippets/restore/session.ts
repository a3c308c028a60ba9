import { indentOf } from "./restoration.ts";

/** What the interpreter printed for the input that ends on `line`. */
export interface Printed {
  line: number;
  text: string;
}

export interface Session {
  /** The input without prompts, and the output as comments, line for line. */
  code: string;
  printed: Printed[];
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

export function readSession(text: string): Session {
  const code: string[] = [];
  const printed: Printed[] = [];
  let state = "other" as "input" | "output" | "other";
  let brackets = 0;
  let isBlock = false;
  for (const written of text.split("\n")) {
    const line = written.trimStart();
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
      state = "input";
      continue;
    }
    const output = line.replace(OUTPUT_LABEL, "");
    const last = printed.at(-1);
    if (state === "input" && line) printed.push({ line: code.length, text: output });
    else if (state === "output" && line && last) last.text += `\n${written}`;
    code.push(!line || line.startsWith("#") ? line : `# ${state === "input" ? output : written}`);
    state = line && (state === "input" || state === "output") ? "output" : "other";
  }
  return { code: code.join("\n"), printed };
}
