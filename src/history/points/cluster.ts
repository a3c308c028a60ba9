import type { Vector } from "./vectors.ts";

/** The dot product of every two vectors, row by row. */
function likenesses(vectors: Vector[]): Float32Array {
  const size = vectors.length;
  const matrix = new Float32Array(size * size);
  const holders = new Map<string, { rows: number[]; weights: number[] }>();
  vectors.forEach((vector, row) => {
    const cells = matrix.subarray(row * size);
    for (const [feature, weight] of vector) {
      let held = holders.get(feature);
      if (!held) holders.set(feature, (held = { rows: [], weights: [] }));
      const { rows, weights } = held;
      for (let at = 0; at < rows.length; at++)
        (cells[rows[at] as number] as number) += weight * (weights[at] as number);
      rows.push(row);
      weights.push(weight);
    }
    for (let other = 0; other < row; other++) matrix[other * size + row] = cells[other] as number;
  });
  return matrix;
}

/**
 * Average-link clustering by a chain of nearest neighbours: groups are joined while their members are, on average,
 * at least `least` alike. Gives each group's indexes in order.
 */
export function cluster(vectors: Vector[], least: number): number[][] {
  const size = vectors.length;
  const matrix = likenesses(vectors);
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
