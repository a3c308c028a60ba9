import { type Filter, FILTER_NAMES, readFilter } from "./filters.ts";
import { type Clause, readClause } from "./forms.ts";

export interface Query {
  /** All of these must be found. */
  clauses: Clause[];
  /** None of these may be. */
  excluded: Clause[];
  filters: Filter[];
  /** What was ignored and why, in sentences. */
  problems: string[];
}

/** One stretch of a query as it was typed. */
export interface QueryPart {
  written: string;
  negated: boolean;
  name: Filter["name"] | undefined;
  value: string;
  quoted: boolean;
}

const LONGEST_QUERY = 1000;
const MOST_CLAUSES = 24;
/** Shorter words run together by accident, as "in" and "to" do. */
const SHORTEST_JOINED = 3;

const NAME = FILTER_NAMES.join("|");
/** It may lack its closing mark. */
const PHRASE = String.raw`["“„]([^"“”]*)["“”]?`;
/** `pep 589`, `int | None` and `x := y` are each one term, spaces and all. */
const TERM = String.raw`(?:pep +(?=#?\d+\b))?\S+(?: +(?:->|:?=|==|[|&]) +(?!(?:${NAME}):)[^\s"“„-]\S*)*`;
const PART = new RegExp(String.raw`(-(?=[^\s>-]))?(?:(${NAME}):(?=\S))?(?:${PHRASE}|(${TERM}))`, "giu");

export function splitQuery(text: string): QueryPart[] {
  return [...text.slice(0, LONGEST_QUERY).matchAll(PART)].map(([written, minus, name, phrase, bare]) => ({
    written,
    negated: minus !== undefined,
    name: FILTER_NAMES.find((known) => known === name?.toLowerCase()),
    value: phrase ?? bare ?? "",
    quoted: phrase !== undefined,
  }));
}

/** Reads any text as a query, and never throws. docs/search.md describes the language. */
export function parseQuery(text: string): Query {
  const query: Query = { clauses: [], excluded: [], filters: [], problems: [] };
  if (text.length > LONGEST_QUERY)
    query.problems.push(`Only the first ${LONGEST_QUERY} characters were read.`);
  const parts = splitQuery(text);
  if (parts.length > MOST_CLAUSES) query.problems.push(`Only the first ${MOST_CLAUSES} terms were used.`);
  for (const { written, negated, name, value, quoted } of parts.slice(0, MOST_CLAUSES)) {
    if (name) {
      const filter = readFilter(name, value, negated);
      if (typeof filter === "string") query.problems.push(filter);
      else query.filters.push(filter);
      continue;
    }
    const clause = readClause(value, quoted);
    if (clause) (negated ? query.excluded : query.clauses).push(clause);
    else query.problems.push(`${written} was ignored: it holds no word or operator.`);
  }
  joinNeighbours(query);
  return query;
}

/** Lets `typed dict` find `TypedDict`: the joined word stands for both. */
function joinNeighbours(query: Query): void {
  for (const { at, form } of wordPairs(query)) {
    if (form.some((word) => word.length < SHORTEST_JOINED)) continue;
    for (const clause of query.clauses.slice(at, at + 2)) clause.joined.push(form.join(""));
  }
}

/** True when there is nothing to look for. Such a query matches nothing. */
export function isEmptyQuery({ clauses, excluded, filters }: Query): boolean {
  return clauses.length + excluded.length === 0 && filters.every(({ name }) => name === "in");
}

export function hasFilter({ filters }: Query, name: Filter["name"], value?: string): boolean {
  return filters.some((each) => each.name === name && !each.negated && each.value === (value ?? each.value));
}

/** Each two plain words that were typed side by side, with the index of the first one's clause. */
export function wordPairs({ clauses }: Query): { at: number; form: [string, string] }[] {
  return clauses.flatMap(({ word }, at) => {
    const next = clauses[at + 1]?.word;
    return word && next ? { at, form: [word, next] as [string, string] } : [];
  });
}
