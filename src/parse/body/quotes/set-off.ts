import { indentOf, type Line, lineAbove, skipBlanks, skipWhile } from "../lines.ts";

const CITES =
  /\b(?:says?|said|saying|wrote|writes|states?|stated|reads|quot(?:e|es|ing|ed)|excerpt|according to|puts? it|from (?:the )?(?:PEP|docs?|documentation|spec|manual|FAQ|README))\b[^.?!]{0,80}:$/i;
const OWN_WORDING =
  /\b(?:I|I'd|I'll|we|we'd|should|could|would|let's|to|might|just)(?: \w+)? (?:say|read|state|wrote|said)\b[^.?!]*:$|\bthat said\b/i;
const LIST_ITEM = /^(?:[-*+•]|\(?\w{1,2}[.)]) /;
const LONGEST_QUOTATION = 100;

/** Deepens prose that the author set off as someone else's: indented or in quotation marks, after "it says:". */
export function quoteSetOff(lines: Line[]): void {
  for (let start = 0; start < lines.length; start++) {
    const line = lines[start] as Line;
    if (line.kind !== null || line.depth > 0 || !/^[\s"“']/.test(line.text) || !line.content) continue;
    const above = lineAbove(lines, start);
    if (
      above?.kind !== null ||
      above.depth > 0 ||
      (above === lines[start - 1] && !above.content.endsWith(":"))
    )
      continue;
    const lead = `${lines[lines.lastIndexOf(above, start) - 1]?.content.slice(-80) ?? ""} ${above.content.slice(-160)}`;
    const isCited = CITES.test(lead) && !OWN_WORDING.test(lead);
    const isIndented = indentOf(line) > indentOf(above) + 1 && !LIST_ITEM.test(above.content);
    const isSentence = line.content.split(" ", 8).length === 8;
    let end =
      isCited || (isIndented && isSentence) || line.content.startsWith('"""')
        ? quotedEnd(lines, start)
        : start;
    if (end === start && isCited && isIndented) {
      end = skipWhile(
        lines,
        start,
        (next) => next.depth === 0 && (!next.content || indentOf(next) > indentOf(above) + 1),
      );
    }
    for (let index = start; index < end; index++) (lines[index] as Line).depth = 1;
    start = Math.max(start, end - 1);
  }
}

/** The end of the paragraphs that open and close with quotation marks, or `start`. */
function quotedEnd(lines: Line[], start: number): number {
  const opening = /^(?:"""|'''|["“])/.exec((lines[start] as Line).content)?.[0];
  if (!opening) return start;
  const closing = opening === "“" ? "”" : opening;
  for (let index = start; index < start + LONGEST_QUOTATION; index++) {
    const line = lines[index];
    if (!line || line.depth > 0) break;
    const text = index === start ? line.content.slice(opening.length) : line.content;
    const endsParagraph = skipBlanks(lines, index + 1) > index + 1 || index + 1 === lines.length;
    if (text.slice(-closing.length - 1).includes(closing) && (endsParagraph || opening.length > 1))
      return index + 1;
    if (endsParagraph && opening.length === 1) break;
  }
  return start;
}
