import type { Vector } from "./vectors.ts";

/** One shared word is often chance, so the greatest part of a likeness counts for this much less. */
const CHANCE = 0.4;

/** What share of the likeness of the vectors at two indexes counts. */
export type Discount = (a: number, b: number) => number;

/** How alike every two vectors are, row by row. */
function likenesses(vectors: Vector[], discount: Discount): Float32Array {
  const size = vectors.length;
  const matrix = new Float32Array(size * size);
  const [sums, greatest] = [new Float32Array(size), new Float32Array(size)];
  const holders = new Map<string, { rows: number[]; weights: number[] }>();
  vectors.forEach((vector, row) => {
    for (const [feature, weight] of vector) {
      let held = holders.get(feature);
      if (!held) holders.set(feature, (held = { rows: [], weights: [] }));
      const { rows, weights } = held;
      for (let at = 0; at < rows.length; at++) {
        const other = rows[at] as number;
        const part = weight * (weights[at] as number);
        (sums[other] as number) += part;
        if (part > (greatest[other] as number)) greatest[other] = part;
      }
      rows.push(row);
      weights.push(weight);
    }
    for (let other = 0; other < row; other++) {
      const likeness = (sums[other] as number) - CHANCE * (greatest[other] as number);
      matrix[row * size + other] = matrix[other * size + row] = likeness * discount(row, other);
      sums[other] = greatest[other] = 0;
    }
  });
  return matrix;
}

/**
 * Average-link clustering by a chain of nearest neighbours: groups are joined while their members are, on average,
 * at least `least` alike. Gives each group's indexes in order.
 */
export function cluster(vectors: Vector[], least: number, discount: Discount = () => 1): number[][] {
  const size = vectors.length;
  const matrix = likenesses(vectors, discount);
  const at = (row: number, column: number): number => matrix[row * size + column] as number;
  const members = vectors.map((_, index) => [index]);
  const open = new Set(members.keys());
  const chain: number[] = [];
  while (open.size > 0) {
    if (chain.length === 0) chain.push(open.values().next().value as number);
    const [last, before] = [chain.at(-1) as number, chain.at(-2)];
    let [nearest, most] = before === undefined ? [-1, least] : [before, at(last, before)];
    for (const other of open)
      if (other !== last && at(last, other) > most) [nearest, most] = [other, at(last, other)];
    if (nearest >= 0 && nearest !== before) {
      chain.push(nearest);
      continue;
    }
    open.delete(last);
    chain.splice(-2);
    if (nearest < 0) continue;
    const [kept, joined] = [members[nearest] as number[], (members[last] as number[]).splice(0)];
    const share = joined.length / (kept.length + joined.length);
    for (const other of open) {
      const mean = at(nearest, other) * (1 - share) + at(last, other) * share;
      matrix[nearest * size + other] = matrix[other * size + nearest] = mean;
    }
    kept.push(...joined);
  }
  return members.filter(({ length }) => length > 0).map((group) => group.sort((a, b) => a - b));
}
