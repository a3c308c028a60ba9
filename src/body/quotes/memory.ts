import type { BlockAddress, BlockKind, BlockLanguage } from "../../../db/types/blocks.ts";
import type { Message } from "../../../db/types/records.ts";

/** A block in which its message's author wrote something. */
export interface Source {
  message: Message;
  address: BlockAddress;
  kind: BlockKind;
  language: BlockLanguage | null;
  text: string;
}

/** Every word of a thread so far, and who first wrote it. */
export interface Memory {
  words: number[];
  /** For each word; null where it is quoted from something that is not in the thread. */
  sources: (Source | null)[];
  /** The latest position of each seed, and for each position the one before with the same seed. */
  latest: Map<number, number>;
  earlier: number[];
  /** Where each message's words begin and end. */
  spans: Map<string, [number, number]>;
}

/** Where a message's words were seen before. */
export interface Recall {
  /** For each word, its earlier position in the memory, or -1. */
  positions: Int32Array;
  /** For each word, how many words long the repeated run that holds it is. */
  lengths: Int32Array;
}

/** A repeated run is found by its first few words. */
export const SEED = 4;
const MOST_CANDIDATES = 8;
const LOOK_BACK = 12;

export function emptyMemory(): Memory {
  return { words: [], sources: [], latest: new Map(), earlier: [], spans: new Map() };
}

function seedAt(words: number[], start: number): number {
  let seed = 0;
  for (let index = start; index < start + SEED; index++)
    seed = (Math.imul(seed, 0x2f0b4c47) + (words[index] ?? 0)) | 0;
  return seed >> 2;
}

/** Lets later messages find the runs that begin from `start` up to `end`. */
export function indexWords(memory: Memory, start: number, end: number): void {
  for (let position = start; position < Math.min(end, memory.words.length - SEED + 1); position++) {
    if (memory.earlier[position] !== position) continue;
    const seed = seedAt(memory.words, position);
    memory.earlier[position] = memory.latest.get(seed) ?? -1;
    memory.latest.set(seed, position);
  }
}

/** Adds a message's words, and finds the longest earlier run for each. Linear: a run, once found, is skipped. */
export function remember(memory: Memory, id: string, hashes: number[], repeatsItself: boolean): Recall {
  const { words } = memory;
  const offset = words.length;
  for (const hash of hashes) {
    // A position that points to itself is not indexed yet.
    memory.earlier.push(words.length);
    memory.sources.push(null);
    words.push(hash);
  }
  memory.spans.set(id, [offset, words.length]);
  const positions = new Int32Array(hashes.length).fill(-1);
  const lengths = new Int32Array(hashes.length);
  for (let at = offset; at + SEED <= words.length && (offset > 0 || repeatsItself);) {
    const limit = repeatsItself ? at : offset;
    const [from, length] = longestRun(memory, at, limit);
    let back = 0;
    while (
      length > 0 &&
      back < Math.min(LOOK_BACK, at - offset, from) &&
      words[from - back - 1] === words[at - back - 1] &&
      (lengths[at - offset - back - 1] ?? 0) < length + back
    )
      back++;
    for (let step = -back; step < length; step++) {
      positions[at - offset + step] = from + step;
      lengths[at - offset + step] = length + back;
    }
    if (repeatsItself && length === 0) indexWords(memory, at, at + 1);
    at += length || 1;
  }
  return { positions, lengths };
}

function longestRun({ words, latest, earlier }: Memory, at: number, limit: number): [number, number] {
  let [best, longest] = [0, 0];
  let from = latest.get(seedAt(words, at)) ?? -1;
  for (let tried = 0; from >= 0 && tried < MOST_CANDIDATES; tried++, from = earlier[from] ?? -1) {
    let length = 0;
    while (from + length < limit && words[from + length] === words[at + length]) length++;
    if (length >= SEED && length > longest) [best, longest] = [from, length];
  }
  return [best, longest];
}
