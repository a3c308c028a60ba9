import type { Passage } from "../../../db/model/history.ts";
import type { Discount } from "./cluster.ts";
import { personOf } from "./people.ts";
import { addTo, normalise, type Vector } from "./vectors.ts";

/** The likeness of every two passages is held in memory. */
const MOST_PASSAGES = 4000;
/** How much of the words around it a passage takes on. */
const CONTEXT = { exchange: 0.7, neighbour: 0.35 };
/** An example may stand between two paragraphs of one thought. */
const NEIGHBOURING_BLOCKS = 2;
/** Less is shown by the likeness of one person's passages, which share a style, and of those a long pause apart. */
const DISCOUNT = { samePerson: 0.7, acrossPause: 0.6 };
const PAUSE_MS = 21 * 86_400_000;

/** Of a huge debate, the passages that are in an exchange, and then the earliest. */
export function thin(passages: Passage[]): Passage[] {
  if (passages.length <= MOST_PASSAGES) return passages;
  const exchanged = new Set(passages.flatMap(({ id, answersId }) => (answersId ? [id, answersId] : [])));
  const byWorth = passages.toSorted((a, b) => Number(exchanged.has(b.id)) - Number(exchanged.has(a.id)));
  const kept = new Set(byWorth.slice(0, MOST_PASSAGES));
  return passages.filter((passage) => kept.has(passage));
}

/** An answer seldom repeats the words of its question, nor a paragraph those of the one before. */
export function withContext(
  passages: Passage[],
  vectors: Vector[],
  answers: (number | undefined)[],
): Vector[] {
  const placed = vectors.map((vector) => new Map(vector));
  function join(a: number, b: number, share: number): void {
    addTo(placed[a] as Vector, vectors[b] as Vector, share);
    addTo(placed[b] as Vector, vectors[a] as Vector, share);
  }
  passages.forEach(({ messageId, block }, index) => {
    const [answered, before] = [answers[index], passages[index - 1]];
    const gap = before?.messageId === messageId ? block - before.block : Infinity;
    if (answered !== undefined) join(index, answered, CONTEXT.exchange);
    else if (gap <= 1 || (gap <= NEIGHBOURING_BLOCKS && before?.snippetId))
      join(index, index - 1, CONTEXT.neighbour);
  });
  return placed.map(normalise);
}

/** For passages in the order written. */
export function discountAmong(passages: Passage[]): Discount {
  let [round, last] = [0, NaN];
  const rounds = passages.map(({ date }) => {
    const time = Date.parse(date ?? "");
    if (time - last > PAUSE_MS) round++;
    last = time;
    return round;
  });
  const people = passages.map(personOf);
  return (a, b) =>
    (rounds[a] === rounds[b] ? 1 : DISCOUNT.acrossPause) *
    (people[a] === people[b] ? DISCOUNT.samePerson : 1);
}
