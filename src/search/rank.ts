import MiniSearch, { type AsPlainObject } from "minisearch";
import { pepNumbers } from "../text/pep-numbers.ts";
import { Field, searchedFields } from "./fields.ts";
import { RESULT_TYPES, type ResultType } from "./filters.ts";
import type { Found } from "./find.ts";
import { toSlot } from "./format.ts";
import type { Form } from "./forms.ts";
import { type Query, wordPairs } from "./query.ts";
import type { IndexView } from "./reader.ts";
import { EXACT, type Tally, tallyForms } from "./tally.ts";
import { marked, PEP_MARK, PROPER_MARK } from "./tokens.ts";

export interface Ranked {
  document: number;
  /** Every clause is there in an exact form. */
  exact: boolean;
  score: number;
}

const FIELD_BOOSTS = { title: 2, subject: 0.5, prose: 1, code: 0.7, quotedProse: 0.6, quotedCode: 0.5 };
const TYPE_BOOSTS: Record<ResultType, number> = { proposal: 1.5, idea: 0.9, message: 1, example: 0.8 };
/** Whoever types "PEP 589" wants the PEP before what was said of it. */
const NAMED_BOOST = 2;
/** What neighbouring words and capitals add, beside a clause's 1. */
const BONUS_WEIGHT = 0.5;
/** The positions of a word in more documents than this cost more to fetch than they tell. */
const TOO_COMMON = 1500;

/**
 * MiniSearch is given only the documents that matched, from which it would misjudge how rare a term is. A vast
 * document count makes its own measure the same for every term, and the true one is passed as the term's boost.
 */
const VAST_COUNT = 1e300;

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

function rarity({ grades, exactCount }: Tally): number {
  const holders = exactCount || grades.reduce((sum, grade) => sum + Math.sign(grade), 0);
  return Math.log(1 + (grades.length - holders + 0.5) / (holders + 0.5));
}

/** MiniSearch's serialised form, with one term for each tally, named by its index. */
function toMiniSearch(view: IndexView, documents: number[], tallies: Tally[]): AsPlainObject {
  const average = view.lengths.reduce((sum, length) => sum + length, 0) / view.lengths.length;
  // Titles are all of about one length; the rest of a document counts as one text.
  const lengths = (length: number): number[] =>
    Object.values(Field).map((field) => (field <= Field.subject ? 1 : length));
  const countsIn = ({ counts }: Tally, field: Field): Record<string, number> => {
    const found: Record<string, number> = {};
    documents.forEach((document, index) => {
      const count = counts[toSlot(document, field)];
      if (count) found[index] = count;
    });
    return found;
  };
  return {
    serializationVersion: 2,
    documentCount: VAST_COUNT,
    nextId: documents.length,
    documentIds: Object.assign({}, documents),
    fieldIds: Field,
    fieldLength: Object.assign(
      {},
      documents.map((document) => lengths(view.lengths[document] ?? 0)),
    ),
    averageFieldLength: lengths(average),
    storedFields: {},
    index: tallies.map((tally, term) => [
      String(term),
      Object.fromEntries(Object.values(Field).map((field) => [field, countsIn(tally, field)])),
    ]),
  } as unknown as AsPlainObject;
}

/** Exact matches first, by BM25; then close ones. Equals, as in a query of filters alone, go newest first. */
export async function rankDocuments(
  view: IndexView,
  query: Query,
  { documents, tallies }: Found,
): Promise<Ranked[]> {
  const bonuses = documents.length > 1 ? bonusForms(query, tallies) : [];
  const all = [
    ...tallies,
    ...(await Promise.all(bonuses.map((form) => tallyForms(view, searchedFields(query), [form])))),
  ];
  const scores = all.length > 0 ? score(view, documents, all, tallies.length) : undefined;
  const isNamed = namedBy(query);
  const day = ({ document }: Ranked): number => view.days[document] ?? 0;
  const type = ({ document }: Ranked): number => view.types[document] ?? 0;
  return documents
    .map((document) => ({
      document,
      exact: tallies.every(({ grades }) => grades[document] === EXACT),
      score: (scores?.get(document) ?? 0) * (isNamed(view.groups[document] ?? "") ? NAMED_BOOST : 1),
    }))
    .sort(
      (a, b) =>
        Number(b.exact) - Number(a.exact) || b.score - a.score || day(b) - day(a) || type(a) - type(b),
    );
}

function score(
  view: IndexView,
  documents: number[],
  tallies: Tally[],
  required: number,
): Map<number, number> {
  const boosts = tallies.map((tally, term) => rarity(tally) * (term < required ? 1 : BONUS_WEIGHT));
  const index = MiniSearch.loadJS(toMiniSearch(view, documents, tallies), { fields: Object.keys(Field) });
  const results = index.search([...tallies.keys()].join(" "), {
    boost: FIELD_BOOSTS,
    boostTerm: (term) => boosts[Number(term)] ?? 0,
    boostDocument: (document: number) => TYPE_BOOSTS[RESULT_TYPES[view.types[document] ?? 0] ?? "message"],
  });
  // MiniSearch multiplies by the number of terms found, which would count a bonus twice.
  return new Map(results.map(({ id, score, queryTerms }) => [id as number, score / queryTerms.length]));
}
