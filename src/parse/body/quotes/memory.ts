import type { BlockAddress, BlockKind } from "../../../../db/model/blocks.ts";
import type { Message } from "../../../../db/model/records.ts";

/** A block in which its message's author wrote something. */
export interface Source {
  message: Message;
  address: BlockAddress;
  kind: BlockKind;
  text: string;
}

/** Every word of a thread so far, and who first wrote it. The arrays have a place for each word. */
export interface Memory {
  size: number;
  words: Int32Array;
  /** Indexes into `sources`, in which null stands for something that is not in the thread. */
  owners: Int32Array;
  sources: (Source | null)[];
  /** A chained hash table of seeds. Positions count from 1 here, so that 0 is none. */
  latest: Int32Array;
  earlier: Int32Array;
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
const MOST_CANDIDATES = 10;
const LOOK_BACK = 12;

/** `characters` is the length of all the bodies, which bounds the number of words. */
export function emptyMemory(characters: number): Memory {
  const places = (): Int32Array => new Int32Array(Math.ceil(characters / 2) + SEED);
  const latest = new Int32Array(2 ** Math.ceil(Math.log2(characters / 4 + 2)));
  return {
    size: 0,
    words: places(),
    owners: places(),
    sources: [null],
    latest,
    earlier: places(),
    spans: new Map(),
  };
}

export function sourceAt({ sources, owners }: Memory, position: number): Source | null {
  return sources[owners[position] as number] ?? null;
}

function slotOf({ words, latest }: Memory, start: number): number {
  let seed = 0;
  for (let index = start; index < start + SEED; index++)
    seed = Math.imul(seed ^ (words[index] as number), 0x2f0b4c47);
  return (seed ^ (seed >>> 15)) & (latest.length - 1);
}

/** Lets later messages find the runs that begin from `start` up to `end`. */
export function indexWords(memory: Memory, start: number, end: number): void {
  const { latest, earlier } = memory;
  for (let position = start; position < Math.min(end, memory.size - SEED + 1); position++) {
    if (earlier[position] !== 0) continue;
    const slot = slotOf(memory, position);
    earlier[position] = latest[slot] || -1;
    latest[slot] = position + 1;
  }
}

/** Adds a message's words, and finds the longest earlier run for each. Linear: a run, once found, is skipped. */
export function remember(memory: Memory, id: string, hashes: number[], repeatsItself: boolean): Recall {
  const offset = memory.size;
  memory.words.set(hashes, offset);
  memory.size += hashes.length;
  memory.spans.set(id, [offset, memory.size]);
  const recall = {
    positions: new Int32Array(hashes.length).fill(-1),
    lengths: new Int32Array(hashes.length),
  };
  for (let at = offset; at + SEED <= memory.size && (offset > 0 || repeatsItself);) {
    const from = longestRun(memory, at, repeatsItself ? at : offset);
    if (from >= 0) at += recordRun(memory, recall, offset, at, from, repeatsItself ? at : offset);
    else if (repeatsItself) indexWords(memory, at, ++at);
    else at++;
  }
  return recall;
}

function runLength({ words, size }: Memory, at: number, from: number, limit: number): number {
  const most = Math.min(limit - from, size - at);
  let length = 0;
  while (length < most && words[from + length] === words[at + length]) length++;
  return length;
}

/** Where the longest run that repeats the words at `at` begins, before `limit`; or -1. */
function longestRun(memory: Memory, at: number, limit: number): number {
  let best = -1;
  let longest = SEED - 1;
  let from = (memory.latest[slotOf(memory, at)] as number) - 1;
  for (let tried = 0; from >= 0 && tried < MOST_CANDIDATES; tried++) {
    const length = runLength(memory, at, from, limit);
    if (length > longest) {
      best = from;
      longest = length;
    }
    from = (memory.earlier[from] as number) - 1;
  }
  return best;
}

/** Also takes back the words just before it from a shorter run, which was chance. Gives its length from `at`. */
function recordRun(
  memory: Memory,
  { positions, lengths }: Recall,
  offset: number,
  at: number,
  from: number,
  limit: number,
): number {
  const { words } = memory;
  const length = runLength(memory, at, from, limit);
  const word = at - offset;
  const most = Math.min(LOOK_BACK, word, from);
  let back = 0;
  while (
    back < most &&
    words[from - back - 1] === words[at - back - 1] &&
    (lengths[word - back - 1] as number) < length + back
  )
    back++;
  for (let step = -back; step < length; step++) positions[word + step] = from + step;
  lengths.fill(length + back, word - back, word + length);
  return length;
}
