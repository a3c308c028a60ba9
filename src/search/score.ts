import MiniSearch, { type AsPlainObject } from "minisearch";
import { Field } from "../query/fields.ts";
import { RESULT_TYPES, type ResultType } from "../query/filters.ts";
import { toSlot } from "./format.ts";
import type { IndexView } from "./reader.ts";
import type { Tally } from "./tally.ts";

const FIELD_BOOSTS = { title: 2, subject: 0.5, prose: 1, code: 0.7, quotedProse: 0.6, quotedCode: 0.5 };
const TYPE_BOOSTS: Record<ResultType, number> = { proposal: 1.5, idea: 0.9, message: 1, example: 0.8 };
/** What neighbouring words and capitals add, beside a clause's 1. */
const BONUS_WEIGHT = 0.5;

/**
 * MiniSearch is given only the documents that matched, from which it would misjudge how rare a term is. A vast
 * document count makes its own measure the same for every term, and the true one is passed as the term's boost.
 */
const VAST_COUNT = 1e300;

function rarity({ grades, exactCount }: Tally): number {
  const holders = exactCount || grades.reduce((sum, grade) => sum + Math.sign(grade), 0);
  return Math.log(1 + (grades.length - holders + 0.5) / (holders + 0.5));
}

/** MiniSearch's serialised form, with one term for each tally, named by its index. */
function toMiniSearch(view: IndexView, documents: number[], tallies: Tally[]): AsPlainObject {
  const average = view.lengths.reduce((sum, length) => sum + length, 0) / view.lengths.length;
  // Titles are all of about one length; the rest of a document counts as one text.
  const fields = Object.values(Field);
  const lengths = (length: number): number[] => fields.map((field) => (field <= Field.subject ? 1 : length));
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
      Object.fromEntries(fields.map((field) => [field, countsIn(tally, field)])),
    ]),
  } as unknown as AsPlainObject;
}

/** BM25, by MiniSearch. The tallies after the first `required` are bonuses. */
export function scoreDocuments(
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
