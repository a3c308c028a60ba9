import { forEachPosition, type SearchDocument } from "../query/document.ts";
import { Field } from "../query/fields.ts";
import { toSlot } from "./format.ts";

/** One term, with its slots and positions as `Shard` and `Positions` write them. */
export interface Posting {
  term: string;
  slots: number[];
  positions: number[];
  slotCount: number;
}

/** Every occurrence, as term, slot and position. A growing list for each term kept the collector busy. */
interface Log {
  numbers: Int32Array;
  length: number;
  terms: Map<string, number>;
}

function record(log: Log, term: string, slot: number, position: number): void {
  let id = log.terms.get(term);
  if (id === undefined) log.terms.set(term, (id = log.terms.size));
  if (log.length === log.numbers.length) {
    const full = log.numbers;
    (log.numbers = new Int32Array(full.length * 2)).set(full);
  }
  log.numbers[log.length++] = id;
  log.numbers[log.length++] = slot;
  log.numbers[log.length++] = position;
}

/** The documents' terms in order, and the length of each document in words. */
export function invert(documents: SearchDocument[]): { postings: Iterable<Posting>; lengths: number[] } {
  const log: Log = { numbers: new Int32Array(3 * 4096), length: 0, terms: new Map() };
  const fields = Object.values(Field);
  let slot = 0;
  const add = (term: string, position: number): void => record(log, term, slot, position);
  const lengths = documents.map(({ runs, tags }, document) => {
    slot = toSlot(document, Field.title);
    for (const tag of new Set(tags)) add(tag, 0);
    return fields.reduce((length: number, field) => {
      slot = toSlot(document, field);
      return length + forEachPosition(runs, field, add);
    }, 0);
  });
  return { postings: sortedPostings(log), lengths };
}

function* sortedPostings(log: Log): Iterable<Posting> {
  const { starts, pairs } = sortByTerm(log);
  for (const term of [...log.terms.keys()].sort()) {
    const id = log.terms.get(term) as number;
    yield encode(term, pairs, starts[id] as number, starts[id + 1] as number);
  }
}

/** A counting sort: each term's slots and positions end up together, still in their order. */
function sortByTerm({ numbers, length, terms }: Log): { starts: Int32Array; pairs: Int32Array } {
  const starts = new Int32Array(terms.size + 1);
  for (let at = 0; at < length; at += 3) (starts[(numbers[at] as number) + 1] as number) += 2;
  for (let id = 0; id < terms.size; id++) (starts[id + 1] as number) += starts[id] as number;
  const next = starts.slice();
  const pairs = new Int32Array((length / 3) * 2);
  for (let at = 0; at < length; at += 3) {
    const end = ((next[numbers[at] as number] as number) += 2);
    pairs[end - 2] = numbers[at + 1] as number;
    pairs[end - 1] = numbers[at + 2] as number;
  }
  return { starts, pairs };
}

function encode(term: string, pairs: Int32Array, start: number, end: number): Posting {
  const posting: Posting = { term, slots: [], positions: [], slotCount: 0 };
  for (let at = start, previous = 0; at < end; posting.slotCount++) {
    const slot = pairs[at] as number;
    let count = 0;
    for (let position = 0; at < end && pairs[at] === slot; at += 2, count++) {
      posting.positions.push((pairs[at + 1] as number) - position);
      position = pairs[at + 1] as number;
    }
    if (count === 1) posting.slots.push((slot - previous) * 2);
    else posting.slots.push((slot - previous) * 2 + 1, count);
    previous = slot;
  }
  return posting;
}
