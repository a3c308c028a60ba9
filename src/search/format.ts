/** The index's files, which the site and the store hold alike. docs/search.md says why they are cut this way. */
import type { IndexEntry } from "../../db/search-index.ts";
import { FIELD_COUNT, type Field } from "../query/fields.ts";
import { readNumbers } from "./digits.ts";

/** The layout of the files, which a page that was loaded earlier may still be reading. */
export const INDEX_FORMAT = 2;

export const INDEX_FOLDER = "search-index/";
export const MANIFEST = "manifest.json";

export interface Manifest {
  version: number;
  /** A folder is named by a digest of what it holds, so a path's content never changes. */
  segments: { folder: string; layer: IndexEntry["layer"] }[];
  /** Only with the sentence model: a file of vectors for some of the segments, and what a browser would fetch. */
  meaning?: { files: { folder: string; path: string }[]; bytes: number };
}

/** What every search needs of a segment. Its documents are numbered from 0, a group's together. */
export interface SegmentHead {
  /** The first term of each shard. */
  shards: string[];
  /** How many documents each page of texts holds. */
  pages: number[];
  /** The length of the shortest word in each list of words. */
  wordLists: number[];
  groups: [id: string, documents: number][];
  /** These three have an entry for each document. A type is an index into `RESULT_TYPES`. */
  types: number[];
  lengths: number[];
  days: (number | null)[];
}

/** Parts the terms of a file, and their lists of numbers, which are written as digits.ts says. */
export const SEPARATOR = ";";

/**
 * Terms in order, and for each the slots where it stands. A slot is written as twice its distance from the one
 * before, plus one if a count follows; otherwise the count is 1.
 */
export type Shard = [terms: string, slots: string];

/** For each term of a shard, its positions slot by slot, each as the distance from the one before in the slot. */
export type Positions = string;

/** Words that a typo may be corrected to, in runs of one length, each with about how many slots hold it. */
export type Words = [words: string[], counts: number[]][];

export const segmentPaths = {
  head: (folder: string): string => `${folder}/head.json`,
  words: (folder: string, index: number): string => `${folder}/words-${index}.json`,
  shard: (folder: string, index: number): string => `${folder}/terms-${index}.json`,
  positions: (folder: string, index: number): string => `${folder}/positions-${index}.json`,
  page: (folder: string, index: number): string => `${folder}/texts-${index}.json`,
};

/** A slot is one field of one document. */
export function toSlot(document: number, field: Field): number {
  return document * FIELD_COUNT + field;
}

export function forEachSlot(digits: string, found: (slot: number, count: number) => void): void {
  const slots = readNumbers(digits);
  let slot = 0;
  for (let index = 0; index < slots.length; index++) {
    const written = slots[index] ?? 0;
    slot += written >> 1;
    found(slot, written & 1 ? (slots[++index] ?? 0) : 1);
  }
}
