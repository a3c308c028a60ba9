import type { Query } from "../query/query.ts";
import { readsAsQuestion, widen } from "../query/question.ts";
import { findDocuments, type Found } from "./find.ts";
import { inOrder, type Ranked, rankDocuments } from "./rank.ts";
import { type IndexView, typeOf } from "./reader.ts";
import { findCorrections } from "./typos.ts";

export interface Matches {
  found: Found;
  ranked: Ranked[];
  widened: boolean;
}

/** A word in no more documents than this may be a typo that others made too. */
const RARE = 5;
/** For a query of this many terms, fewer results than this are little. For a shorter one, only none is. */
const MANY_TERMS = 5;
const ENOUGH = 3;

/** Looks for all the words together; or, for a question and where that finds little, for any of them. */
export async function matchWords(view: IndexView, query: Query, exact: boolean): Promise<Matches> {
  const wide = exact ? undefined : widen(query);
  if (wide && readsAsQuestion(query)) return matchAny(view, wide, []);
  let found = await findDocuments(view, query, exact);
  if (found.documents.length === 0 && !exact) found = await retryCorrected(view, found, RARE);
  // That many words stand somewhere in a long proposal tells nothing.
  const isLong = query.clauses.length >= MANY_TERMS;
  const specific = found.documents.filter((document) => !isLong || typeOf(view, document) !== "proposal");
  if (wide && specific.length < (isLong ? ENOUGH : 1)) return matchAny(view, wide, specific);
  return { found, ranked: await rankDocuments(view, found), widened: false };
}

/** The documents given, which have every word, stay ahead. */
async function matchAny(view: IndexView, wide: Query, ahead: number[]): Promise<Matches> {
  const found = await retryCorrected(view, await findDocuments(view, wide, false), 0);
  const ranked = await rankDocuments(view, found);
  for (const hit of ranked) if (ahead.includes(hit.document)) hit.tier = 1;
  return { found, ranked: inOrder(view, ranked), widened: true };
}

/** Tries again with the words corrected that are in no more documents than this. Only now are word lists fetched. */
async function retryCorrected(view: IndexView, found: Found, rare: number): Promise<Found> {
  const { query, tallies } = found;
  const corrections = await Promise.all(
    query.clauses.map(async ({ word, optional }, at) => {
      const { exactCount = 0, grades = [] } = tallies[at] ?? {};
      if (word === null || exactCount > rare || (optional && grades.some(Boolean))) return [];
      return findCorrections(view, word, exactCount);
    }),
  );
  if (corrections.flat().length === 0) return found;
  const notes = corrections.flatMap((words, at) =>
    words.length > 0 ? `Also looked for ${words.join(" or ")} in place of ${query.clauses[at]?.word}.` : [],
  );
  const corrected: Query = {
    ...query,
    clauses: query.clauses.map((clause, at) => ({
      ...clause,
      close: [...clause.close, ...(corrections[at] ?? []).map((word) => [word])],
    })),
    problems: [...query.problems, ...notes],
  };
  const again = await findDocuments(view, corrected, false);
  return again.documents.length > 0 ? again : found;
}
