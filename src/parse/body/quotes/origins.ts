import type { PlacedBlock } from "../placed-blocks.ts";
import { indexWords, SEED, type Source, sourceAt } from "./memory.ts";
import { type Reading, sourceOfWord, DISTINCTIVE_RUN, wordRange } from "./reading.ts";

/** Each search for a very short quotation reads the whole of one message. */
const MOST_SHORT_SEARCHES = 50;

/** Finds where each quoted block was first written, and records whose each word is for the replies to come. */
export function findOrigins(
  reading: Reading,
  placedBlocks: PlacedBlock[],
  posts: Map<number, string>,
): (Source | null)[] {
  const { memory, message, offset } = reading;
  let searches = 0;
  return placedBlocks.map(({ block, start, end, credit }, index) => {
    const [first, last] = wordRange(reading, start, end);
    let origin: Source | null = null;
    if (block.depth > 0) {
      origin = mostRecalled(reading, first, last);
      if (!origin && last - first < 2 * SEED && searches++ < MOST_SHORT_SEARCHES) {
        const quotedId = credit?.post ? posts.get(credit.post) : message.parentId;
        if (quotedId && quotedId !== message.id) origin = searchMessage(reading, first, last, quotedId);
      }
    }
    const { kind, text } = block;
    const own: Source = { message, address: { messageId: message.id, block: index }, kind, text };
    memory.owners.fill(
      memory.sources.push(block.depth === 0 ? own : origin) - 1,
      offset + first,
      offset + last,
    );
    if (!origin) indexWords(memory, offset + Math.max(0, first - SEED + 1), offset + last);
    return origin;
  });
}

/** The block that gave most of the words, if its message gave most of the quotation. */
function mostRecalled(reading: Reading, first: number, last: number): Source | null {
  const shortest = Math.min(DISTINCTIVE_RUN, Math.max(SEED, Math.floor((last - first) / 3)));
  const votes = new Map<Source, number>();
  for (let word = first; word < last;) {
    const source = (reading.lengths[word] ?? 0) >= shortest ? sourceOfWord(reading, word) : null;
    const from = word++;
    while (source && word < last && sourceOfWord(reading, word) === source) word++;
    if (source) votes.set(source, (votes.get(source) ?? 0) + word - from);
  }
  let best: Source | null = null;
  for (const [source, count] of votes) if (!best || count > (votes.get(best) ?? 0)) best = source;
  let given = 0;
  for (const [source, count] of votes) if (source.message === best?.message) given += count;
  return given >= 0.6 * (last - first) ? best : null;
}

/** A few words prove nothing in a whole thread, but enough in the message that is being answered. */
function searchMessage({ memory, hashes }: Reading, first: number, last: number, id: string): Source | null {
  const [start, end] = memory.spans.get(id) ?? [0, 0];
  let found: Source | null = null;
  for (let position = start; last > first && position + last - first <= end; position++) {
    let length = 0;
    while (first + length < last && memory.words[position + length] === hashes[first + length]) length++;
    if (first + length < last) continue;
    const source = sourceAt(memory, position);
    if (found && source?.message !== found.message) return null;
    found = source;
  }
  return found;
}
