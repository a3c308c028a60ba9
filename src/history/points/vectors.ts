import type { TermWeights } from "./term-weights.ts";
import type { Word } from "./words.ts";

/** A weight for each feature: a term, or two terms side by side. */
export type Vector = Map<string, number>;

export interface Said {
  person: string;
  words: Word[];
}

const UNSHARED = 0.3;

function countFeatures(words: Word[]): Vector {
  const counts: Vector = new Map();
  let before = "";
  for (const { text, term } of words) {
    if (text === "-") continue;
    if (term) counts.set(term, (counts.get(term) ?? 0) + 1);
    if (term && before) counts.set(`${before} ${term}`, 1);
    before = term;
  }
  return counts;
}

/**
 * TF-IDF over one debate, with each term weighed also by how seldom programmers use it at all. What only one person
 * says is that person's style, and has no weight.
 */
export function weighDebate(
  debate: Said[],
  { weightOf }: TermWeights,
): { vectors: Vector[]; vectorOf: (words: Word[]) => Vector } {
  const counted = debate.map(({ words }) => countFeatures(words));
  const uses = new Map<string, { count: number; person: string | null }>();
  counted.forEach((counts, index) => {
    const { person } = debate[index] as Said;
    for (const feature of counts.keys()) {
      const use = uses.get(feature);
      if (!use) uses.set(feature, { count: 1, person });
      else [use.count, use.person] = [use.count + 1, use.person === person ? person : null];
    }
  });
  function weigh(counts: Vector): Vector {
    const vector: Vector = new Map();
    let squares = 0;
    for (const [feature, count] of counts) {
      const use = uses.get(feature);
      const idf = Math.log((debate.length + 4) / ((use?.count ?? 0) + 2));
      const weight = (1 + Math.log(count)) * idf * weightOf(feature);
      if (use?.person === null) vector.set(feature, weight);
      // Words that nobody shares still show that the text is partly about something else.
      squares += weight ** 2 * (use?.person === null ? 1 : feature.includes(" ") ? 0 : UNSHARED);
    }
    return scaled(vector, 1 / Math.sqrt(squares));
  }
  return { vectors: counted.map(weigh), vectorOf: (words) => weigh(countFeatures(words)) };
}

function scaled(vector: Vector, factor: number): Vector {
  for (const [feature, weight] of vector) vector.set(feature, weight * factor);
  return vector;
}

export function addTo(sum: Vector, vector: Vector, factor = 1): Vector {
  for (const [feature, weight] of vector) sum.set(feature, (sum.get(feature) ?? 0) + weight * factor);
  return sum;
}

export function dot(a: Vector, b: Vector): number {
  if (a.size > b.size) return dot(b, a);
  let sum = 0;
  for (const [feature, weight] of a) sum += weight * (b.get(feature) ?? 0);
  return sum;
}

/** Scales a vector to length 1, in place. */
export function normalise(vector: Vector): Vector {
  return scaled(vector, 1 / Math.sqrt(dot(vector, vector)));
}

/** The mean dot product of two different vectors. */
export function usualLikeness(vectors: Vector[]): number {
  const sum = vectors.reduce((all, vector) => addTo(all, vector), new Map() as Vector);
  const withThemselves = vectors.reduce((all, vector) => all + dot(vector, vector), 0);
  return (dot(sum, sum) - withThemselves) / Math.max(1, vectors.length * (vectors.length - 1));
}
