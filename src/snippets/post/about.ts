import { splitClauses, unquoteNames } from "../claims/clauses.ts";
import { readDiagnostic } from "../dialects/diagnostics.ts";
import { checkersIn, distinct, NAME, playgroundsIn } from "../dialects/names.ts";
import { introductionOf, isComparison, linksOf } from "./nearby.ts";
import type { Found, Post, Shown } from "./post.ts";

const ALL_CHECKERS =
  /\b(?:checkers|(?:a|any|every|each|no) (?:static |conforming )?(?:type[ -]?)?checker)\b/i;
const AT_FAULT =
  /\b(?:gets (?:this|it) wrong|(?:not|\w+n't|neither\b.*) (?:yet )?(?:support|handle|implement|understand))/i;
const MOST_WITNESSES = 20;
/** In sentences. */
const LONGEST_NOTE = 60;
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
  return isTie ? checkersIn(sentence.text.replace(/(?<=\w) \(.*\)/, "")) : [];
}

/** The checkers that the post names. In an essay only the paragraphs nearby count, and of several, not one at fault. */
function mentioned({ named, sentences }: Post, { block }: Shown): string[] {
  const isEssay = sentences.length > LONGEST_NOTE;
  const near = sentences.filter((sentence) => !isEssay || Math.abs(sentence.block - block) <= 2);
  const all = isEssay ? checkersIn(near.map(({ text }) => text).join(" ")) : named;
  const clauses = all.length > 1 ? near.flatMap(({ text }) => splitClauses(unquoteNames(text))) : [];
  const faulted = clauses.flatMap(({ checkers, text }) => (AT_FAULT.test(text) ? checkers : []));
  return all.filter((id) => !faulted.includes(id));
}

/** Whom the post speaks of, best evidence first. */
function guessesFor(post: Post, claim: Found, witnesses: Found[]): string[][] {
  const { tracker, named } = post;
  // Links side by side show one piece of code to several checkers, so its comments are no one's in particular.
  const links = linksOf(post, claim.shown).flatMap((link) => [
    link,
    ...playgroundsIn(post.blocks[link.block]?.text ?? ""),
  ]);
  const linked = distinct(links.map(({ checker }) => checker));
  const home = tracker && named.includes(tracker) ? [tracker] : [];
  const opening = claim.source === "comment" && !claim.wish ? introduced(post, claim.shown, witnesses) : [];
  const agreeing = witnesses.filter((witness) => agree(witness, claim));
  return [
    linked.length === 1 ? linked.filter((id) => !isComparison(post, claim.shown, id)) : [],
    tracker && opening.includes(tracker) ? [tracker] : opening,
    checkersOf(agreeing.filter(({ whole, source }) => !whole && source === "output")),
    home,
    checkersOf(agreeing),
    mentioned(post, claim.shown),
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
  // People borrow one checker's wording for all, except where several are being told apart.
  const wording = claim.source === "comment" ? readDiagnostic(text) : null;
  if (
    wording &&
    wording !== "aside" &&
    (post.tracker ?? post.named.includes(wording.checker)) &&
    likely.length === 0
  )
    return { about: [wording.checker], wish };
  if (wish && post.tracker && post.named.includes(post.tracker)) return { about: [post.tracker], wish };
  const witnesses = all.filter((other) => other.named.length > 0 && !other.wish).slice(0, MOST_WITNESSES);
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
  const isDenied = claim.source === "comment" && witnesses.some((witness) => contradict(witness, claim));
  return { about, wish: wish || isDenied };
}
