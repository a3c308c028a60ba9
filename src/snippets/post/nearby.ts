import { withoutQuotations } from "../claims/clauses.ts";
import { CONDITIONAL } from "../claims/sentence.ts";
import { playgroundsIn } from "../dialects/names.ts";
import type { Post, Shown } from "./post.ts";
import type { Sentence } from "./sentences.ts";

const POINTS_DOWN = /\b(?:following|below)\b(?! (?:error|output|diagnostic|warning|message))/i;
/** The words that lead on to a second example, and so leave those before them to the first. */
const TURNS = /\b(?:if|but|however|whereas|while|instead|work.?around)\b/i;
const POINTS_UP = /\babove\b/i;

/** The snippets on either side of a block. Code that a link carries comes second to code that is written out. */
export function neighboursOf({ shown, blocks }: Post, block: number): [Shown | undefined, Shown | undefined] {
  const own = shown.filter((each) => blocks[each.block]?.depth === 0);
  const written = own.filter((each) => blocks[each.block]?.kind !== "prose");
  const candidates = written.length > 0 ? written : own;
  return [candidates.findLast((each) => each.block <= block), candidates.find((each) => each.block > block)];
}

const countParagraphs = (sentences: Sentence[], own: number): number =>
  new Set(sentences.flatMap(({ isLabel, block }) => (isLabel || block === own ? [] : block))).size;

/** The last words before a block, if no code or output stands between. */
export function introductionOf({ sentences, blocks }: Post, block: number): Sentence | undefined {
  const last = sentences.findLast((sentence) => sentence.block < block);
  return last && blocks.slice(last.block + 1, block).every(({ language }) => !language) ? last : undefined;
}

/** After "if I change…" the talk is of code that is not shown. */
export const changesSubject = ({ text }: Sentence): boolean => CONDITIONAL.test(withoutQuotations(text));

/** The snippet that a sentence speaks of, if that is plain. */
export function subjectOf(post: Post, sentence: Sentence): Shown | undefined {
  const { block, text, section } = sentence;
  const [before, after] = neighboursOf(post, block);
  const index = post.sentences.indexOf(sentence);
  const since = post.sentences.slice(0, index).filter((other) => before && other.block > before.block);
  const until = post.sentences
    .slice(index + 1)
    .filter((other) => after && other.block < after.block && !other.isLabel);
  const isLast = post.sentences[index + 1]?.block !== block;
  const opensOutput = isLast && Boolean(post.blocks[block + 1]?.language) && after?.block !== block + 1;
  const isAnnouncement =
    (/(?<!config|configuration|settings):\W*$/.test(text) && until.length === 0) || POINTS_DOWN.test(text);
  if (after && isAnnouncement && !(opensOutput && before) && !POINTS_UP.test(text))
    return countParagraphs(until, block) <= 1 ? after : undefined;
  if (!before) {
    // "That" is what the post before said.
    if (/\bthat(?:[,.!]|$)/.test(text)) return undefined;
    const isOnly = post.title !== "" && after && !neighboursOf(post, after.block)[1];
    return section || until.length === 0 || (isOnly && countParagraphs(until, block) <= 1)
      ? after
      : undefined;
  }
  if (section) return before;
  if (since.some(changesSubject) || POINTS_DOWN.test(text)) return undefined;
  // Words that touch two snippets may be about either.
  const isFirst = post.sentences[index - 1]?.block !== block;
  const isBetween =
    after?.block === block + 1 &&
    !POINTS_UP.test(text) &&
    (isLast || !isFirst || !TURNS.test(until.at(-1)?.text ?? ""));
  return !isBetween && countParagraphs(since, block) <= (after ? 0 : 1) ? before : undefined;
}

/** The playgrounds that are linked from beside a snippet. */
export function linksOf(post: Post, shown: Shown): { checker: string; url: string; block: number }[] {
  const own = playgroundsIn(shown.playgroundUrl ?? "").map((link) => {
    const block = post.blocks.findIndex(({ text }) => text.includes(link.url.slice(-30)));
    return { ...link, block: block < 0 ? shown.block : block };
  });
  const beside = [shown.block - 1, shown.block + 1].flatMap((block) => {
    const { kind, depth, text = "" } = post.blocks[block] ?? {};
    // A link that carries other code is a snippet of its own.
    const isFree = kind === "prose" && depth === 0 && !post.shown.some((other) => other.block === block);
    return isFree && own.length === 0 ? playgroundsIn(text).map((link) => ({ ...link, block })) : [];
  });
  return [...own, ...beside];
}

/** Beside a report on the tracker's own checker, a link to another's playground is there to compare. */
export const isComparison = ({ tracker, named, blocks }: Post, { block }: Shown, checker: string): boolean =>
  tracker !== null && tracker !== checker && named.includes(tracker) && blocks[block]?.kind !== "prose";
