import { claim, type Line, paragraphEnd, skipBlanks } from "../lines.ts";

/** A notice stands under a rule, or opens with its instruction. */
const RULE = /^(?:[-=_*~#+.] ?){10,}$|^-{1,4}$/;
const INSTRUCTION =
  /^[-*[( ]{0,4}(?:To (?:un-?subscribe|leave|be removed|manage|change)|Unsubscribe\b|Sent via \S+ mailing list)/i;
const LEAVING =
  /un-?subscri|sign ?off\b|to (?:leave|be removed from) th|(?:change|manage) subscription|your subscription|abmelden|austragen|d[ée?]sabonn|d[ée?]sinscri|darse de baja/i;
const WHERE = /\w(?:@| at |\(a\))[\w-]+\.\w|https?:\/\/|www\./;
const FIRST_PERSON = /\b(?:I|my|me)\b/;
const OPENING_CHARACTERS = "-=_*~#+.[(TtUuS";
const MOST_LINES = 12;

/** Where the notice that opens at `start` ends, or `start`. Nobody's writing follows one. */
function noticeEnd(lines: Line[], start: number): number {
  const { content, depth } = lines[start] as Line;
  const isRule = RULE.test(content);
  if (!isRule && (lines[start - 1]?.content || !INSTRUCTION.test(content))) return start;
  const near = lines.slice(start, start + 2 * MOST_LINES);
  const belongs = (line: Line | undefined): line is Line => line?.kind === null && line.depth === depth;
  const first = isRule ? skipBlanks(near, 1) : 0;
  if (!belongs(near[first])) return start;
  const end = paragraphEnd(near, first);
  const after = near[skipBlanks(near, end)];
  if (end > MOST_LINES || (belongs(after) && !WHERE.test(after.content) && !RULE.test(after.content)))
    return start;
  const text = near
    .slice(first, end)
    .map((line) => line.content.slice(0, 300))
    .join(" ");
  return LEAVING.test(text) && WHERE.test(text) && !FIRST_PERSON.test(text) ? start + end : start;
}

/** Claims the notice with which any list server ends a mail: how to leave the list, and an address for doing so. */
export function markListNotices(lines: Line[]): void {
  for (let start = 0; start < lines.length; start++) {
    const { kind, content } = lines[start] as Line;
    if (kind !== null || content === "" || content.length > 300) continue;
    if (OPENING_CHARACTERS.includes(content.charAt(0)))
      claim(lines, start, noticeEnd(lines, start), "footer");
  }
}
