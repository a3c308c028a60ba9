import { readFileSync } from "node:fs";
import { digest } from "../../../db/digest.ts";
import type { Passage } from "../../../db/model/history.ts";
import type { Archive } from "../../../src/archive/types.ts";
import { plainWords, shareIn, shingles } from "../../../src/history/prose/words.ts";

/** Some words of a message, by their place among the words of its stored body. */
export interface Place {
  message: string;
  start: number;
  end: number;
  digest: string;
}

export interface IdeaLabel extends Place {
  idea: string;
  isAbout: boolean;
}

const SAME_PASSAGE = 0.5;

export function readLabels<Label>(name: string): Label[] {
  const lines = readFileSync(new URL(`../labels/${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line) as Label);
}

export function placeOf(archive: Archive, { messageId, quote }: Passage): Place | undefined {
  const words = plainWords(quote);
  const body = ` ${plainWords(archive.message(messageId)?.body ?? "").join(" ")} `;
  const at = body.indexOf(` ${words.join(" ")} `);
  const start = body.slice(0, at).split(" ").length - 1;
  return at < 0
    ? undefined
    : { message: messageId, start, end: start + words.length, digest: digest(...words) };
}

/** The labelled words. Throws if the corpus no longer has them there. */
export function wordsAt(archive: Archive, place: Place): string {
  const words = plainWords(archive.message(place.message)?.body ?? "").slice(place.start, place.end);
  if (digest(...words) !== place.digest)
    throw new Error(`The words labelled in ${place.message} have changed.`);
  return words.join(" ");
}

/** A label outlives a small change in where passages are cut. */
export function isAt(archive: Archive, place: Place, passage: Passage): boolean {
  if (place.message !== passage.messageId) return false;
  const [labelled, found] = [shingles(wordsAt(archive, place), 3), shingles(passage.quote, 3)];
  return Math.min(shareIn(labelled, new Set(found)), shareIn(found, new Set(labelled))) >= SAME_PASSAGE;
}
