import { Field, FIELD_COUNT } from "../query/fields.ts";
import { toSlot } from "./format.ts";
import type { IndexView } from "./reader.ts";
import { EXACT, type Tally } from "./tally.ts";

/** Nobody reads further than this, and scoring 40,000 matches of "the" takes half a second. */
const MOST_SCORED = 2000;
/** One use in this many words counts half as much as endless uses do. */
const TYPICAL_LENGTH = 150;

/** For one clause: exact beats close, then a title beats none, then the denser text wins. */
function roughScore({ counts, grades }: Tally, document: number, length: number): number {
  const first = toSlot(document, Field.title);
  let count = 0;
  for (let field: number = Field.prose; field < FIELD_COUNT; field++) count += counts[first + field] ?? 0;
  const density = count / (count + 0.3 + length / TYPICAL_LENGTH);
  return (grades[document] === EXACT ? 4 : 0) + (counts[first] ? 2 : 0) + density;
}

/** The matches that are worth scoring in full: all of them, unless there are very many. */
export function shortlist({ lengths }: IndexView, documents: number[], tallies: Tally[]): number[] {
  if (documents.length <= MOST_SCORED) return documents;
  const roughScores = new Float32Array(documents.length);
  documents.forEach((document, index) => {
    for (const tally of tallies)
      (roughScores[index] as number) += roughScore(tally, document, lengths[document] ?? 0);
  });
  const least = roughScores.toSorted().at(-MOST_SCORED) ?? 0;
  return documents.filter((_, index) => (roughScores[index] ?? 0) >= least);
}
