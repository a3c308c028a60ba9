import { DIALECTS, type Dialect } from "./table.ts";

/** One thing that a checker said, as someone pasted it. */
export interface Pasted {
  checker: string;
  expects: "error" | "ok" | "type";
  /** The type revealed. It is empty until a later line gives it. */
  expected: string | null;
  /** The line as pasted. */
  text: string;
  message: string;
  file: string | null;
  line: number | null;
  /** Only the wording says that it is this checker's. */
  isBare: boolean;
}

const LONGEST_LINE = 2000;

/** These say that the checker broke, or how the example was written, and nothing of its types. */
const NOT_ABOUT_CODE = /^(?:panic|io|undefined-reveal)$|^INTERNAL ERROR/;

/** People borrow a message's opening to say the opposite. */
const FAULT = /\b(?:not?|cannot|inc\w+|un\w+|missing|too|need|possibly|expected)\b/i;

/** An editor shows the message, then who said it and by which rule. */
const FORMATS = DIALECTS.map((dialect): [Dialect, RegExp[]] => {
  const name = `(?:${dialect.names})`;
  const rule = String.raw`(?<rule>[a-z]+(?:-[a-z]+)+|report\w+)`;
  const hover = String.raw`^[^\w"\x60]*(?<message>.{10,}?) ?(?:${name} ?[([]|\(${name}[ -])${rule}[)\]]`;
  return [dialect, dialect.formats ? [...dialect.formats, new RegExp(hover, "i")] : []];
});

function toPasted(dialect: Dialect, text: string, parts: Partial<Record<string, string>>): Pasted | "aside" {
  const { severity = "error", rule = "", message = "", file = null, line } = parts;
  const revealed = dialect.reveal?.exec(message)?.[1] ?? (rule.startsWith("reveal") ? "" : null);
  if (revealed === null && (!/^(?:error|warn)/i.test(severity) || NOT_ABOUT_CODE.test(rule || message)))
    return "aside";
  return {
    checker: dialect.id,
    expects: revealed === null ? "error" : "type",
    expected: revealed,
    text: text.replace(/^Checking -.*? (?=\w+\[)/, ""),
    message,
    file,
    line: line ? Number(line) : null,
    isBare: false,
  };
}

/** What one line of a checker's output says. `aside` is a note, or anything else that is no verdict on the code. */
export function readDiagnostic(written: string): Pasted | "aside" | null {
  const text = written.trim();
  if (text.length > LONGEST_LINE) return null;
  for (const [dialect, formats] of FORMATS) {
    for (const format of formats) {
      const parts = format.exec(text)?.groups;
      if (parts) return toPasted(dialect, text, parts);
    }
  }
  const message = text.replace(/^(?:error|warning|note|information): /, "");
  const dialect = DIALECTS.find(({ messages, reveal, success }) =>
    [messages, reveal, success].some((wording) => wording?.test(message)),
  );
  if (!dialect || (dialect.messages?.test(message) && !FAULT.test(message))) return null;
  const pasted = toPasted(dialect, text, { message }) as Pasted;
  return dialect.success?.test(text) ? { ...pasted, expects: "ok" } : { ...pasted, isBare: true };
}
