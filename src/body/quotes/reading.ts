import type { Message } from "../../../db/types/records.ts";
import type { Line } from "../lines.ts";
import { type Memory, type Recall, remember, type Source } from "./memory.ts";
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
  const words = hashWords(lines);
  const offset = memory.words.length;
  // Page text may hold a whole topic, whose later posts quote its earlier ones.
  const recall = remember(memory, message.id, words.hashes, message.venue === "text");
  return { ...words, ...recall, message, lines, memory, offset };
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
export const TELLING_RUN = 7;

/** The share of the lines' words that were seen before in a run of at least `shortest` words. */
export function recalledShare(reading: Reading, start: number, end: number, shortest = TELLING_RUN): number {
  const [first, last] = wordRange(reading, start, end);
  let recalled = 0;
  for (let word = first; word < last; word++) if ((reading.lengths[word] ?? 0) >= shortest) recalled++;
  return last > first ? recalled / (last - first) : 0;
}

export function sourceOfWord({ memory, positions }: Reading, word: number): Source | null {
  const position = positions[word] ?? -1;
  return position < 0 ? null : (memory.sources[position] ?? null);
}
