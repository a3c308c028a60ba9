import { type DatedBlock, iterateBlocks } from "../../../db/blocks.ts";
import { indexBy } from "../../../db/model/groups.ts";
import { listProposals } from "../../../db/records.ts";
import type { Store } from "../../../db/store.ts";
import { findEchoes, OWNED_RUN, RUN, type Sources, type WordRange } from "./echoes.ts";
import { isOwnWords, type Secret } from "./secrets.ts";
import { readWords, runAt, runsOf, type Words } from "./words.ts";

/** For each message and block, the offsets between which it holds hidden words; or all of it. */
export type Quotations = Map<string, Map<number, [from: number, to: number][] | "all">>;

type Watched = Secret & Sources;

function watch(secret: Secret): Watched {
  const runs = secret.texts
    .map(readWords)
    .flatMap((words) => [1, 2, RUN].flatMap((length) => runsOf(words, length)));
  return { ...secret, secret: new Set(runs), saidFirst: new Set() };
}

/** Finds the secrets that share a run of four words with a text, at one look-up a word. */
function secretFinder<Each extends Secret>(watched: Each[]): (words: Words) => Set<Each> {
  const byRun = new Map<number, Each[]>();
  for (const each of watched) {
    for (const run of new Set(each.texts.flatMap((text) => runsOf(readWords(text), RUN + 1)))) {
      byRun.set(run, [...(byRun.get(run) ?? []), each]);
    }
  }
  return (words) => {
    const found = new Set<Each>();
    for (let start = 0; start + RUN < words.hashes.length; start++) {
      for (const each of byRun.get(runAt(words, start, RUN + 1)) ?? []) found.add(each);
    }
    return found;
  };
}

/** Gives a test of whether a text shares four words in a row with any secret. */
export function secretTest(secrets: Secret[]): (text: string) => boolean {
  const sharing = secretFinder(secrets);
  return (text) => sharing(readWords(text)).size > 0;
}

/** Only in the secret's own thread do a few words show that they were taken from there. */
function noteSaidFirst({ secret, saidFirst }: Sources, words: Words, isNear: boolean): void {
  for (let length = isNear ? 1 : RUN + 1; length <= OWNED_RUN; length++) {
    const lead = Math.min(length, RUN);
    for (let start = 0; start + length <= words.hashes.length; start++) {
      const isShared =
        secret.has(runAt(words, start, lead)) && secret.has(runAt(words, start + length - lead, lead));
      if (isShared) saidFirst.add(runAt(words, start, length));
    }
  }
}

function isBefore({ threadId, number, date, author }: DatedBlock, secret: Secret): boolean {
  if (threadId === secret.threadIds[0] && number !== null && secret.number !== null)
    return number < secret.number;
  if (date === null || secret.date === null) return false;
  // A post that moderators move is withdrawn from one topic and shown in another, with the same date.
  return date < secret.date || (date === secret.date && author !== null && author === secret.author);
}

/** One pass over the store, since a post can be quoted in any thread. */
export function findQuotations(store: Store, secrets: Secret[], hidden: ReadonlySet<string>): Quotations {
  const watched = secrets.map(watch);
  const sharing = secretFinder(watched);
  const byThread = indexBy(watched, ({ threadIds }) => threadIds);
  for (const { body, created } of listProposals(store)) {
    const words = readWords(body);
    for (const each of sharing(words))
      if (created && each.date && created < each.date) noteSaidFirst(each, words, false);
  }

  const suspects: { block: DatedBlock; of: Watched[] }[] = [];
  for (const block of iterateBlocks(store)) {
    if (hidden.has(block.messageId)) continue;
    const words = readWords(block.text);
    const near = byThread.get(block.threadId) ?? [];
    const of = [...new Set([...near, ...sharing(words)])].filter((each) => {
      if (!isBefore(block, each)) return true;
      if (isOwnWords(block)) noteSaidFirst(each, words, near.includes(each));
      // A forum post can be edited to quote a later one.
      return block.depth > 0 && near.includes(each);
    });
    if (of.length > 0 || hidden.has(block.originId ?? "")) suspects.push({ block, of });
  }

  const quotations: Quotations = new Map();
  for (const { block, of } of suspects) {
    const found = hidden.has(block.originId ?? "") ? "all" : hiddenWordsIn(block, of);
    if (found.length === 0) continue;
    quotations.set(
      block.messageId,
      (quotations.get(block.messageId) ?? new Map()).set(block.position, found),
    );
  }
  return quotations;
}

function hiddenWordsIn(block: DatedBlock, secrets: Watched[]): [number, number][] | "all" {
  const { text, depth, kind, threadId, originId, quotedAuthor } = block;
  const isNear = ({ threadIds }: Secret): boolean => threadIds.includes(threadId);
  // Credited to the hidden post's author, and found in none of their other posts.
  if (
    depth > 0 &&
    !originId &&
    quotedAuthor &&
    secrets.some((each) => isNear(each) && each.author === quotedAuthor)
  )
    return "all";
  const words = readWords(text);
  // What was traced to a shown post is judged as that post's own words are.
  const layout = depth > 0 && !originId ? "quoted" : kind === "prose" ? "prose" : "code";
  const ranges = joinRanges(secrets.flatMap((each) => findEchoes(text, words, each, isNear(each), layout)));
  if (depth > 0 && ranges[0]?.[0] === 0 && ranges[0][1] === words.hashes.length) return "all";
  return ranges.map(([start, end]) => [words.starts[start] ?? 0, words.ends[end - 1] ?? 0]);
}

function joinRanges(ranges: WordRange[]): WordRange[] {
  const joined: WordRange[] = [];
  for (const [start, end] of ranges.toSorted(([a], [b]) => a - b)) {
    const last = joined.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}
