import { groupBy } from "../../../db/model/groups.ts";
import type { Passage } from "../../../db/model/history.ts";
import { rarity, termsOf } from "../../history/ideas/terms.ts";
import { postKey, type ReadDraft } from "./read-draft.ts";

/** An answer is looked for in this many paragraphs in a row. */
const PARAGRAPHS = 3;
const KEY_TERMS = 10;
/** The share of the key terms that an answer uses: with nothing else to go on, and beside the words of the title. */
const ENOUGH = { alone: 0.5, withTitle: 0.3 };

function distinctTerms(text: string): string[] {
  return [...new Set(termsOf(text))];
}

/**
 * Gives the test of whether a draft takes up a point, or one passage. Their key terms are those that they use most,
 * and the rest of the discussion least. A term that only one passage has is more its author's style than its subject.
 */
export function addressTest(
  discussion: Passage[],
  draft: ReadDraft,
): (passages: Passage[], title?: string) => boolean {
  const termsIn = (passages: Passage[]): Map<string, string[]> =>
    groupBy(
      passages.flatMap(({ quote }) => distinctTerms(quote)),
      String,
    );
  const everywhere = termsIn(discussion);
  const paragraphs = draft.text.split("\n\n").map(distinctTerms);
  const stretches = paragraphs.map((_, at) => new Set(paragraphs.slice(at, at + PARAGRAPHS).flat()));
  const share = (terms: string[], stretch: Set<string>): number =>
    terms.filter((term) => stretch.has(term)).length / Math.max(1, terms.length);

  return (passages, title = "") => {
    const keys = [...termsIn(passages)]
      .map(([term, { length }]) => {
        const uses = everywhere.get(term)?.length ?? length;
        return { term, weight: (rarity(term) * length ** 2) / (uses === 1 ? 4 : uses) };
      })
      .sort((a, b) => b.weight - a.weight)
      .slice(0, KEY_TERMS)
      .map(({ term }) => term);
    const isCited = passages.some(({ url, quoted }) => url && !quoted && draft.cited.has(postKey(url)));
    const named = title.split(" and ").map(distinctTerms);
    // A long post makes several points, so a link to it settles only a lone passage.
    if (isCited && title === "") return true;
    return stretches.some((stretch) => {
      const isNamed = named.some((terms) => share(terms, stretch) > 0.6);
      return share(keys, stretch) >= (!isNamed ? ENOUGH.alone : isCited ? 0 : ENOUGH.withTitle);
    });
  };
}
