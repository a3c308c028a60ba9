import type { Ranked } from "./rank.ts";
import type { IndexView } from "./reader.ts";

/** What a group's best hits count for. A thread that keeps returning to the words beats one that has them once. */
const HIT_WEIGHTS = [1, 0.15, 0.1, 0.05];

/** Each group's hits, best first; and the groups in order, by the tier of their best hit and then by score. */
export function groupRanked(view: IndexView, ranked: Ranked[]): Ranked[][] {
  const groups = new Map<string | undefined, { hits: Ranked[]; tier: number; score: number }>();
  for (const hit of ranked) {
    const id = view.groups[hit.document];
    const group = groups.get(id) ?? { hits: [], tier: hit.tier, score: 0 };
    if (hit.tier === group.tier) group.score += hit.score * (HIT_WEIGHTS[group.hits.length] ?? 0);
    if (group.hits.push(hit) === 1) groups.set(id, group);
  }
  return [...groups.values()].sort((a, b) => b.tier - a.tier || b.score - a.score).map(({ hits }) => hits);
}
