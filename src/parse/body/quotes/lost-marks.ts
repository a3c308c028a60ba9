import { MAX_QUOTE_DEPTH } from "../limits.ts";
import {
  indentOf,
  type Introduction,
  type Line,
  lineAbove,
  paragraphEnd,
  skipBlanks,
  skipWhile,
} from "../lines.ts";
import { SEED } from "./memory.ts";
import { countWords, type Reading, recalledShare } from "./reading.ts";

const END_OF_FORWARD = /^-{2,} ?End (?:of )?(?:forwarded|original) message|^End of .{1,60} Digest/i;
/** More than a greeting. */
const FEWEST_OWN_WORDS = 4;
/** Each costs a pass over the rest of the message, which by then is quoted anyway. */
const MOST_UNMARKED_QUOTATIONS = 200;

/** Deepens what an attribution or a block of headers introduces, where no marks do. */
export function quoteAfterAttributions(reading: Reading): void {
  const { lines } = reading;
  let [wordsAbove, handled, inDigest] = [0, 0, false];
  for (let index = 0; index < lines.length && handled < MOST_UNMARKED_QUOTATIONS; index++) {
    const line = lines[index] as Line;
    if (line.depth === 0 && line.kind !== "attribution" && !isGreeting(line))
      wordsAbove += countWords(reading, index, index + 1);
    const { introduces, depth } = line;
    if (!introduces || depth >= MAX_QUOTE_DEPTH) continue;
    const start = skipBlanks(lines, index + 1);
    const hasHeaders = introduces.style !== "dated" && introduces.style !== "casual";
    if (start === lines.length || (!hasHeaders && (lines[start] as Line).depth !== depth)) continue;
    if (opensItsQuotation(lines, index, hasHeaders) || (inDigest && introduces.style === "digest")) {
      liftHeaders(lines, index);
      continue;
    }
    inDigest ||= introduces.style === "digest";
    handled++;
    const end = skipWhile(
      lines,
      start,
      (next) => (next.depth >= depth || !next.content) && !END_OF_FORWARD.test(next.content),
    );
    const runsOn =
      lines[headersStart(lines, index) - 1]?.number === lines[headersStart(lines, index)]?.number;
    quoteSection(
      reading,
      start,
      end,
      depth,
      introduces,
      depth > 0 || (wordsAbove > 0 && (hasHeaders || runsOn || wordsAbove >= FEWEST_OWN_WORDS)),
    );
    if (END_OF_FORWARD.test(lines[end]?.content ?? "")) (lines[end] as Line).kind = "footer";
  }
}

function isGreeting({ content }: Line): boolean {
  return content.length < 30 && content.endsWith(",");
}

function headersStart(lines: Line[], last: number): number {
  let first = last;
  while (first > 0 && !lines[first]?.opens && lines[first - 1]?.kind === "attribution") first--;
  return first;
}

/** Hotmail and Apple Mail put the attribution inside the quotation that it introduces. */
function opensItsQuotation(lines: Line[], last: number, hasHeaders: boolean): boolean {
  const first = headersStart(lines, last);
  const { depth } = lines[last] as Line;
  const above = lineAbove(lines, first);
  const followsAttribution = !!above?.introduces && above.depth < depth && !hasHeaders;
  return !followsAttribution && depth > Math.min((lines[first] as Line).depth, above?.depth ?? 0);
}

function liftHeaders(lines: Line[], last: number): void {
  const depth = (lines[last] as Line).depth - 1;
  for (const line of lines.slice(headersStart(lines, last), last + 1)) line.depth = Math.max(0, depth);
}

function quoteSection(
  reading: Reading,
  start: number,
  end: number,
  depth: number,
  { style }: Introduction,
  isTopPost: boolean,
): void {
  const { lines } = reading;
  const paragraphs = listParagraphs(lines, start, end);
  const unmarked = paragraphs.filter(
    ([first]) => lines[first]?.depth === depth && isWriting(lines[first] as Line),
  );
  const isRecalled = ([first, last]: [number, number]): boolean =>
    recalledShare(reading, first, last, SEED + 1) >= 0.6;
  const opening = unmarked.find(([first, last]) => countWords(reading, first, last) > SEED);
  const hasMarks = paragraphs.some(([first]) => (lines[first] as Line).depth > depth);
  const isClientLine = style === "dated" || style === "casual";
  if (style === "forward" || style === "digest") deepen(lines, start, end);
  else if (
    opening &&
    isRecalled(opening) &&
    !(isClientLine && hasMarks && !isRecalled(unmarked[0] ?? opening))
  ) {
    // The original is at hand, so what is not in it is an answer written between its paragraphs.
    for (const paragraph of paragraphs) {
      const [first, last] = paragraph;
      const line = lines[first] as Line;
      const isShortAside = countWords(reading, first, last) <= SEED && isTopPost;
      if (
        line.depth > depth
          ? !isClientLine
          : first < opening[0] || isShortAside || isRecalled(paragraph) || line.kind === "signature"
      )
        deepenParagraph(lines, first, last);
    }
  } else if (isClientLine && lines[start]?.kind === null && indentOf(lines[start] as Line) > 1) {
    deepen(
      lines,
      start,
      skipWhile(lines, start, (line) => line.depth >= depth && (!line.content || indentOf(line) > 1)),
    );
  } else if (style === "headers") {
    if (isTopPost || lines[start]?.depth === depth) deepen(lines, start, end);
  } else if (hasMarks) return;
  else if (isTopPost && style === "dated") deepen(lines, start, end);
  else if (unmarked[0] && !reading.memory.spans.has(reading.message.parentId ?? ""))
    deepen(lines, start, unmarked[0][1]);
}

function isWriting({ kind }: Line): boolean {
  return kind === null || kind === "code" || kind === "output";
}

function listParagraphs(lines: Line[], start: number, end: number): [number, number][] {
  const paragraphs: [number, number][] = [];
  for (let first = start; first < end;) {
    const last = Math.min(end, paragraphEnd(lines, first));
    paragraphs.push([first, last]);
    first = skipBlanks(lines, last);
  }
  return paragraphs;
}

/** With the blank lines below it, so that quoted code stays in one piece. */
function deepenParagraph(lines: Line[], start: number, end: number): void {
  deepen(lines, start, skipBlanks(lines, end));
}

/** A footer at the very end was added to this message, not to the one it quotes. */
function deepen(lines: Line[], start: number, end: number): void {
  for (let index = start; index < end; index++) {
    const line = lines[index] as Line;
    if (line.kind !== "footer" || line.depth > 0) line.depth++;
  }
}
