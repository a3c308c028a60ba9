import type { Message } from "../../../../db/model/records.ts";
import { endsSentence, type Line, lineAbove, paragraphEnd, skipBlanks, skipWhile } from "../lines.ts";
import { SEED } from "./memory.ts";
import { cleanName } from "./names.ts";
import {
  countWords,
  type Reading,
  recalledShare,
  sourceOfWord,
  DISTINCTIVE_RUN,
  wordRange,
} from "./reading.ts";

const NEARLY_ALL = 0.85;
const NAME_ALONE =
  /^(?:[a-z][\w.-]{4,19}(?<!ing|ly|ample|quote|where|about|before|after|instead|because|given|earlier|above)|\p{Lu}\p{Ll}{1,20}(?: (?:van|von|de))? \p{Lu}[\p{L}'-]{1,20}):$/u;

/** Deepens what has no marks and no attribution, but was written earlier in the thread by someone else. */
export function quoteRepeats(reading: Reading): void {
  const { lines } = reading;
  const code: [number, number][] = [];
  for (let start = skipBlanks(lines, 0); start < lines.length;) {
    const { kind, depth } = lines[start] as Line;
    const isCode = kind === "code" || kind === "output";
    const end = isCode
      ? skipWhile(lines, start + 1, (line) => line.kind === kind && !line.opens)
      : paragraphEnd(lines, start);
    if (depth === 0 && kind === null) quoteRepeatedLines(reading, start, end);
    if (depth === 0 && isCode) code.push([start, end]);
    start = skipBlanks(lines, end);
  }
  for (const [start, end] of code) if (isQuotedCode(reading, start, end)) deepen(lines, start, end);
}

/** An answer may begin on the very next line, but a phrase repeated in mid-sentence is the author's to use. */
function quoteRepeatedLines(reading: Reading, start: number, end: number): void {
  const { lines } = reading;
  if (reading.message.venue === "text" && quoteUnderName(reading, start, end))
    return deepen(lines, start, end);
  if (recalledShare(reading, start, end) === 0) return;
  if (isBorrowed(reading, start, end)) return deepen(lines, start, end);
  const isBreak = (index: number): boolean =>
    index === start || index === end || endsSentence((lines[index - 1] as Line).content);
  for (let first = start; first < end; first++) {
    let last = first;
    while (last < end && recalledShare(reading, last, last + 1) >= NEARLY_ALL) last++;
    if (isBreak(first) && isBreak(last) && isBorrowed(reading, first, last)) deepen(lines, first, last);
    first = last;
  }
}

function isBorrowed(reading: Reading, start: number, end: number): boolean {
  if (countWords(reading, start, end) < DISTINCTIVE_RUN || recalledShare(reading, start, end) < NEARLY_ALL)
    return false;
  // Two people can give the same link.
  const text = reading.lines
    .slice(start, end)
    .map(({ content }) => content)
    .join(" ");
  if (text.split(" ").filter((word) => /^\W?\p{L}+\W?$/u.test(word)).length < DISTINCTIVE_RUN - 2)
    return false;
  const [first, last] = wordRange(reading, start, end);
  let borrowed = 0;
  for (let word = first; word < last; word++) if (isAnothers(reading, word)) borrowed++;
  return 2 * borrowed > last - first;
}

function isAnothers(reading: Reading, word: number): boolean {
  const position = reading.positions[word] ?? -1;
  // Only page text is matched against itself, and there the earlier words are an earlier post.
  if (position >= reading.offset) return true;
  const source = sourceOfWord(reading, word);
  if (source) return !isSameAuthor(source.message, reading.message);
  // Seen only as a quotation: with a wrong clock, this may be the original, sorted after a reply to it.
  const [start, end] = reading.memory.spans.get(reading.message.parentId ?? "") ?? [0, 0];
  return position >= start && position < end;
}

/** Someone who posts a second draft is not quoting. */
function isSameAuthor(one: Message, other: Message): boolean {
  return (!!one.authorId && one.authorId === other.authorId) || (!!one.author && one.author === other.author);
}

/** People copy code to change it, so it is a quotation only if exact, and if quoted prose runs into it or on from it. */
function isQuotedCode(reading: Reading, start: number, end: number): boolean {
  const { lines, positions } = reading;
  if (recalledShare(reading, start, end) < 1) return false;
  const [first, last] = wordRange(reading, start, end);
  const runsOn = (word: number, neighbour: Line | undefined): boolean =>
    !!neighbour && neighbour.depth > 0 && (positions[word - 1] ?? -2) + 1 === positions[word];
  if (!runsOn(first, lineAbove(lines, start)) && !runsOn(last, lines[skipBlanks(lines, end)])) return false;
  const copy = lines
    .slice(start, end)
    .map(({ content }) => content)
    .join("");
  return sourceOfWord(reading, first)?.text.replace(/\s/g, "").includes(copy.replace(/\s/g, "")) ?? true;
}

/** A forum's page has a username or a full name alone above each quotation. */
function quoteUnderName(reading: Reading, start: number, end: number): boolean {
  const above = lineAbove(reading.lines, start);
  if (above?.kind !== null || above.depth > 0 || !NAME_ALONE.test(above.content)) return false;
  const isAlone = !reading.lines[reading.lines.lastIndexOf(above, start) - 1]?.content;
  const [first] = wordRange(reading, start, end);
  if (!isAlone || recalledShare(reading, start, end, SEED) < NEARLY_ALL || !isAnothers(reading, first))
    return false;
  above.kind = "attribution";
  above.introduces = { name: cleanName(above.content), style: "casual" };
  return true;
}

function deepen(lines: Line[], start: number, end: number): void {
  for (let index = start; index < end; index++) (lines[index] as Line).depth = 1;
}
