import { Field, FIELD_COUNT, searchedFields } from "../query/fields.ts";
import { dateRule, meetsTagRules, tagRules } from "../query/filters.ts";
import { toSlot } from "./format.ts";
import { visitForm } from "./postings.ts";
import type { Query } from "../query/query.ts";
import type { IndexView } from "./reader.ts";
import { type Tally, tallyClause, tallyForms } from "./tally.ts";

export interface Found {
  query: Query;
  /** The numbers of the documents that match, ascending. */
  documents: number[];
  /** One for each of the query's clauses. */
  tallies: Tally[];
  /** Whether a document meets the filters, phrases and exclusions, whatever other words it has. */
  admits(document: number): boolean;
}

/** Decides what matches. `matchesMessage` applies the same rules with no index. */
export async function findDocuments(view: IndexView, query: Query, exactOnly: boolean): Promise<Found> {
  const fields = searchedFields(query);
  const [tallies, excluded, meetsFilters] = await Promise.all([
    Promise.all(query.clauses.map((clause) => tallyClause(view, fields, clause, exactOnly))),
    tallyForms(
      view,
      fields,
      query.excluded.flatMap(({ exact }) => exact),
    ),
    loadFilters(view, query),
  ]);
  const required = tallies.filter((_, at) => !query.clauses[at]?.optional);
  const phrases = tallies.filter((_, at) => query.clauses[at]?.quoted);
  const admits = (document: number): boolean =>
    !excluded.grades[document] && phrases.every(({ grades }) => grades[document]) && meetsFilters(document);
  const documents: number[] = [];
  for (let document = 0; document < view.types.length; document++) {
    if (!required.every(({ grades }) => grades[document])) continue;
    if (tallies.length > 0 && !tallies.some((tally) => isInOwnText(tally, document))) continue;
    if (admits(document)) documents.push(document);
  }
  return { query, documents, tallies, admits };
}

/** A thread's title may help a reply to match, but is not enough: it would find every reply. */
function isInOwnText({ counts }: Tally, document: number): boolean {
  const first = toSlot(document, Field.title);
  for (let field = 0; field < FIELD_COUNT; field++)
    if (field !== Field.subject && counts[first + field]) return true;
  return false;
}

async function loadFilters(view: IndexView, { filters }: Query): Promise<(document: number) => boolean> {
  if (filters.length === 0) return () => true;
  const rules = tagRules(filters);
  const holders = new Map(
    [...rules.required, rules.forbidden].flat(2).map((tag) => [tag, new Set<number>()]),
  );
  await Promise.all([...holders].map(([tag, slots]) => visitForm(view, [tag], (slot) => slots.add(slot))));
  const inRange = dateRule(filters);
  return (document) =>
    inRange(view.days[document] ?? null) &&
    meetsTagRules(rules, (tag) => holders.get(tag)?.has(toSlot(document, Field.title)) === true);
}
