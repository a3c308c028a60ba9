import { checkersIn, distinct, NAME } from "../dialects/names.ts";
import { introductionOf, linksOf } from "./nearby.ts";
import type { Found, Post, Shown } from "./post.ts";

const ALL_CHECKERS = /\b(?:checkers|(?:a|any|every|each) (?:static |conforming )?(?:type[ -]?)?checker)\b/i;
const PLACED_IN = new RegExp(String.raw`\b(?:in|with|from|under|using|by) [*\x60[]*${NAME}\b`, "i");

/** Whether two claims cannot both be true of one checker. */
export function contradict(one: Pick<Found, "expects" | "line" | "whole">, other: typeof one): boolean {
  const [ok, error] = one.expects === "ok" ? [one, other] : [other, one];
  return (
    ok.expects === "ok" && error.expects === "error" && (ok.whole || (!error.whole && ok.line === error.line))
  );
}

const agree = (one: Found, other: Found): boolean =>
  one.expects === other.expects &&
  one.expected === other.expected &&
  (one.whole || other.whole || one.line === other.line);

const checkersOf = (claims: Found[]): string[] => distinct(claims.flatMap(({ named }) => named));

/** The checkers that the words just above a snippet tie it to: "With mypy:", "Pyright rejects this:". */
function introduced(post: Post, shown: Shown, witnesses: Found[]): string[] {
  const sentence = introductionOf(post, shown.block);
  if (!sentence) return [];
  const isTie =
    sentence.isLabel || PLACED_IN.test(sentence.text) || witnesses.some(({ text }) => text === sentence.text);
  return isTie ? checkersIn(sentence.text) : [];
}

/** Whom the post speaks of, best evidence first. */
function guessesFor(post: Post, claim: Found, witnesses: Found[]): string[][] {
  const { tracker, named } = post;
  const linked = distinct(linksOf(post, claim.shown).map(({ checker }) => checker));
  const home = tracker && named.includes(tracker) ? [tracker] : [];
  // Beside a report on the tracker's own checker, a link to another's playground is a comparison.
  const isComparison = home.length > 0 && post.blocks[claim.shown.block]?.kind !== "prose";
  const opening = claim.source === "comment" && !claim.wish ? introduced(post, claim.shown, witnesses) : [];
  const agreeing = witnesses.filter((witness) => agree(witness, claim));
  return [
    linked.length === 1 && !isComparison ? linked : [],
    tracker && opening.includes(tracker) ? [tracker] : opening,
    checkersOf(agreeing.filter(({ whole, source }) => !whole && source === "output")),
    home,
    checkersOf(agreeing),
    named,
    linked,
    tracker ? [tracker] : [],
  ];
}

/** Whom a claim is about, given the others on its snippet. What the post denies of that checker is only a wish. */
export function chooseAbout(post: Post, claim: Found, all: Found[]): { about: string[]; wish: boolean } {
  const { named, likely, wish, text, expects } = claim;
  if (named.length > 0 || post.isProposal || expects === "value") return { about: named, wish };
  if (likely.length === 1) return { about: likely, wish };
  if (ALL_CHECKERS.test(text)) return { about: [], wish };
  const witnesses = all.filter((other) => other.named.length > 0 && !other.wish);
  const unnamed = all.filter(
    (other) => other.named.length === 0 && !other.wish && other.source === claim.source,
  );
  // A wish is for a checker that does otherwise. The other claims are for one that they all fit.
  const isOut = (witness: Found): boolean =>
    wish ? agree(witness, claim) : unnamed.some((other) => contradict(witness, other));
  const excluded = checkersOf(witnesses.filter(isOut));
  const guesses = guessesFor(post, claim, witnesses).map((guess) =>
    guess.filter((id) => likely.length === 0 || likely.includes(id)),
  );
  const fitting = guesses
    .map((guess) => guess.filter((id) => !excluded.includes(id)))
    .find(({ length }) => length > 0);
  if (fitting) return { about: fitting, wish };
  const about = guesses.find(({ length }) => length > 0) ?? likely;
  return { about, wish: wish || witnesses.some((witness) => contradict(witness, claim)) };
}
