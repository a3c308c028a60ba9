import { clashesIn } from "../code/scan.ts";
import { type Line, skipWhile } from "../lines.ts";
import { stripMarks } from "./quote-marks.ts";

/** Gives back the `>>>` of each interactive session, which was taken for three quote marks. */
export function restorePrompts(lines: Line[], raws: string[]): void {
  let sessionDepth = -1;
  for (let start = 0; start < lines.length;) {
    const first = lines[start] as Line;
    if (!endsInPrompt(first, raws)) {
      start++;
      continue;
    }
    const end = skipWhile(lines, start, (line) => line.depth === first.depth && endsInPrompt(line, raws));
    const depth = first.depth - 3;
    if (isSession(lines, start, end, sessionDepth === depth)) {
      sessionDepth = depth;
      for (let index = start; index < end; index++)
        lines[index] = stripMarks(raws[index] as string, index + 1, depth);
    }
    start = end;
  }
}

function endsInPrompt({ depth, text, number }: Line, raws: string[]): boolean {
  if (depth < 3) return false;
  const raw = raws[number - 1] as string;
  return raw
    .slice(0, raw.length - text.length)
    .trimEnd()
    .endsWith(">>>");
}

function isSession(lines: Line[], start: number, end: number, followsSession: boolean): boolean {
  const depth = (lines[start] as Line).depth - 3;
  const [above, below] = [lines[start - 1], lines[end]];
  const typed = lines.slice(start, end).filter(({ content }) => content !== "");
  const hasResult = below?.depth === depth && below.content !== "";
  if (typed.length === 0) return followsSession && above?.depth === depth && above.content !== "";
  if (
    hasResult &&
    /^(?:\.\.\.(?: |$)|Traceback \(|File ")/.test(below.content) &&
    looksTyped(typed.at(-1) as Line)
  )
    return true;
  if (3 * typed.filter(looksTyped).length < 2 * typed.length) return false;
  const hasSyntax = typed.some(({ content }) =>
    /\w[([]|=|^(?:import|from|print|del) |\w\.\w|[-+*/%] ?\d/.test(content),
  );
  const isAmidQuotes = [above, below].some((line) => line && line.depth > depth);
  if (isAmidQuotes) return hasResult && hasSyntax && (above?.depth ?? 0) <= depth + 1;
  // The body of a quoted function is indented; what is typed at a prompt is not.
  if (typed.some(({ text }) => /^\s{2}/.test(text)) && above?.content.endsWith("wrote:")) return false;
  return hasSyntax || hasResult || followsSession;
}

function looksTyped({ content }: Line): boolean {
  const text = content.slice(0, 400);
  if (/^<?\w+:\/\/|^[-_=*]{2}|^[A-Z][a-z]+[,.!?:]$/.test(text)) return false;
  const clashes = clashesIn(text);
  return clashes === 0
    ? !/[a-z][.?!]$/.test(text) || text.includes("#")
    : clashes === 1 && /\w\(| = /.test(text);
}
