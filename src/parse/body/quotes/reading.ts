import type { Message } from "../../../../db/model/records.ts";
import type { Line } from "../lines.ts";
import { type Memory, type Recall, remember, type Source, sourceAt } from "./memory.ts";
import { hashWords, type Words } from "./words.ts";

/** A message's lines, set against the thread before it. */
export interface Reading extends Words, Recall {
  message: Message;
  lines: Line[];
  memory: Memory;
  /** Where the message's own words begin in the memory. */
  offset: number;
}

export function readAgainst(memory: Memory, message: Message, lines: Line[]): Reading {
  const { hashes, starts } = hashWords(lines);
  const offset = memory.size;
  // Page text may hold a whole topic, whose later posts quote its earlier ones.
  const { positions, lengths } = remember(memory, message.id, hashes, message.venue === "text");
  return { hashes, starts, positions, lengths, message, lines, memory, offset };
}

/** The indexes of the words of the lines from `start` up to `end`. */
export function wordRange({ starts }: Reading, start: number, end: number): [number, number] {
  return [starts[start] ?? 0, starts[end] ?? 0];
}

export function countWords(reading: Reading, start: number, end: number): number {
  const [first, last] = wordRange(reading, start, end);
  return last - first;
}

/** Shorter runs recur by chance: "I don't think that it". */
export const DISTINCTIVE_RUN = 7;

/** The share of the lines' words that were seen before in a run of at least `shortest` words. */
export function recalledShare(
  reading: Reading,
  start: number,
  end: number,
  shortest = DISTINCTIVE_RUN,
): number {
  const [first, last] = wordRange(reading, start, end);
  let recalled = 0;
  for (let word = first; word < last; word++) if ((reading.lengths[word] ?? 0) >= shortest) recalled++;
  return last > first ? recalled / (last - first) : 0;
}

export function sourceOfWord({ memory, positions }: Reading, word: number): Source | null {
  const position = positions[word] ?? -1;
  return position < 0 ? null : sourceAt(memory, position);
}

/** The line is quoted from what was already judged to be prose, however it has been wrapped since. */
export function quotesProse(reading: Reading, index: number): boolean {
  const first = reading.starts[index] as number;
  const last = (reading.starts[index + 1] as number) - 1;
  if (reading.lines[index]?.depth === 0 || last < first) return false;
  const isProse = (word: number): boolean =>
    (reading.lengths[word] as number) >= 2 * DISTINCTIVE_RUN && sourceOfWord(reading, word)?.kind === "prose";
  return isProse(first) && isProse(last);
}
