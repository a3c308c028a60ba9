import { searchedFields } from "../query/fields.ts";
import { exactForms } from "../query/forms.ts";
import { hasFilter, isEmptyQuery, parseQuery, wordPairs } from "../query/query.ts";
import { groupRanked } from "./groups.ts";
import { matchWords } from "./match-words.ts";
import { addMeaning } from "./meaning/fuse.ts";
import type { Embed } from "./embedding/vectors.ts";
import type { SearchIndex } from "./reader.ts";
import { loadGroup, type Group } from "./results.ts";

export interface SearchOptions {
  /** Leave out prefixes, inflections, corrections and other spellings, and never widen. */
  exact?: boolean;
  /** How many groups to give, and how many to pass over first. */
  limit?: number;
  offset?: number;
  hitsPerGroup?: number;
  /** The sentence model, if meaning is to count. */
  embed?: Embed;
}

export interface SearchResults {
  /** These three count everything that matched, shown or not. */
  hitCount: number;
  exactCount: number;
  groupCount: number;
  groups: Group[];
  /** What was ignored, corrected or widened, in sentences. */
  notes: string[];
  /** A result need not have every word. */
  widened: boolean;
}

const WIDENED = "The search was widened to any of its words, with ideas, points and the specification first.";

/** The one search that the site and the command both run. No query makes it throw. */
export async function search(
  index: SearchIndex,
  text: string,
  options: SearchOptions = {},
): Promise<SearchResults> {
  const { exact = false, limit = 10, offset = 0, hitsPerGroup = 2, embed } = options;
  const typed = parseQuery(text);
  if (isEmptyQuery(typed))
    return { hitCount: 0, exactCount: 0, groupCount: 0, groups: [], notes: typed.problems, widened: false };
  const view = await index.view(hasFilter(typed, "in", "quote"));
  const matches = await matchWords(view, typed, exact);
  const { ranked, notes } =
    embed && !exact ? await addMeaning(view, typed, matches, embed) : { ...matches, notes: [] };

  const { query, tallies } = matches.found;
  const groups = groupRanked(view, ranked);
  const fields = searchedFields(query);
  const wanted = {
    exact: query.clauses.map(exactForms),
    all: tallies.map(({ forms }) => forms),
    pairs: wordPairs(query).map(({ form }) => form),
  };
  const shown = groups.slice(offset, offset + limit);
  return {
    hitCount: ranked.length,
    exactCount: ranked.filter((each) => each.exact).length,
    groupCount: groups.length,
    groups: await Promise.all(shown.map((group) => loadGroup(view, group, hitsPerGroup, fields, wanted))),
    notes: [...query.problems, ...(matches.widened ? [WIDENED] : []), ...notes],
    widened: matches.widened,
  };
}
