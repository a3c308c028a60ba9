import { splitSentences } from "../sentences.ts";
import type { IdeaProfile } from "./profile.ts";
import { pairsOf, termsOf } from "./terms.ts";

/** A text as ideas are looked for in it. */
export interface Wording {
  /** Its terms and pairs. */
  all: Set<string>;
  sentences: Set<string>[];
}

/** Evidence from which a text raises an idea, in a thread on the idea's own proposal. */
export const ENOUGH_EVIDENCE = 1.8;
const ANCHOR = 2;
const PHRASE = 0.4;
const MOST_FROM_ENTRY = 1.4;
/** A longer entry shares more words with any text, so each counts for less. */
const USUAL_ENTRY_PAIRS = 50;

export function readWording(text: string): Wording {
  const sentences = splitSentences(text).map(({ start, end }) => termsOf(text.slice(start, end)));
  return {
    all: new Set(sentences.flatMap((terms) => [...terms, ...pairsOf(terms)])),
    sentences: sentences.map((terms) => new Set(terms)),
  };
}

export function hasAnchor(idea: IdeaProfile, terms: ReadonlySet<string>): boolean {
  return idea.anchors.some((anchor) => terms.has(anchor));
}

/** The share of the idea's title that the terms hold, by weight. */
export function titleShare(idea: IdeaProfile, terms: ReadonlySet<string>): number {
  let held = 0;
  let total = 0;
  for (const [term, weight] of idea.weights) {
    total += weight;
    if (terms.has(term)) held += weight;
  }
  return total === 0 ? 0 : held / total;
}

/** How strongly a text's own words point to an idea: by its code, by its title, and by the words of its entry. */
export function weighEvidence(idea: IdeaProfile, { all, sentences }: Wording): number {
  const anchored = hasAnchor(idea, all);
  const share = titleShare(idea, all);
  if (share === 0 && !anchored) return 0;
  const closest = Math.max(0, ...sentences.map((terms) => titleShare(idea, terms)));
  const weight = idea.weights.reduce((sum, [, each]) => sum + each, 0);
  const held = idea.weights.filter(([term]) => all.has(term)).length;
  const fullTitle = held > 1 ? Math.min(2.2, 0.8 + 0.5 * weight) : 0.9 * Math.min(1, weight);
  const title = ((share + 2 * closest) / 3) ** 1.5 * fullTitle;
  const phrases = Math.min(2, countHeld(idea.phrases, all));
  const dilution = Math.min(1, Math.sqrt(USUAL_ENTRY_PAIRS / (idea.pairs.length || 1)));
  const entry = (0.22 * countHeld(idea.words, all) + 0.25 * countHeld(idea.pairs, all)) * dilution;
  return (anchored ? ANCHOR : 0) + title + PHRASE * phrases + Math.min(MOST_FROM_ENTRY, entry);
}

function countHeld(wanted: readonly string[], terms: ReadonlySet<string>): number {
  let count = 0;
  for (const term of wanted) if (terms.has(term)) count++;
  return count;
}
