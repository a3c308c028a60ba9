import { pepNumbers } from "../base/pep-numbers.ts";
import { searchedFields } from "../query/fields.ts";
import type { ResultType } from "../query/filters.ts";
import type { Form } from "../query/forms.ts";
import { type Query, wordPairs } from "../query/query.ts";
import { marked, PEP_MARK, PROPER_MARK } from "../query/tokens.ts";
import type { Found } from "./find.ts";
import { type IndexView, typeOf } from "./reader.ts";
import { byField, pooled, scorer } from "./score.ts";
import { EXACT, type Tally, tallyForms } from "./tally.ts";

export interface Ranked {
  document: number;
  /** Every clause is there in an exact form. */
  exact: boolean;
  /** Everything of a higher tier comes first, whatever its score. */
  tier: number;
  score: number;
  /** How the passage begins for whose meaning it was found. */
  opening?: string;
}

const TYPE_BOOSTS: Record<ResultType, number> = {
  proposal: 1.5,
  idea: 0.9,
  message: 1,
  example: 0.8,
  section: 1,
  point: 0.8,
};
/** What settles a matter comes before what was said about it. A whole proposal has nearly any word. */
const WIDENED_BOOSTS: Record<ResultType, number> = {
  proposal: 0.8,
  idea: 2,
  message: 1,
  example: 0.6,
  section: 2,
  point: 2,
};
/** Whoever types "PEP 589" wants the PEP before what was said of it. */
const NAMED_BOOST = 2;
/** The positions of a word in more documents than this cost more to fetch than they tell. */
const TOO_COMMON = 1500;

/** Forms that a document need not have, but is the better for: the query's words side by side, or capitalised. */
function bonusForms(query: Query, tallies: Tally[]): Form[] {
  const isRare = ({ exactCount }: Tally): boolean => exactCount <= TOO_COMMON;
  return [
    ...wordPairs(query)
      .filter(({ at }) => tallies.slice(at, at + 2).every(isRare))
      .map(({ form }) => form),
    ...query.clauses.flatMap(({ word, capitalised }) =>
      word && capitalised ? [[marked(word, PROPER_MARK)]] : [],
    ),
  ];
}

/** Tells whether a group is a proposal that the query names by its number. */
function namedBy({ clauses }: Query): (group: string) => boolean {
  const terms = new Set(clauses.flatMap(({ exact }) => exact.flat()));
  return (group) =>
    group.startsWith("pep-") &&
    pepNumbers([group]).some((number) => terms.has(marked(String(number), PEP_MARK)));
}

/** An idea or a point takes its subject for granted, so half of its score is its proposal's. */
function widenedScorer(view: IndexView, score: (document: number) => number): (document: number) => number {
  const proposals = new Map<string | undefined, number>();
  view.groups.forEach((group, document) => {
    if (typeOf(view, document) === "proposal") proposals.set(group, score(document));
  });
  return (document) => {
    const [type, own] = [typeOf(view, document), score(document)];
    const context = type === "idea" || type === "point" ? proposals.get(view.groups[document]) : undefined;
    return ((own + (context ?? own)) / 2) * WIDENED_BOOSTS[type];
  };
}

/** By tier, then by score. Equals, as in a query of filters alone, go newest first. */
export function inOrder(view: IndexView, ranked: Ranked[]): Ranked[] {
  const day = ({ document }: Ranked): number => view.days[document] ?? 0;
  const type = ({ document }: Ranked): number => view.types[document] ?? 0;
  return ranked.sort((a, b) => b.tier - a.tier || b.score - a.score || day(b) - day(a) || type(a) - type(b));
}

/** Exact matches are a tier above close ones, except in a widened search. */
export async function rankDocuments(view: IndexView, found: Found): Promise<Ranked[]> {
  const { query, documents, tallies } = found;
  const forms = documents.length > 1 ? bonusForms(query, tallies) : [];
  const bonuses = await Promise.all(forms.map((form) => tallyForms(view, searchedFields(query), [form])));
  const widened = query.clauses.some(({ optional }) => optional);
  const plain = scorer(view, tallies, bonuses, widened ? pooled : byField);
  const score = widened
    ? widenedScorer(view, plain)
    : (document: number) => plain(document) * TYPE_BOOSTS[typeOf(view, document)];
  const isNamed = namedBy(query);
  const ranked = documents.map((document) => {
    const exact = tallies.every(({ grades }) => grades[document] === EXACT);
    const boost = isNamed(view.groups[document] ?? "") ? NAMED_BOOST : 1;
    return { document, exact, tier: Number(exact && !widened), score: score(document) * boost };
  });
  return inOrder(view, ranked);
}
