import { type Line, skipBlanks } from "../lines.ts";

const HUNK = /^(?:@@ -\d+(?:,\d+)? \+\d+|\*{15}$)/;
const FILE_HEADER = /^(?:diff (?:-|\S+ \S+$)|Index: \S+$|(?:---|\*\*\*) \S)/;
const HEADER_DETAIL =
  /^(?:index \w+\.\.|={20,}$|RCS file|retrieving revision|(?:new|deleted) file mode|\+\+\+ |\\ No newline)/;

function isHeader({ content }: Line): boolean {
  return HUNK.test(content) || FILE_HEADER.test(content) || HEADER_DETAIL.test(content);
}

/** Where the unified or context diff that begins at `start` ends, or `start`. */
export function diffEnd(lines: Line[], start: number): number {
  const first = lines[start] as Line;
  const below = lines[start + 1];
  const hasHeader =
    HUNK.test(first.content) || (FILE_HEADER.test(first.content) && !!below && isHeader(below));
  if (!hasHeader) return bareDiffEnd(lines, start);
  const margin = first.text.length - first.text.trimStart().length;
  const belongs = (line: Line | undefined): boolean =>
    !!line?.content && (isHeader(line) || /^[-+! \t?\u00a0]/.test(line.text.slice(margin)));
  let end = start + 1;
  for (;;) {
    const next = skipBlanks(lines, end);
    const isWrapped = next === end && (lines[end - 1] as Line).text.length > 50 && belongs(lines[end + 1]);
    if (next - end > 2 || (!belongs(lines[next]) && !isWrapped) || lines[next]?.content === "--") return end;
    end = next + 1;
  }
}

const CHANGED = /^[-+](?:\s{2,}|\t|[A-Za-z_#@}"]|$)/;

/** A reviewer quotes a few changed lines with no header. A bulleted list has one space after its sign. */
function bareDiffEnd(lines: Line[], start: number): number {
  if (!CHANGED.test((lines[start] as Line).content)) return start;
  let end = start;
  let added = 0;
  for (
    let line = lines[end];
    line?.content && (CHANGED.test(line.content) || /^\s/.test(line.text));
    line = lines[++end]
  ) {
    if (line.content.startsWith("+")) added++;
    else if (end - start > 50 && added === 0) break;
  }
  const isCode = lines.slice(start, end).some(({ content }) => /\w\(|=|;$/.test(content));
  return added > 0 &&
    (isCode || added > 2) &&
    (end - start > 1 || /^\+\s/.test((lines[start] as Line).content))
    ? end
    : start;
}
