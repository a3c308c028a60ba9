import { searchedFields } from "../query/fields.ts";
import { findDocuments, type Found } from "./find.ts";
import { exactForms } from "../query/forms.ts";
import { groupRanked } from "./groups.ts";
import { hasFilter, isEmptyQuery, parseQuery, type Query, wordPairs } from "../query/query.ts";
import { rankDocuments } from "./rank.ts";
import type { IndexView, SearchIndex } from "./reader.ts";
import { loadGroup, type Group } from "./results.ts";
import { findCorrections } from "./typos.ts";

export interface SearchOptions {
  /** Leave out prefixes, inflections, corrections and other spellings. */
  exact?: boolean;
  /** How many groups to give, and how many to pass over first. */
  limit?: number;
  offset?: number;
  hitsPerGroup?: number;
}

export interface SearchResults {
  /** These three count everything that matched, shown or not. */
  hitCount: number;
  exactCount: number;
  groupCount: number;
  groups: Group[];
  /** What was ignored or corrected, in sentences. */
  notes: string[];
}

/** A word in no more documents than this may be a typo that others made too. */
const RARE = 5;

/** The one search that the site and the command both run. No query makes it throw. */
export async function search(
  index: SearchIndex,
  text: string,
  options: SearchOptions = {},
): Promise<SearchResults> {
  const { exact = false, limit = 10, offset = 0, hitsPerGroup = 2 } = options;
  let query = parseQuery(text);
  if (isEmptyQuery(query))
    return { hitCount: 0, exactCount: 0, groupCount: 0, groups: [], notes: query.problems };
  const view = await index.view(hasFilter(query, "in", "quote"));
  let found = await findDocuments(view, query, exact);
  if (found.documents.length === 0 && !exact) [query, found] = await retryCorrected(view, query, found);

  const ranked = await rankDocuments(view, query, found);
  const groups = groupRanked(view, ranked);
  const fields = searchedFields(query);
  const wanted = {
    exact: query.clauses.map(exactForms),
    all: found.tallies.map(({ forms }) => forms),
    pairs: wordPairs(query).map(({ form }) => form),
  };
  const shown = groups.slice(offset, offset + limit);
  return {
    hitCount: ranked.length,
    exactCount: ranked.filter((each) => each.exact).length,
    groupCount: groups.length,
    groups: await Promise.all(shown.map((group) => loadGroup(view, group, hitsPerGroup, fields, wanted))),
    notes: query.problems,
  };
}

/** Tries again with rare words corrected. The lists of words are fetched only now. */
async function retryCorrected(view: IndexView, query: Query, found: Found): Promise<[Query, Found]> {
  const corrections = await Promise.all(
    query.clauses.map(async ({ word }, at) => {
      const places = found.tallies[at]?.exactCount ?? 0;
      return word !== null && places <= RARE ? findCorrections(view, word, places) : [];
    }),
  );
  if (corrections.flat().length === 0) return [query, found];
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
  return again.documents.length > 0 ? [corrected, again] : [query, found];
}
