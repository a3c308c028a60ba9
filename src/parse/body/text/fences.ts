import { markFenced } from "../code/fenced.ts";
import { type Line, makeLine, setText } from "../lines.ts";
import { stripMarks } from "./quote-marks.ts";

const OPENING = /^(`{3,}|~{3,}(?=[a-z ]|$)) ?([\w+#-]*)$/;

/** Claims what stands between fences that have lines of their own, and blanks the fences. */
export function markFences(lines: Line[], raws: string[]): void {
  const unclosed = new Set<string>();
  for (let start = 0; start < lines.length; start++) {
    const { content, depth } = lines[start] as Line;
    const [, fence, label = ""] = OPENING.exec(content) ?? [];
    if (!fence) continue;
    // Tildes under a line are a reST heading's underline, or point into a traceback.
    if (fence.startsWith("~") && !label && (fence.length > 4 || lines[start - 1]?.content)) continue;
    const end = unclosed.has(fence + depth) ? lines.length : findClosing(lines, start, fence);
    if (end === lines.length) unclosed.add(fence + depth);
    if (end === start || lines[end]?.content.endsWith(fence) !== true) {
      // What follows a fence that never closes is read as if it had none.
      if (/^py/.test(label) && !INLINE_FENCE.test(lines[end + 1]?.text ?? ""))
        setText(lines[start] as Line, "");
      continue;
    }
    for (let index = start + 1; index <= end; index++)
      lines[index] = stripMarks(raws[index] as string, index + 1, depth);
    for (let index = start + 1; index <= end; index++) (lines[index] as Line).depth = depth;
    const last = lines[end] as Line;
    setText(last, last.text.trimEnd().slice(0, -fence.length));
    setText(lines[start] as Line, "");
    markFenced(lines.slice(start + 1, end + 1), label);
    start = end;
  }
}

/** Stops short where the quotation that holds the fence ends, but not at one line that lost its marks. */
function findClosing(lines: Line[], start: number, fence: string): number {
  const { depth } = lines[start] as Line;
  for (let index = start + 1; index < lines.length; index++) {
    const line = lines[index] as Line;
    if (line.depth < depth && (!line.content || (lines[index + 1]?.depth ?? 0) < depth)) return index - 1;
    if (line.content.startsWith(fence) && line.content !== fence)
      return index - 1 === start ? start + 1 : index - 1;
    if (line.content.endsWith(fence) && line.content.indexOf(fence) === line.content.length - fence.length)
      return index;
  }
  return lines.length;
}

const INLINE_LABEL =
  /^(?:python3?|py|pyi|pycon|typescript|ts|rust|c|diff|bash|sh|shell|console|text|toml|json)(?:\s|$)/;
/** Some people put three backticks round a name in a sentence, or underline a heading with more. */
const INLINE_FENCE = /(?<!`)```(?!`|[^\s`]{1,80}```)(?<!```[^\s`]{1,80}```)/;
const LONGEST_FLATTENED_BLOCK = 200;

/** Page text loses the line breaks in a paragraph, so that fences open and close in mid-line. */
export function splitInlineFences(lines: Line[]): Line[] {
  const pieces: Line[] = [];
  let open: { at: number; label: string } | null = null;
  lines.forEach((line, index) => {
    const parts = line.kind === null ? line.text.split(INLINE_FENCE) : [];
    const isBalanced = parts.length % 2 === 1 || open !== null || closesSoon(lines, index);
    if (parts.length < 2 || !isBalanced || (!open && parts.every((part) => part.trim() === "")))
      return void pieces.push(line);
    parts.forEach((part, position) => {
      let text = part;
      if (position > 0 && open) {
        markFenced(pieces.slice(open.at), open.label);
        open = null;
      } else if (position > 0) {
        const label = INLINE_LABEL.exec(part)?.[0] ?? "";
        open = { at: pieces.length, label: label.trim() };
        text = part.slice(label.length);
      }
      const piece = makeLine(line.number, position > 0 ? text.trim() : text.trimEnd(), line.depth);
      piece.opens = position > 0 || line.opens;
      if (piece.content) pieces.push(piece);
    });
  });
  return pieces;
}

function closesSoon(lines: Line[], index: number): boolean {
  const { depth } = lines[index] as Line;
  for (let next = index + 1; next < index + LONGEST_FLATTENED_BLOCK; next++) {
    const line = lines[next];
    if (line?.depth !== depth || line.kind !== null) return false;
    if (INLINE_FENCE.test(line.text)) return true;
  }
  return false;
}
