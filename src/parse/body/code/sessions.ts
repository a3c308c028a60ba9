import { indentOf, type Line, skipBlanks, unindented } from "../lines.ts";
import { clashesIn } from "./scan.ts";

const PROMPT = /^(?:>>>>?(?:\s|$)|>>>[a-z_]|py[23]?> |In \[\d+\]: )/;
const CONTINUATION = /^(?:\.\.\.:?(?:\s|$)|Out\[\d+\]:|Traceback \(most)/;
const BANNER = /^Python \d\.\d\S* .{0,40}\(/;

export function isPrompt(line: Line | undefined): boolean {
  return !!line && PROMPT.test(unindented(line));
}

/** Where the interactive session that begins at `start` ends, its printed results included. */
export function sessionEnd(lines: Line[], start: number): number {
  const first = lines[start] as Line;
  if (!isPrompt(first)) return start;
  // Advertisements in signatures use the prompt as a bullet.
  if (
    clashesIn(first.content.slice(4, 300)) > 2 &&
    !isPrompt(lines[start + 1]) &&
    !/[(=]/.test(first.content)
  )
    return start;
  const margin = indentOf(first);
  let end = start + 1;
  for (;;) {
    while (lines[end]?.content && !resumesProse(lines, end, margin)) end++;
    const next = skipBlanks(lines, end);
    const line = lines[next];
    if (!line || next === end || next - end > 2) return end;
    if (!isPrompt(line) && !CONTINUATION.test(unindented(line))) return end;
    end = next + 1;
  }
}

/** People go on writing straight under a result. */
function resumesProse(lines: Line[], index: number, margin: number): boolean {
  const line = lines[index] as Line;
  const text = unindented(line);
  if (isPrompt(line) || CONTINUATION.test(text) || /^[\w.]+(?:Error|Exception|Warning)\b/.test(text))
    return false;
  const above = lines[index - 1] as Line;
  if (isPrompt(lines[index + 1]) && !text.endsWith(":")) return false;
  if (above.text.length > 60 && !isPrompt(above)) return false;
  const isSentence = /^[A-Za-z][a-z']*,? [a-z]/.test(text) && clashesIn(text.slice(0, 300)) >= 3;
  if (indentOf(line) < margin - 1) return isSentence || text.endsWith(":");
  return (
    isSentence &&
    indentOf(line) <= margin &&
    (above.content === ">>>" || !isPrompt(above) || text.endsWith(":"))
  );
}

/** The lines that the interpreter prints before its first prompt. */
export function bannerEnd(lines: Line[], start: number): number {
  if (!BANNER.test((lines[start] as Line).content)) return start;
  for (let end = start + 1; end < start + 6 && lines[end]?.content; end++) {
    if (/information\.$/.test((lines[end] as Line).content)) return end + 1;
  }
  return start;
}
