import { forEachPosition, type SearchDocument } from "../query/document.ts";
import { Field } from "../query/fields.ts";
import { MOST_DIGITS, writeNumber } from "./digits.ts";

/** One term, with its slots and positions as `Shard` and `Positions` write them. */
export interface Posting {
  term: string;
  slots: string;
  positions: string;
  slotCount: number;
}

const FIELDS = Object.values(Field);

/** Turns documents into the places of each term. */
export class Inverter {
  /** Every occurrence, as term and position. A growing list for each term would keep the collector busy. */
  #log: Int32Array;
  #length = 0;
  /** For each slot, where its occurrences end in the log. */
  readonly #ends: number[] = [];
  readonly #ids = new Map<string, number>();

  /** Room that is never written to costs nothing, while growing costs a copy. */
  constructor(characters: number) {
    this.#log = new Int32Array(2 * Math.ceil(characters / 4 + 1));
  }

  readonly #record = (term: string, position: number): void => {
    let id = this.#ids.get(term);
    if (id === undefined) this.#ids.set(term, (id = this.#ids.size));
    if (this.#length === this.#log.length) {
      const full = this.#log;
      (this.#log = new Int32Array(full.length * 2)).set(full);
    }
    this.#log[this.#length++] = id;
    this.#log[this.#length++] = position;
  };

  /** Takes the next document, and gives its length in words. */
  add({ runs, tags }: SearchDocument): number {
    // Tags stand in its first slot.
    for (const tag of new Set(tags)) this.#record(tag, 0);
    let length = 0;
    for (const field of FIELDS) {
      length += forEachPosition(runs, field, this.#record);
      this.#ends.push(this.#length);
    }
    return length;
  }

  /** In the order of their terms. */
  postings(): Posting[] {
    const { starts, pairs } = sortByTerm(this.#log.subarray(0, this.#length), this.#ends, this.#ids.size);
    const placesOf = (id: number): Int32Array => pairs.subarray(starts[id], starts[id + 1]);
    const longest = starts.reduce((most, start, id) => Math.max(most, (starts[id + 1] ?? 0) - start), 0);
    const [slots, positions] = [Buffer.alloc(longest * MOST_DIGITS), Buffer.alloc(longest * MOST_DIGITS)];
    return [...this.#ids.keys()]
      .sort()
      .map((term) => encode(term, placesOf(this.#ids.get(term) as number), slots, positions));
  }
}

/** A counting sort: each term's slots and positions end up together, still in their order. */
function sortByTerm(
  log: Int32Array,
  ends: number[],
  termCount: number,
): { starts: Int32Array; pairs: Int32Array } {
  const starts = new Int32Array(termCount + 1);
  for (let at = 0; at < log.length; at += 2) (starts[(log[at] as number) + 1] as number) += 2;
  for (let id = 0; id < termCount; id++) (starts[id + 1] as number) += starts[id] as number;
  const next = starts.slice();
  const pairs = new Int32Array(log.length);
  for (let at = 0, slot = 0; at < log.length; at += 2) {
    while (at >= (ends[slot] as number)) slot++;
    const end = ((next[log[at] as number] as number) += 2);
    pairs[end - 2] = slot;
    pairs[end - 1] = log[at + 1] as number;
  }
  return { starts, pairs };
}

/** The two buffers are only room to work in. */
function encode(term: string, pairs: Int32Array, slots: Buffer, positions: Buffer): Posting {
  let slotsEnd = 0;
  let positionsEnd = 0;
  let slotCount = 0;
  for (let at = 0, previous = 0; at < pairs.length; slotCount++) {
    const slot = pairs[at] as number;
    let count = 0;
    for (let position = 0; at < pairs.length && pairs[at] === slot; at += 2, count++) {
      positionsEnd = writeNumber(positions, positionsEnd, (pairs[at + 1] as number) - position);
      position = pairs[at + 1] as number;
    }
    slotsEnd = writeNumber(slots, slotsEnd, (slot - previous) * 2 + (count > 1 ? 1 : 0));
    if (count > 1) slotsEnd = writeNumber(slots, slotsEnd, count);
    previous = slot;
  }
  return {
    term,
    slots: slots.toString("latin1", 0, slotsEnd),
    positions: positions.toString("latin1", 0, positionsEnd),
    slotCount,
  };
}
