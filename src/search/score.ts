import { Field } from "../query/fields.ts";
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

function saturate(count: number): number {
  return FLOOR + (count * (SATURATION + 1)) / (count + SATURATION);
}

/** A clause's count in one field, as if the document were of average length. */
function countIn({ counts }: Tally, document: number, field: Field, relativeLength: number): number {
  // Titles are all of about one length; the rest of a document counts as one text.
  const length = field <= Field.subject ? 1 : 1 - LENGTH_EFFECT + LENGTH_EFFECT * relativeLength;
  return (counts[toSlot(document, field)] ?? 0) / length;
}

type Formula = (tally: Tally, document: number, relativeLength: number) => number;

/** Where every document has every word, the one that has them in more fields is the better. */
export const byField: Formula = (tally, document, relativeLength) => {
  let score = 0;
  for (const [field, boost] of FIELD_BOOSTS) {
    const count = countIn(tally, document, field, relativeLength);
    if (count) score += boost * saturate(count);
  }
  return score;
};

/** BM25F. Where words are optional, having one more of them must outweigh having one in more fields. */
export const pooled: Formula = (tally, document, relativeLength) => {
  let count = 0;
  for (const [field, boost] of FIELD_BOOSTS) count += boost * countIn(tally, document, field, relativeLength);
  return saturate(count);
};

/** Scores a document by BM25+. */
export function scorer(
  view: IndexView,
  clauses: Tally[],
  bonuses: Tally[],
  formula: Formula,
): (document: number) => number {
  const average = view.lengths.reduce((sum, length) => sum + length, 0) / view.lengths.length;
  const terms = [
    ...clauses.map((tally) => ({ tally, weight: rarity(tally) })),
    ...bonuses.map((tally) => ({ tally, weight: rarity(tally) * BONUS_WEIGHT })),
  ];
  return (document) => {
    const relativeLength = (view.lengths[document] ?? 0) / average;
    let score = 0;
    for (const { tally, weight } of terms) {
      if (tally.grades[document]) score += weight * formula(tally, document, relativeLength);
    }
    return score;
  };
}
