import { groupBy } from "../../db/model/groups.ts";
import { digest } from "../../db/digest.ts";
import type { IndexEntry } from "../../db/search-index.ts";
import { INDEX_VERSION } from "./freshness.ts";

export interface Segment {
  folder: string;
  layer: IndexEntry["layer"];
  entries: IndexEntry[];
}

/** "Lately" is judged by this many documents, so that a few mails with wild dates do not move it. */
const NEWEST = 16;
/** Every segment costs a search some requests, so neighbouring years share one while they fit in this. */
const SHARED_YEARS_SIZE = 25_000;

/** The first day of the week that holds the newest documents, with weeks counted from the first of the month. */
function startOfLatestWeek(entries: IndexEntry[]): string {
  const dates = entries.flatMap(({ layer, date }) => (layer === "threads" && date) || []).sort();
  const date = dates.at(-NEWEST) ?? "0000-01-01";
  const day = Number(date.slice(8, 10));
  return `${date.slice(0, 8)}${String(day - ((day - 1) % 7)).padStart(2, "0")}`;
}

/** The older the period the longer it is, since new messages are nearly always recent ones. */
function periodOf(date: string | null, week: string): string {
  if (date === null) return "undated";
  if (date >= week) return "latest";
  return date.slice(0, date >= week.slice(0, 7) ? 7 : 4);
}

function inKeyOrder(entries: IndexEntry[], keyOf: (entry: IndexEntry) => string): [string, IndexEntry[]][] {
  return [...groupBy(entries, keyOf)].sort(([a], [b]) => (a < b ? -1 : 1));
}

function shareYears(periods: [string, IndexEntry[]][]): [string, IndexEntry[]][] {
  const shared: [string, IndexEntry[]][] = [];
  for (const [period, entries] of periods) {
    const last = shared.at(-1);
    const fits = last && last[1].length + entries.length <= SHARED_YEARS_SIZE;
    if (fits && /^\d{4}$/.test(period)) last[1].push(...entries);
    else shared.push([period, entries]);
  }
  return shared;
}

/** Deals documents into segments. The result depends on what is in the store, not on the order that it came in. */
export function planSegments(all: IndexEntry[]): Segment[] {
  const week = startOfLatestWeek(all);
  return inKeyOrder(all, ({ layer }) => layer).flatMap(([, ofLayer]) => {
    const periods = inKeyOrder(ofLayer, ({ layer, date }) =>
      layer === "proposals" ? "all" : periodOf(date, week),
    );
    return shareYears(periods).map(([period, entries]) => {
      const { layer } = entries[0] as IndexEntry;
      const content = digest(INDEX_VERSION, entries.map((entry) => entry.digest).join(""));
      return { folder: `${layer}-${period}-${content}`, layer, entries };
    });
  });
}
