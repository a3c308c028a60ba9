import type { Passage } from "../../db/model/history.ts";
import type { Archive } from "./types.ts";
import { shingles } from "../history/prose/words.ts";

/** Two passages are near-repeats when this share of the shorter one's three-word runs is in the other. */
const REPEAT_SHARE = 0.6;
/** A run that this many passages hold is a stock phrase. Ignoring it keeps folding linear. */
const STOCK_PHRASE = 50;
/** Each further passage from one message counts for this much of the last, so that no one post fills a page. */
const SAME_MESSAGE = 0.85;
/** Nor does one voice. */
const SAME_AUTHOR = 0.93;

/** Best first, with near-repeats folded. */
export function rankPassages(passages: readonly Passage[]): Passage[] {
  const taken = new Map<string, number>();
  function countAgain(key: string): number {
    const before = taken.get(key) ?? 0;
    taken.set(key, before + 1);
    return before;
  }
  return foldRepeats(passages)
    .sort((a, b) => b.score - a.score || compareText(a.id, b.id))
    .map((passage) => {
      const damping =
        SAME_MESSAGE ** countAgain(passage.messageId) *
        SAME_AUTHOR ** countAgain(passage.author ?? passage.id);
      return { passage, rank: passage.score * damping };
    })
    .sort((a, b) => Number(b.passage.confirmed) - Number(a.passage.confirmed) || b.rank - a.rank)
    .map(({ passage }) => passage);
}

/** The passages of some messages, such as a thread's or a search's: best first, with near-repeats folded. */
export function passagesOf(archive: Archive, messageIds: Iterable<string>): Passage[] {
  return rankPassages([...new Set(messageIds)].flatMap((id) => archive.messagePassages(id)));
}

/** Of each group of near-repeats, keeps the first that was written, and an original before any quotation. */
function foldRepeats(passages: readonly Passage[]): Passage[] {
  const kept: { passage: Passage; size: number }[] = [];
  const holders = new Map<string, number[]>();
  for (const passage of passages.toSorted(originalFirst)) {
    const runs = new Set(shingles(passage.quote, 3));
    const shared = new Map<number, number>();
    for (const run of runs) {
      const indexes = holders.get(run);
      if (indexes && indexes.length < STOCK_PHRASE) {
        for (const index of indexes) shared.set(index, (shared.get(index) ?? 0) + 1);
      }
    }
    const repeated = [...shared].find(
      ([index, count]) => count >= REPEAT_SHARE * Math.min(runs.size, kept[index]?.size ?? 0),
    );
    const first = repeated && kept[repeated[0]];
    if (first) {
      const replyIds = [...new Set([...first.passage.replyIds, ...passage.replyIds])];
      first.passage = { ...first.passage, replyIds };
      continue;
    }
    for (const run of runs) {
      const indexes = holders.get(run);
      if (indexes) indexes.push(kept.length);
      else holders.set(run, [kept.length]);
    }
    kept.push({ passage, size: runs.size });
  }
  return kept.map(({ passage }) => passage);
}

/** Undated passages, which survive only as quotations, come first. Those of one block keep their order. */
export function inOrderWritten(passages: readonly Passage[]): Passage[] {
  return passages.toSorted(
    (a, b) =>
      compareText(a.date ?? "", b.date ?? "") || compareText(a.messageId, b.messageId) || a.block - b.block,
  );
}

function originalFirst(a: Passage, b: Passage): number {
  return (
    Number(b.confirmed) - Number(a.confirmed) ||
    Number(a.quoted) - Number(b.quoted) ||
    compareText(a.date ?? "~", b.date ?? "~") ||
    compareText(a.messageId, b.messageId) ||
    a.block - b.block
  );
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
