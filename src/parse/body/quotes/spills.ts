import { isPrompt } from "../code/sessions.ts";
import { endsSentence, type Line } from "../lines.ts";
import {
  countWords,
  type Reading,
  recalledShare,
  sourceOfWord,
  DISTINCTIVE_RUN,
  wordRange,
} from "./reading.ts";

/** The narrowest that mail programs wrap. */
const WRAP_WIDTH = 68;

/** Gives back its depth to the tail of a quoted line that was wrapped again and left without marks.
 * In Markdown such a line belongs to the quotation, unless the original shows that it is an answer. */
export function mendSpills(reading: Reading): void {
  const { lines } = reading;
  let followsSpill = false;
  for (let index = 1; index < lines.length; index++) {
    const [above, line] = [lines[index - 1] as Line, lines[index] as Line];
    const mayBeSpill =
      line.depth < above.depth &&
      line.content !== "" &&
      above.content !== "" &&
      line.kind === null &&
      above.kind === null &&
      !line.opens;
    followsSpill =
      mayBeSpill &&
      !isPrompt(line) &&
      (continuesOriginal(reading, index) ?? (line.joins || looksSpilled(lines, index, followsSpill)));
    if (followsSpill) {
      line.depth = above.depth;
      line.credit = above.credit;
    }
  }
}

/** Where the quoted original is in the thread it settles the matter; otherwise null. */
function continuesOriginal(reading: Reading, index: number): boolean | null {
  const [first] = wordRange(reading, index, index + 1);
  const isKnown = (reading.lengths[first - 1] ?? 0) >= DISTINCTIVE_RUN;
  if (!isKnown || countWords(reading, index, index + 1) === 0 || countWords(reading, index - 1, index) === 0)
    return null;
  if (recalledShare(reading, index, index + 1) < 0.6) return false;
  const [before, after] = [sourceOfWord(reading, first - 1), sourceOfWord(reading, first)];
  return before && after ? before.message === after.message : before === after ? null : false;
}

function looksSpilled(lines: Line[], index: number, followsSpill: boolean): boolean {
  const [above, line, below] = [lines[index - 1] as Line, lines[index] as Line, lines[index + 1]];
  if (/^(?:\s{2}|\[|<snip|\.\.\.|[-+]\d|\^)/.test(line.text)) return false;
  const firstWord = line.content.search(/\s|$/);
  const width = above.text.length + (followsSpill ? 0 : 2 * above.depth);
  const wasFull = width + 1 + firstWord > WRAP_WIDTH && width < 100;
  const isSandwiched = !!below?.content && below.depth >= above.depth;
  if (followsSpill) return wasFull;
  if (endsSentence(above.content))
    return wasFull && isSandwiched && line.content.length < 20 && !endsSentence(line.content);
  if (/^[a-z]/.test(line.content)) return wasFull || (width > 50 && isSandwiched);
  return (
    wasFull &&
    (isSandwiched || line.text.length + firstWord > WRAP_WIDTH - 8 || /[a-z,]$/.test(above.content.slice(-1)))
  );
}
