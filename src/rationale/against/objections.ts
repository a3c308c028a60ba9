import type { Passage } from "../../../db/model/history.ts";
import { isCommon, termsOf } from "../../history/ideas/terms.ts";
import { rankPassages } from "../../archive/rank-passages.ts";
import { postKey, type ReadDraft } from "./read-draft.ts";

/** An answer is looked for in this many paragraphs in a row. */
const PARAGRAPHS = 3;
const KEY_TERMS = 10;
/** The share of an objection's key terms that an answer to it uses. */
const ENOUGH = 0.5;

const DOUBT =
  /(?<!\b(?:no|not an?) )\b(?:concern(?:s|ed)?(?! itself)|worr(?:y|ied|ies)|objections?|downsides?|drawbacks?|unsound|confus(?:ing|ion)|(?:problem|issue|trouble) (?:is|with|here)|(?:would|will|could|might) break|incompatib\w+|too (?:complex|complicated|verbose|slow)|(?:not|n['’]t) (?:convinced|compelling|sufficient\w*|acceptable|like|see (?:why|how)))\b/i;

/**
 * Passages against, then those that voice a doubt. A stance is called "against" only when that is sure, and an
 * author would rather read one passage too many than meet its point after posting. Each keeps its own stance.
 */
export function findObjections(passages: Passage[]): Passage[] {
  const ranked = rankPassages(passages);
  const doubts = ranked.filter(
    ({ stance, confirmed, quote }) =>
      (stance === "neutral" || stance === "question") && !confirmed && DOUBT.test(quote.replace(/\s+/g, " ")),
  );
  return [...ranked.filter(({ stance }) => stance === "against"), ...doubts];
}

function distinctTerms(text: string): string[] {
  return [...new Set(termsOf(text))];
}

/**
 * The objections that the draft neither links to nor seems to answer. An objection's key terms are its rarest among
 * the discussion's passages, less those that no one else used, which are more its author's style than its point.
 */
export function findUnanswered(objections: Passage[], discussion: Passage[], draft: ReadDraft): Passage[] {
  const uses = new Map<string, number>();
  const paragraphs = draft.text.split("\n\n").map(distinctTerms);
  for (const term of discussion.flatMap(({ quote }) => distinctTerms(quote)))
    uses.set(term, (uses.get(term) ?? 0) + 1);
  const rarity = (term: string): number =>
    (isCommon(term) ? 0 : 1) + 1 / Math.max(2, uses.get(term) ?? 0) - Number(uses.get(term) === 1) / 2;
  const stretches = paragraphs.map((_, at) => new Set(paragraphs.slice(at, at + PARAGRAPHS).flat()));

  return objections.filter(({ url, quote, quoted }) => {
    if (url && !quoted && draft.cited.has(postKey(url))) return false;
    const keys = distinctTerms(quote)
      .sort((a, b) => rarity(b) - rarity(a))
      .slice(0, KEY_TERMS);
    return !stretches.some(
      (terms) => keys.filter((key) => terms.has(key)).length >= Math.max(1, ENOUGH * keys.length),
    );
  });
}
