import type { IndexFile } from "../../db/search-index.ts";
import { forEachPosition, type SearchDocument } from "./document.ts";
import { Field } from "./fields.ts";
import { dayNumber, RESULT_TYPES } from "./filters.ts";
import { type SegmentHead, segmentPaths, toSlot, type Words } from "./format.ts";

/** In characters. Smaller files mean fewer bytes for a search, and more files in a site. */
const SHARD_SIZE = 16_000;
const POSITIONS_SIZE = 24_000;
const PAGE_SIZE = 16_000;

/** In a segment with more documents than this, a word that is used once is likely a typo itself. */
const SMALL_SEGMENT = 500;
const CORRECTABLE = /^[a-z_]{3,30}$/;

interface Occurrences {
  /** Slot and count, by turns. */
  slots: number[];
  positions: number[];
  lastPosition: number;
}

/** The files of one segment. A group's documents must be next to each other. */
export function* segmentFiles(folder: string, documents: SearchDocument[]): Iterable<IndexFile> {
  const { terms, lengths } = invert(documents);
  const sorted = [...terms.keys()].sort().map((term) => [term, terms.get(term) as Occurrences] as const);
  const head: SegmentHead = {
    shards: [],
    pages: [],
    groups: countGroups(documents),
    types: documents.map(({ type }) => RESULT_TYPES.indexOf(type)),
    lengths,
    days: documents.map(({ date }) => dayNumber(date)),
  };

  const entries = sorted.map(([term, { slots, positions }]) => ({
    term,
    slots: JSON.stringify([term, encodeSlots(slots)]),
    positions: JSON.stringify(positions),
  }));
  const share = (entry: (typeof entries)[number]): number =>
    Math.max(entry.slots.length / SHARD_SIZE, entry.positions.length / POSITIONS_SIZE);
  for (const shard of pack(entries, share)) {
    const index = head.shards.push(shard[0]?.term ?? "") - 1;
    yield listFile(
      segmentPaths.shard(folder, index),
      shard.map(({ slots }) => slots),
    );
    yield listFile(
      segmentPaths.positions(folder, index),
      shard.map(({ positions }) => positions),
    );
  }

  const texts = documents.map((document) => JSON.stringify({ ...document, tags: undefined }));
  for (const page of pack(texts, (text) => text.length / PAGE_SIZE)) {
    yield listFile(segmentPaths.page(folder, head.pages.push(page.length) - 1), page);
  }

  const fewest = documents.length > SMALL_SEGMENT ? 2 : 1;
  const known = sorted.filter(([term, { slots }]) => slots.length / 2 >= fewest && CORRECTABLE.test(term));
  const words: Words = [known.map(([term]) => term), known.map(([, { slots }]) => slots.length / 2)];
  yield { path: segmentPaths.words(folder), content: JSON.stringify(words) };
  yield { path: segmentPaths.head(folder), content: JSON.stringify(head) };
}

function invert(documents: SearchDocument[]): { terms: Map<string, Occurrences>; lengths: number[] } {
  const terms = new Map<string, Occurrences>();
  let slot = 0;

  function add(term: string, position: number): void {
    let seen = terms.get(term);
    if (!seen) terms.set(term, (seen = { slots: [], positions: [], lastPosition: 0 }));
    const { slots } = seen;
    const again = slots.length > 0 && slots[slots.length - 2] === slot;
    if (again) (slots[slots.length - 1] as number)++;
    else slots.push(slot, 1);
    seen.positions.push(again ? position - seen.lastPosition : position);
    seen.lastPosition = position;
  }

  const lengths = documents.map(({ runs, tags }, document) => {
    slot = toSlot(document, Field.title);
    for (const tag of new Set(tags)) add(tag, 0);
    let length = 0;
    for (const field of Object.values(Field)) {
      slot = toSlot(document, field);
      length += forEachPosition(runs, field, add);
    }
    return length;
  });
  return { terms, lengths };
}

function encodeSlots(slots: number[]): number[] {
  const written: number[] = [];
  for (let index = 0, previous = 0; index < slots.length; index += 2) {
    const slot = slots[index] as number;
    const count = slots[index + 1] as number;
    if (count === 1) written.push((slot - previous) * 2);
    else written.push((slot - previous) * 2 + 1, count);
    previous = slot;
  }
  return written;
}

function countGroups(documents: SearchDocument[]): SegmentHead["groups"] {
  const groups: SegmentHead["groups"] = [];
  for (const { group } of documents) {
    const last = groups.at(-1);
    if (last?.[0] === group.id) last[1]++;
    else groups.push([group.id, 1]);
  }
  return groups;
}

/** Fills files in order, given each item's share of one. An item too big for a file gets its own. */
function* pack<Item>(items: Item[], share: (item: Item) => number): Iterable<Item[]> {
  let start = 0;
  let filled = 0;
  for (const [index, item] of items.entries()) {
    if (index > start && filled + share(item) > 1) {
      yield items.slice(start, index);
      [start, filled] = [index, 0];
    }
    filled += share(item);
  }
  if (start < items.length) yield items.slice(start);
}

function listFile(path: string, items: string[]): IndexFile {
  return { path, content: `[${items.join(",")}]` };
}
