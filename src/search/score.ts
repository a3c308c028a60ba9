import { Field } from "../query/fields.ts";
import { RESULT_TYPES, type ResultType } from "../query/filters.ts";
import { toSlot } from "./format.ts";
import type { IndexView } from "./reader.ts";
import type { Tally } from "./tally.ts";

const FIELD_BOOSTS: [Field, number][] = [
  [Field.title, 2],
  [Field.subject, 0.5],
  [Field.prose, 1],
  [Field.code, 0.7],
  [Field.quotedProse, 0.6],
  [Field.quotedCode, 0.5],
];
const TYPE_BOOSTS: Record<ResultType, number> = { proposal: 1.5, idea: 0.9, message: 1, example: 0.8 };
/** What neighbouring words and capitals add, beside a clause's 1. */
const BONUS_WEIGHT = 0.5;

/** BM25+ calls these k, b and δ: how soon repeats stop counting, how much length does, and what any use is worth. */
const SATURATION = 1.2;
const LENGTH_EFFECT = 0.7;
const FLOOR = 0.5;

function rarity({ grades, exactCount }: Tally): number {
  const holders = exactCount || grades.reduce((sum, grade) => sum + Math.sign(grade), 0);
  return Math.log(1 + (grades.length - holders + 0.5) / (holders + 0.5));
}

function frequency(count: number, relativeLength: number): number {
  const damping = SATURATION * (1 - LENGTH_EFFECT + LENGTH_EFFECT * relativeLength);
  return FLOOR + (count * (SATURATION + 1)) / (count + damping);
}

function scoreFields({ counts }: Tally, document: number, relativeLength: number): number {
  let score = 0;
  for (const [field, boost] of FIELD_BOOSTS) {
    const count = counts[toSlot(document, field)];
    // Titles are all of about one length; the rest of a document counts as one text.
    if (count) score += boost * frequency(count, field <= Field.subject ? 1 : relativeLength);
  }
  return score;
}

/** BM25+, summed over the fields. The tallies after the first `required` are bonuses. */
export function scoreDocuments(
  view: IndexView,
  documents: number[],
  tallies: Tally[],
  required: number,
): Map<number, number> {
  const average = view.lengths.reduce((sum, length) => sum + length, 0) / view.lengths.length;
  const terms = tallies.map((tally, at) => ({
    tally,
    weight: rarity(tally) * (at < required ? 1 : BONUS_WEIGHT),
  }));
  return new Map(
    documents.map((document) => {
      const relativeLength = (view.lengths[document] ?? 0) / average;
      let score = 0;
      for (const { tally, weight } of terms) score += weight * scoreFields(tally, document, relativeLength);
      return [document, score * TYPE_BOOSTS[RESULT_TYPES[view.types[document] ?? 0] ?? "message"]];
    }),
  );
}
