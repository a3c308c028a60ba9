import { claim, type Line } from "../lines.ts";

const LEAVING =
  /un-?subscri|sign ?off\b|to (?:leave|be removed from) th|(?:change|manage) (?:your )?subscription|your subscription|abmelden|austragen|d[ée?]sabonn|d[ée?]sinscri|darse de baja/i;
const WHERE = /\w(?:@| at |\(a\))[\w-]+\.\w|https?:\/\/|www\./;
/** How a notice opens when no rule stands above it. */
const INSTRUCTION =
  /^[-*[( ]*(?:To (?:un-?subscribe|leave|be removed|manage|change)|Unsubscribe\b|Sent via \S+ mailing list)/i;
const RULE = /^(?:[-=_*~#+.] ?){10,}$|^-{1,4}$/;
const FIRST_PERSON = /\b(?:I|I'm|I've|my|me)\b/;
const MOST_LINES = 12;

/**
 * Claims the notice with which any list server ends a mail: how to leave the list, and an address for doing so.
 * It stands under a rule or opens with the instruction, and nobody's writing follows it.
 */
export function markListNotices(lines: Line[]): void {
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    if (line.kind !== null || line.content.length > 300 || !LEAVING.test(line.content)) continue;
    const belongs = (other: Line | undefined): boolean => other?.kind === null && other.depth === line.depth;
    let [start, end] = [at, at + 1];
    while (
      at - start < MOST_LINES &&
      !RULE.test((lines[start] as Line).content) &&
      belongs(lines[start - 1]) &&
      lines[start - 1]?.content
    )
      start--;
    while (end - at < MOST_LINES && belongs(lines[end]) && lines[end]?.content) end++;
    if (!lines[start - 1]?.content && belongs(lines[start - 2]) && RULE.test(lines[start - 2]?.content ?? ""))
      start -= 2;
    const notice = lines.slice(start, end).map(({ content }) => content.slice(0, 300));
    const text = notice.join(" ");
    const opensAsNotice = RULE.test(notice[0] ?? "") || INSTRUCTION.test(text);
    const after = lines.slice(end, end + MOST_LINES).find(({ content }) => content !== "");
    const isLast = !belongs(after) || WHERE.test(after?.content ?? "") || RULE.test(after?.content ?? "");
    if (opensAsNotice && isLast && WHERE.test(text) && !FIRST_PERSON.test(text))
      claim(lines, start, end, "footer");
    at = end - 1;
  }
}

export function mayHoldNotice(body: string): boolean {
  return LEAVING.test(body);
}
