import type { IndexFile } from "../../db/search-index.ts";
import type { SearchDocument } from "../query/document.ts";
import { dayNumber, RESULT_TYPES } from "../query/filters.ts";
import {
  type Positions,
  type SegmentHead,
  segmentPaths,
  SEPARATOR,
  type Shard,
  type Words,
} from "./format.ts";
import { Inverter, type Posting } from "./invert.ts";
import { packDocument } from "./texts.ts";

export interface SegmentJob {
  folder: string;
  /** Each a `SearchDocument` as JSON, which is cheap to keep and to send. */
  documents: string[];
}

/** In characters. Smaller files mean fewer bytes for a search, and more files in a site. */
const SHARD_SIZE = 8_000;
const POSITIONS_SIZE = 12_000;
const PAGE_SIZE = 12_000;
const WORDS_A_LIST = 1500;

/** In a segment with more documents than this, a word that is used once is likely a typo itself. */
const SMALL_SEGMENT = 500;
const CORRECTABLE = /^[a-z_]{3,30}$/;

/** The files of one segment. */
export function segmentFiles({ folder, documents }: SegmentJob): IndexFile[] {
  const head: SegmentHead = {
    shards: [],
    pages: [],
    wordLists: [],
    groups: [],
    types: [],
    lengths: [],
    days: [],
  };
  const inverter = new Inverter(documents.reduce((sum, { length }) => sum + length, 0));
  const texts = documents.map((json) => {
    const document = JSON.parse(json) as SearchDocument;
    const last = head.groups.at(-1);
    if (last?.[0] === document.group.id) last[1]++;
    else head.groups.push([document.group.id, 1]);
    head.types.push(RESULT_TYPES.indexOf(document.type));
    head.lengths.push(roughly(inverter.add(document), 2));
    head.days.push(dayNumber(document.date));
    return { group: JSON.stringify(document.group), text: JSON.stringify(packDocument(document)) };
  });

  const files: IndexFile[] = [];
  const add = (path: string, content: Shard | Positions | Words | SegmentHead): number =>
    files.push({ path, content: JSON.stringify(content) });
  for (const page of pack(texts, ({ text }) => text.length / PAGE_SIZE)) {
    const items = page.map(({ group, text }, at) =>
      group === page[at - 1]?.group ? text : `${group},${text}`,
    );
    const path = segmentPaths.page(folder, head.pages.push(page.length) - 1);
    files.push({ path, content: `[${items.join()}]` });
  }

  const postings = inverter.postings();
  const share = ({ term, slots, positions }: Posting): number =>
    Math.max((term.length + slots.length) / SHARD_SIZE, positions.length / POSITIONS_SIZE);
  for (const shard of pack(postings, share)) {
    const index = head.shards.push(shard[0]?.term ?? "") - 1;
    const column = (name: "term" | "slots" | "positions"): string =>
      shard.map((posting) => posting[name]).join(SEPARATOR);
    add(segmentPaths.shard(folder, index), [column("term"), column("slots")]);
    add(segmentPaths.positions(folder, index), column("positions"));
  }

  const fewest = documents.length > SMALL_SEGMENT ? 2 : 1;
  const known = postings.filter(({ term, slotCount }) => slotCount >= fewest && CORRECTABLE.test(term));
  for (const list of pack(wordsByLength(known), ([words]) => words.length / WORDS_A_LIST)) {
    add(segmentPaths.words(folder, head.wordLists.push(list[0]?.[0][0]?.length ?? 0) - 1), list);
  }
  add(segmentPaths.head(folder), head);
  return files;
}

/** The nearest step of a geometric scale. Few distinct numbers compress well, and ranking needs no more. */
function roughly(amount: number, stepsInDoubling: number): number {
  return Math.round(2 ** (Math.round(Math.log2(amount) * stepsInDoubling) / stepsInDoubling));
}

function wordsByLength(known: Posting[]): Words {
  const byLength: Words = [];
  for (const { term, slotCount } of known) {
    const [words, counts] = (byLength[term.length] ??= [[], []]);
    words.push(term);
    counts.push(roughly(slotCount, 1));
  }
  return byLength.filter(Boolean);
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
