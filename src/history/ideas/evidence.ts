import { splitSentences } from "../prose/sentences.ts";
import type { IdeaProfile } from "./profile.ts";
import { pairsOf, rarity, termsOf } from "./terms.ts";

/** A text as ideas are looked for in it. */
export interface Wording {
  /** Its terms and pairs. */
  all: Set<string>;
  sentences: Set<string>[];
  /** Of all its terms and pairs as a vector of their rarities. */
  length: number;
}

/** Evidence from which a text raises an idea, in a thread on the idea's own proposal. */
export const ENOUGH_EVIDENCE = 1.5;
/** Such a title does not say what its entry is about. */
const VAGUE_TITLE = /^(?:other|various|alternat\w+|rejected|what about|the problem|do nothing)\b/i;
const ABOUT_NAMING = /\b(?:names?|naming|renam\w+)\b/i;
const NAMING_TERMS = termsOf("name rename call spell term terminology word bikeshed");
const ANCHOR = 2;
const PHRASE = 0.4;
const NAME = 1.1;
const LIKENESS = 14;
/** Any two texts on one proposal are this alike. */
const CHANCE_LIKENESS = 0.03;
/** A short text is like an entry by one word. */
const SHORTEST_VECTOR = 5;
const MOST_FROM_TITLE = 2.4;
const MOST_FROM_ENTRY = 1.9;

export function readWording(text: string): Wording {
  // A title says "the future import" where a post says `__future__`.
  const sentences = splitSentences(text).map(({ start, end }) =>
    termsOf(text.slice(start, end).replace(/\b__([a-z]+)__\b/g, "$& $1")),
  );
  const all = new Set(sentences.flatMap((terms) => [...terms, ...pairsOf(terms)]));
  const squares = [...all].reduce((sum, term) => sum + rarity(term) ** 2, 0);
  return {
    all,
    length: Math.max(SHORTEST_VECTOR, Math.sqrt(squares)),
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
export function weighEvidence(idea: IdeaProfile, wording: Wording): number {
  const { all, length } = wording;
  const anchored = hasAnchor(idea, all);
  const names = countHeld(idea.names, all);
  const share = titleShare(idea, all);
  const vague = VAGUE_TITLE.test(idea.title);
  if (share === 0 && !anchored && names === 0 && !vague) return 0;
  // Talk of a thing is not talk of what to call it.
  if (!anchored && names === 0 && ABOUT_NAMING.test(idea.title) && countHeld(NAMING_TERMS, all) === 0)
    return 0;
  const likeness =
    Math.max(
      ...idea.entry.map((vector) =>
        vector.reduce((sum, [term, weight]) => sum + (all.has(term) ? weight * rarity(term) : 0), 0),
      ),
    ) / length;
  // With little of the title, the likeness may be that of any two texts on the proposal.
  const trust = vague ? 1 : Math.min(1, 0.5 + share);
  const entry = NAME * names + LIKENESS * trust * Math.max(0, likeness - CHANCE_LIKENESS);
  const phrases = Math.min(2, countHeld(idea.phrases, all));
  return (
    (anchored ? ANCHOR : 0) +
    weighTitle(idea, wording, share) +
    PHRASE * phrases +
    Math.min(MOST_FROM_ENTRY, entry)
  );
}

/** A title shows either by most of its terms in one sentence, however common they are, or by its rare ones. */
function weighTitle(idea: IdeaProfile, { all, sentences }: Wording, share: number): number {
  const closest = Math.max(0, ...sentences.map((terms) => titleShare(idea, terms)));
  const cover = (share + 2 * closest) / 3;
  const total = idea.weights.reduce((sum, [, weight]) => sum + weight, 0);
  const held = idea.weights.filter(([term]) => all.has(term));
  const byMost = held.length > 1 ? cover ** 1.5 * (0.3 * Math.min(3, held.length) + 0.5 * total) : 0;
  const byRare =
    held.reduce((sum, [, weight]) => sum + weight ** 2, 0) * 0.65 * cover ** (held.length > 1 ? 0.3 : 0.8);
  return Math.min(MOST_FROM_TITLE, Math.max(byMost, byRare));
}

function countHeld(wanted: readonly string[], terms: ReadonlySet<string>): number {
  let count = 0;
  for (const term of wanted) if (terms.has(term)) count++;
  return count;
}
