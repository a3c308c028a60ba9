import type { Passage } from "../../../db/model/history.ts";
import { groupBy } from "../../../db/model/groups.ts";
import { cluster } from "./cluster.ts";
import { isProcedure } from "./matter.ts";
import { countPeople, personOf } from "./people.ts";
import { type Title, titleMaker } from "./titles.ts";
import { addTo, dot, normalise, type Said, usualLikeness, type Vector, weighDebate } from "./vectors.ts";
import { namesOf, readWords } from "./words.ts";

/** Passages on one question. */
export interface Group {
  title: Title;
  /** In the order written, each with how close it is to the centre, from 0 to 1. */
  members: { passage: Passage; fit: number }[];
  centre: Vector;
  /** From 0 to 1: how telling its title is, and how many of its passages use a word of it or answer one that does. */
  focus: number;
}

export interface Grouping {
  groups: Group[];
  /** Any other text, weighed as the debate's passages were. */
  vectorOf(text: string): Vector;
}

/** The likeness of every two passages is held in memory. */
const MOST_PASSAGES = 4000;
/** How much of the words around it a passage takes on. */
const CONTEXT = { exchange: 0.7, neighbour: 0.3 };
const LEAST_LIKENESS = 0.12;
/** In a short debate every passage is rather like every other. */
const ABOVE_USUAL = 2.2;
const SAME_CENTRE = 0.5;
const LEAST_FIT = 0.2;

/** Groups a debate's passages, given in the order written, by the question that they discuss. */
export function groupPassages(all: Passage[], subject: string): Grouping {
  const passages = thin(all.filter(({ quote }) => !isProcedure(quote)));
  const names = namesOf(new Set(all.map(({ author }) => author)));
  const debate = passages.map((passage): Said => ({
    person: personOf(passage),
    words: readWords(passage.quote, names),
  }));
  const { vectors, vectorOf } = weighDebate(debate);
  const indexes = new Map(passages.map(({ id }, index) => [id, index]));
  const answered = passages.map(({ answersId }) => indexes.get(answersId ?? ""));
  const placed = withContext(passages, vectors, answered);
  const titleOf = titleMaker(debate, subject);
  const centreOf = (members: number[]): Vector =>
    normalise(members.reduce((sum, index) => addTo(sum, vectors[index] as Vector), new Map() as Vector));

  function toGroup(found: number[]): (Group & { found: number[] })[] {
    const centre = centreOf(found);
    const kept = found.filter((index) => dot(placed[index] as Vector, centre) >= LEAST_FIT);
    const members = kept.map((index) => ({
      passage: passages[index] as Passage,
      fit: dot(vectors[index] as Vector, centre),
    }));
    const title = countPeople(members.map(({ passage }) => passage)) > 1 && titleOf(kept);
    if (!title) return [];
    const isNamed = (index = -1): boolean => title.phrases.flat().some((term) => vectors[index]?.has(term));
    const focus =
      (title.strength * kept.filter((index) => isNamed(index) || isNamed(answered[index])).length) /
      kept.length;
    return [{ title, members, centre, focus, found }];
  }

  const close = cluster(placed, Math.max(LEAST_LIKENESS, ABOVE_USUAL * usualLikeness(placed))).filter(
    ({ length }) => length > 1,
  );
  const joined = cluster(close.map(centreOf), SAME_CENTRE).map((same) =>
    same.flatMap((index) => close[index] ?? []).sort((a, b) => a - b),
  );
  // Two groups that would go by one name are one point.
  const named = groupBy(joined.flatMap(toGroup), ({ title }) => title.phrases[0]?.join(" "));
  const groups = [...named.values()].flatMap((same) =>
    same.length > 1 ? toGroup(same.flatMap(({ found }) => found).sort((a, b) => a - b)) : same,
  );
  return { groups, vectorOf: (text) => vectorOf(readWords(text, names)) };
}

/** Of a huge debate, the passages that are in an exchange, and then the earliest. */
function thin(passages: Passage[]): Passage[] {
  if (passages.length <= MOST_PASSAGES) return passages;
  const exchanged = new Set(passages.flatMap(({ id, answersId }) => (answersId ? [id, answersId] : [])));
  const byWorth = passages.toSorted((a, b) => Number(exchanged.has(b.id)) - Number(exchanged.has(a.id)));
  const kept = new Set(byWorth.slice(0, MOST_PASSAGES));
  return passages.filter((passage) => kept.has(passage));
}

/** An answer seldom repeats the words of its question, nor a paragraph those of the one before. */
function withContext(passages: Passage[], vectors: Vector[], answers: (number | undefined)[]): Vector[] {
  const placed = vectors.map((vector) => new Map(vector));
  function join(a: number, b: number, share: number): void {
    addTo(placed[a] as Vector, vectors[b] as Vector, share);
    addTo(placed[b] as Vector, vectors[a] as Vector, share);
  }
  passages.forEach(({ messageId, block }, index) => {
    const [answered, before] = [answers[index], passages[index - 1]];
    if (answered !== undefined) join(index, answered, CONTEXT.exchange);
    else if (before?.messageId === messageId && block - before.block <= 1)
      join(index, index - 1, CONTEXT.neighbour);
  });
  return placed.map(normalise);
}
