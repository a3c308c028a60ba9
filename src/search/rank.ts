import { pepNumbers } from "../base/pep-numbers.ts";
import { searchedFields } from "../query/fields.ts";
import type { Found } from "./find.ts";
import type { Form } from "../query/forms.ts";
import { type Query, wordPairs } from "../query/query.ts";
import type { IndexView } from "./reader.ts";
import { scoreDocuments } from "./score.ts";
import { shortlist } from "./shortlist.ts";
import { EXACT, type Tally, tallyForms } from "./tally.ts";
import { marked, PEP_MARK, PROPER_MARK } from "../query/tokens.ts";

export interface Ranked {
  document: number;
  /** Every clause is there in an exact form. */
  exact: boolean;
  score: number;
}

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
  const scores =
    all.length > 0
      ? scoreDocuments(view, shortlist(view, documents, tallies), all, tallies.length)
      : undefined;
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
