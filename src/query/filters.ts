import type { Verdict } from "../../db/model/results.ts";
import { tokenize } from "./tokens.ts";

export const RESULT_TYPES = ["message", "proposal", "idea", "example", "section", "point"] as const;
export type ResultType = (typeof RESULT_TYPES)[number];

export const VERDICTS: readonly Verdict[] = ["clean", "errors", "incomplete", "syntax", "failed"];

export const FILTER_NAMES = [
  "author",
  "pep",
  "source",
  "before",
  "after",
  "has",
  "verdict",
  "in",
  "is",
] as const;
export type FilterName = (typeof FILTER_NAMES)[number];

/** The filters that take one of a few values. */
const CHOICES: Partial<Record<FilterName, readonly string[]>> = {
  has: ["code"],
  verdict: VERDICTS,
  in: ["code", "quote"],
  is: RESULT_TYPES,
};

export interface Filter {
  name: FilterName;
  /** In its one spelling: a PEP's bare number, a whole ISO day. */
  value: string;
  negated: boolean;
}

/** Reads a filter, or says in a sentence what is wrong with it. */
export function readFilter(name: FilterName, written: string, negated: boolean): Filter | string {
  const value = readValue(name, written.trim());
  const reversible = name !== "in" && name !== "before" && name !== "after";
  if (negated && !reversible) return `-${name}:${written} was ignored: ${name}: cannot be negated.`;
  if (value !== undefined) return { name, value, negated };
  return `${name}:${written} was ignored: ${name}: takes ${describeValues(name)}.`;
}

function describeValues(name: FilterName): string {
  if (name === "pep") return "a number, such as 589";
  if (name === "before" || name === "after") return "a date, such as 2022, 2022-03 or 2022-03-14";
  return CHOICES[name]?.join(", ").replace(/, (?=\w+$)/, " or ") ?? "a name";
}

function readValue(name: FilterName, written: string): string | undefined {
  if (name === "pep") return /^(?:pep[- ]?)?0*(\d{1,5})$/i.exec(written)?.[1];
  if (name === "before" || name === "after") return readDay(written);
  const choices = CHOICES[name];
  if (!choices) return tokenize(written).length > 0 ? written : undefined;
  // "verdict:error" and "in:quotes" are plain enough.
  const singular = (word: string): string => word.toLowerCase().replace(/s$/, "");
  return choices.find((choice) => singular(choice) === singular(written));
}

function readDay(written: string): string | undefined {
  const [, year, month = "1", date = "1"] = /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?$/.exec(written) ?? [];
  const day = `${year}-${month.padStart(2, "0")}-${date.padStart(2, "0")}`;
  return year && new Date(day).toJSON()?.startsWith(day) ? day : undefined;
}

/** The index terms that stand for a filter's value: one for each word, so that `author:ada` finds Ada Byron. */
export function tagsFor(name: FilterName, value: string): string[] {
  return tokenize(value).map(({ word }) => `#${name}:${word}`);
}

/** What the filters that are matched by tag come to. A list of tags is met by a document that has them all. */
export interface TagRules {
  /** One of each inner list must be met: values of one filter are alternatives. */
  required: string[][][];
  forbidden: string[][];
}

export function tagRules(filters: Filter[]): TagRules {
  const tagged = filters.filter(({ name }) => name !== "in" && name !== "before" && name !== "after");
  const toTags = ({ name, value }: Filter): string[] => tagsFor(name, value);
  return {
    required: FILTER_NAMES.map((name) =>
      tagged.filter((filter) => filter.name === name && !filter.negated).map(toTags),
    ).filter((alternatives) => alternatives.length > 0),
    forbidden: tagged.filter(({ negated }) => negated).map(toTags),
  };
}

export function meetsTagRules({ required, forbidden }: TagRules, has: (tag: string) => boolean): boolean {
  const meets = (tags: string[]): boolean => tags.every(has);
  return required.every((alternatives) => alternatives.some(meets)) && !forbidden.some(meets);
}

const DAY_MS = 86_400_000;

/** Days since 1970, in UTC. */
export function dayNumber(date: string | null): number | null {
  return date === null ? null : Math.floor(Date.parse(date) / DAY_MS);
}

/** `after:` includes its day and `before:` does not. What has no date meets neither. */
export function dateRule(filters: Filter[]): (day: number | null) => boolean {
  const days = (wanted: FilterName): number[] =>
    filters.flatMap(({ name, value }) => (name === wanted ? (dayNumber(value) ?? []) : []));
  const first = Math.max(...days("after"));
  const end = Math.min(...days("before"));
  if (first === -Infinity && end === Infinity) return () => true;
  return (day) => day !== null && day >= first && day < end;
}
