import { stemmer } from "stemmer";
import { type Field, FIELD_COUNT } from "../query/fields.ts";
import { type Clause, exactForms, type Form, joinedForms } from "../query/forms.ts";
import { type Visit, visitForm, visitPrefix } from "./postings.ts";
import type { IndexView } from "./reader.ts";

/** Where one clause is found, in the fields that are searched. */
export interface Tally {
  /** For each slot, how often; a close form counts for a fraction. */
  counts: Float32Array;
  /** For each document: 0 if absent, else `CLOSE` or `EXACT`. */
  grades: Uint8Array;
  /** How many documents have an exact form. */
  exactCount: number;
  /** Every form that was looked for, to highlight. */
  forms: Form[];
}

export const CLOSE = 1;
export const EXACT = 2;

/** Powers of two, so that sums do not depend on the order in which files arrive. */
const CLOSE_WEIGHT = 0.25;
const JOINED_WEIGHT = 4;

const SHORTEST_PREFIX = 3;
/** A word of three letters that is found this often is a whole word, and `the` should not find `theory`. */
const COMMON = 20;

function startTally(view: IndexView, fields: Field[], forms: Form[]) {
  const size = view.types.length;
  const tally: Tally = {
    counts: new Float32Array(size * FIELD_COUNT),
    grades: new Uint8Array(size),
    exactCount: 0,
    forms,
  };
  const counter =
    (grade: number, weight: number): Visit =>
    (slot, count) => {
      if (!fields.includes((slot % FIELD_COUNT) as Field)) return;
      const document = Math.floor(slot / FIELD_COUNT);
      (tally.counts[slot] as number) += count * weight;
      if (grade <= (tally.grades[document] ?? 0)) return;
      tally.grades[document] = grade;
      if (grade === EXACT) tally.exactCount++;
    };
  const add = (some: Form[], grade: number, weight: number): Promise<unknown> =>
    Promise.all(some.map((form) => visitForm(view, form, counter(grade, weight))));
  return { tally, counter, add };
}

export async function tallyForms(view: IndexView, fields: Field[], forms: Form[]): Promise<Tally> {
  const { tally, add } = startTally(view, fields, forms);
  await add(forms, EXACT, 1);
  return tally;
}

/** A clause's exact forms, and unless `exactOnly` its other spellings, longer words and inflections too. */
export async function tallyClause(
  view: IndexView,
  fields: Field[],
  clause: Clause,
  exactOnly: boolean,
): Promise<Tally> {
  const close = exactOnly ? [] : clause.close;
  const { tally, counter, add } = startTally(view, fields, [...exactForms(clause), ...close]);
  await Promise.all([
    add(clause.exact, EXACT, 1),
    add(joinedForms(clause.joined), EXACT, JOINED_WEIGHT),
    add(close, CLOSE, CLOSE_WEIGHT),
  ]);
  const { word } = clause;
  if (exactOnly || word === null || word.length < SHORTEST_PREFIX || /^\d+$/.test(word)) return tally;
  if (word.length === SHORTEST_PREFIX && tally.exactCount >= COMMON) return tally;

  const stem = stemmer(word);
  const counted = new Set(tally.forms.flatMap((form) => (form.length === 1 ? form : [])));
  const isRelated = (term: string): boolean =>
    !counted.has(term) && !term.includes(" ") && (term.startsWith(word) || stemmer(term) === stem);
  const related = await visitPrefix(view, rootOf(word, stem), isRelated, counter(CLOSE, CLOSE_WEIGHT));
  return { ...tally, forms: [...tally.forms, ...related.map((term) => [term])] };
}

/** What a word's inflections start with, unless that is so short that much of the index does too. */
function rootOf(word: string, stem: string): string {
  let length = 0;
  while (length < stem.length && stem[length] === word[length]) length++;
  return length > SHORTEST_PREFIX ? word.slice(0, length) : word;
}
