import { endsSentence, type Line, setText, skipWhile } from "../lines.ts";

/** A mark before a word in mid-line. One with a space on each side may be a comparison, so it needs words around it. */
const STRAY =
  /(?<=[\p{L},.;:?!)"'] )>+(?=[\p{L}"'(]\p{L}|[Ia] )|(?<=\p{L}{2}[,.;:?!]? )>(?: ?>)* (?=\p{L}{2})/gu;
const CODE = /[=_[{]|\w\(|^(?:if|elif|while|assert|return) .*(?::$|>\s*\S+$)/;

function countStrays({ content }: Line): number {
  return content.includes(" >") && !CODE.test(content) ? (content.match(STRAY)?.length ?? 0) : 0;
}

/** Mends a quotation that was filled again as one paragraph, which pushed its marks into the lines. */
export function mendStrayMarks(lines: Line[]): void {
  for (let start = 1; start < lines.length; start++) {
    const above = lines[start - 1] as Line;
    if (above.depth <= (lines[start] as Line).depth) continue;
    const isUnmarked = (line: Line): boolean =>
      line.depth < above.depth && line.kind === null && line.content !== "";
    if (above.kind !== null || !above.content || !isUnmarked(lines[start] as Line)) continue;
    const run = lines.slice(start, skipWhile(lines, start, isUnmarked));
    const strays = run.map(countStrays);
    const quoted = run.slice(0, strays.findLastIndex((count) => count > 0) + 1);
    const total = strays.reduce((sum, count) => sum + count, 0);
    // Every line of the original had a mark, so most of the new ones do.
    const isRefilled = 2 * total >= quoted.length && (total > 1 || !endsSentence(above.content));
    for (const line of isRefilled && total > 0 ? [above, ...quoted] : []) {
      setText(line, line.text.replace(STRAY, ""));
      line.depth = above.depth;
    }
    start += run.length - 1;
  }
}
