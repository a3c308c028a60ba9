import MiniSearch from "minisearch";
import { splitQuery } from "../query/query.ts";
import { splitIdentifier, tokenize } from "../query/tokens.ts";

/** A page that can be gone to by its name. `label` says what it is, and where. */
export type Title = [kind: keyof typeof KIND_BOOSTS, route: string, title: string, label: string];

/** Threads have a file of their own, which is far the larger, and which the search page does without. */
export const TITLE_FILES = { subjects: "titles.json", threads: "thread-titles.json" };

const KIND_BOOSTS = { topic: 4, proposal: 3, chapter: 2, idea: 1.2, thread: 1 };
const SHORTEST_TEXT = 2;
const SHORTEST_MISTYPED = 4;
/** Two letters in the wrong order count as two slips. */
const SHORTEST_TWICE_MISTYPED = 6;

function slipsAllowed(word: string): number {
  if (word.length < SHORTEST_MISTYPED || /\d/.test(word)) return 0;
  return word.length < SHORTEST_TWICE_MISTYPED ? 1 : 2;
}

/** `TypedDict` is also found by `typed` and `dict`. */
function titleWords(title: string): string[] {
  return tokenize(title).flatMap(({ word, written }) => [...new Set([word, ...splitIdentifier(written)])]);
}

/** Gives the titles that best fit what has been typed so far. A query with operators asks for a search, and gets none. */
export function createSuggester(titles: Title[]): (typed: string, limit: number) => Title[] {
  const catalogue = new MiniSearch<{ id: number; title: string }>({
    fields: ["title"],
    tokenize: titleWords,
    searchOptions: {
      tokenize: (typed) => tokenize(typed).map(({ word }) => word),
      combineWith: "AND",
      prefix: true,
      boostDocument: (id: number) => KIND_BOOSTS[(titles[id] as Title)[0]],
    },
  });
  catalogue.addAll(titles.map(([, , title], id) => ({ id, title })));
  return (typed, limit) => {
    const hasOperator = splitQuery(typed).some(({ name, negated, quoted }) => name || negated || quoted);
    if (typed.trim().length < SHORTEST_TEXT || hasOperator) return [];
    const asTyped = catalogue.search(typed);
    const found = asTyped.length > 0 ? asTyped : catalogue.search(typed, { fuzzy: slipsAllowed });
    return found.slice(0, limit).map(({ id }) => titles[id as number] as Title);
  };
}
