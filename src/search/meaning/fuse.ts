import { searchedFields } from "../../query/fields.ts";
import type { Query } from "../../query/query.ts";
import type { Matches } from "../match-words.ts";
import { inOrder, type Ranked } from "../rank.ts";
import { type IndexView, typeOf } from "../reader.ts";
import { type Embed, similarity, type VectorFile } from "../embedding/vectors.ts";

/** Words that find this many threads and proposals need no help, and the model need not be loaded. */
const ENOUGH_GROUPS = 10;
/** Unrelated texts on programming come about this near. */
const LEAST_SIMILARITY = 0.25;
const MOST_NEIGHBOURS = 50;
/** As by words, what settles a matter comes before what was said about it. */
const PASSAGE_PENALTY = 0.15;
/** What nearness counts for, where the best score by words counts 1. */
const MEANING_WEIGHT = 3;

interface Neighbour {
  document: number;
  opening: string;
  nearness: number;
}

/** The documents that are nearest in meaning, nearest first. */
async function findNeighbours(view: IndexView, { found }: Matches, vector: Int8Array): Promise<Neighbour[]> {
  const fields = searchedFields(found.query);
  const nearest = new Map<number, Neighbour>();
  const loading = view.segments.flatMap(({ folder, offset }) =>
    (view.meaning?.files ?? [])
      .filter((file) => file.folder === folder)
      .map(async ({ path }) => ({ offset, rows: await view.load<VectorFile>(path) })),
  );
  for (const { offset, rows } of await Promise.all(loading)) {
    for (const [number, field, opening, other] of rows) {
      const document = offset + number;
      const cosine = fields.includes(field) && found.admits(document) ? similarity(vector, other) : 0;
      const nearness = cosine - (typeOf(view, document) === "message" ? PASSAGE_PENALTY : 0);
      if (cosine < LEAST_SIMILARITY || nearness <= (nearest.get(document)?.nearness ?? -1)) continue;
      nearest.set(document, { document, opening, nearness });
    }
  }
  return [...nearest.values()].sort((a, b) => b.nearness - a.nearness).slice(0, MOST_NEIGHBOURS);
}

/**
 * Adds the two rankings' scores, which also tell how far apart two ranks are. Whatever has all the words keeps its
 * tier, and so stays ahead of what only means the same.
 */
function fuse(view: IndexView, { ranked, widened }: Matches, neighbours: Neighbour[]): Ranked[] {
  const best = ranked.reduce((most, { score }) => Math.max(most, score), 0);
  const least = neighbours[MOST_NEIGHBOURS - 1]?.nearness ?? LEAST_SIMILARITY - PASSAGE_PENALTY;
  const fused = new Map(ranked.map((hit) => [hit.document, { ...hit, score: hit.score / best }]));
  for (const { document, opening, nearness } of neighbours) {
    const hit = fused.get(document);
    if (hit && !widened) continue;
    const score = (hit?.score ?? 0) + MEANING_WEIGHT * (nearness - least);
    fused.set(document, { document, exact: false, tier: widened ? 0 : -1, ...hit, score, opening });
  }
  return inOrder(view, [...fused.values()]);
}

/** Fuses the ranks by words with ranks by meaning. Filters, phrases and exclusions hold for both. */
export async function addMeaning(
  view: IndexView,
  { clauses }: Query,
  matches: Matches,
  embed: Embed,
): Promise<{ ranked: Ranked[]; notes: string[] }> {
  const { ranked, widened } = matches;
  const groupCount = new Set(ranked.map(({ document }) => view.groups[document])).size;
  const isWanted = clauses.some(({ quoted }) => !quoted) && (widened || groupCount < ENOUGH_GROUPS);
  if (!view.meaning || !isWanted) return { ranked, notes: [] };
  const vector = await embed(clauses.map(({ written }) => written).join(" "));
  const neighbours = await findNeighbours(view, matches, vector);
  if (neighbours.length === 0) return { ranked, notes: [] };
  const fused = fuse(view, matches, neighbours);
  const note = widened ? "Results are ranked by meaning too." : "What is only close in meaning comes last.";
  return { ranked: fused, notes: widened || fused.length > ranked.length ? [note] : [] };
}
