import type { IndexFile } from "../../db/search-index.ts";
import type { SearchDocument } from "../query/document.ts";
import { dayNumber, RESULT_TYPES } from "../query/filters.ts";
import { type SegmentHead, segmentPaths, type Words } from "./format.ts";
import { invert } from "./invert.ts";

/** In characters. Smaller files mean fewer bytes for a search, and more files in a site. */
const SHARD_SIZE = 16_000;
const POSITIONS_SIZE = 24_000;
const PAGE_SIZE = 16_000;
const WORDS_A_LIST = 1500;

/** In a segment with more documents than this, a word that is used once is likely a typo itself. */
const SMALL_SEGMENT = 500;
const CORRECTABLE = /^[a-z_]{3,30}$/;

/** The files of one segment. A group's documents must be next to each other. */
export function* segmentFiles(folder: string, documents: SearchDocument[]): Iterable<IndexFile> {
  const { postings, lengths } = invert(documents);
  const head: SegmentHead = {
    shards: [],
    pages: [],
    wordLists: [],
    groups: countGroups(documents),
    types: documents.map(({ type }) => RESULT_TYPES.indexOf(type)),
    lengths: lengths.map((length) => roughly(length, 2)),
    days: documents.map(({ date }) => dayNumber(date)),
  };

  const entries = Array.from(postings, ({ term, slots, positions, slotCount }) => ({
    term,
    slots: JSON.stringify([term, slots]),
    positions: JSON.stringify(positions),
    slotCount,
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
  const known = entries.filter(({ term, slotCount }) => slotCount >= fewest && CORRECTABLE.test(term));
  for (const list of pack(wordsByLength(known), ([words]) => words.length / WORDS_A_LIST)) {
    const index = head.wordLists.push(list[0]?.[0][0]?.length ?? 0) - 1;
    yield { path: segmentPaths.words(folder, index), content: JSON.stringify(list) };
  }
  yield { path: segmentPaths.head(folder), content: JSON.stringify(head) };
}

/** The nearest step of a geometric scale. Few distinct numbers compress well, and ranking needs no more. */
function roughly(amount: number, stepsInDoubling: number): number {
  return Math.round(2 ** (Math.round(Math.log2(amount) * stepsInDoubling) / stepsInDoubling));
}

function wordsByLength(known: { term: string; slotCount: number }[]): Words {
  const byLength: Words = [];
  for (const { term, slotCount } of known) {
    const [words, counts] = (byLength[term.length] ??= [[], []]);
    words.push(term);
    counts.push(roughly(slotCount, 1));
  }
  return byLength.filter(Boolean);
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
