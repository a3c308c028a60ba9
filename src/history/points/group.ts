import type { Passage } from "../../../db/model/history.ts";
import { groupBy } from "../../../db/model/groups.ts";
import { cluster } from "./cluster.ts";
import { discountAmong, thin, withContext } from "./context.ts";
import { isProcedure } from "./matter.ts";
import { countPeople, personOf } from "./people.ts";
import { type Subject, weighTerms } from "./term-weights.ts";
import { type Title, titleMaker } from "./titles.ts";
import { addTo, dot, normalise, type Said, usualLikeness, type Vector, weighDebate } from "./vectors.ts";
import { wordReader } from "./words.ts";

/** Passages on one question. */
export interface Group {
  title: Title;
  /** In the order written, each with how close it is to the centre, from 0 to 1. */
  members: { passage: Passage; fit: number }[];
  centre: Vector;
  /** From 0 to 1: how alike its passages are, how distinctive its title is, and how many of them use a word of it. */
  focus: number;
}

export interface Grouping {
  groups: Group[];
  /** Any other text, weighed as the debate's passages were. */
  vectorOf(text: string): Vector;
}

/** How alike passages must be to be joined. The second holds even in a debate that is all on one question. */
const LIKENESS = { least: 0.085, enough: 0.25 };
/** In a short debate every passage is rather like every other. */
const ABOVE_USUAL = 1.6;
const SAME_CENTRE = 0.33;
/** A passage that is less like its group's centre stays only as half of an exchange. */
const LEAST_FIT = 0.22;
/** How alike the passages of a group that keeps to one question usually are. */
const COHESIVE = 0.12;
/** The part of a passage's fit that comes of using the title's words. */
const FIT_BY_TITLE = 0.3;

/** Groups a debate's passages, given in the order written, by the question that they discuss. */
export function groupPassages(all: Passage[], subject: Subject): Grouping {
  const passages = thin(all.filter(({ quote }) => !isProcedure(quote)));
  const readWords = wordReader(new Set(all.map(({ author }) => author)));
  const debate = passages.map((passage): Said => ({
    person: personOf(passage),
    words: readWords(passage.quote),
  }));
  const weights = weighTerms(
    subject,
    debate.map(({ words }) => words),
  );
  const { vectors, vectorOf } = weighDebate(debate, weights);
  const indexes = new Map(passages.map(({ id }, index) => [id, index]));
  const answered = passages.map(({ answersId }) => indexes.get(answersId ?? ""));
  const placed = withContext(passages, vectors, answered);
  const titleOf = titleMaker(debate, weights);
  const centreOf = (members: number[]): Vector =>
    normalise(members.reduce((sum, index) => addTo(sum, vectors[index] as Vector), new Map() as Vector));

  function toGroup(found: number[]): (Group & { found: number[] })[] {
    const centre = centreOf(found);
    const fits = new Map(found.map((index) => [index, dot(vectors[index] as Vector, centre)]));
    const fitting = new Set(found.filter((index) => (fits.get(index) ?? 0) >= LEAST_FIT));
    const asked = new Set([...fitting].map((index) => answered[index]));
    const kept = found.filter(
      (index) => fitting.has(index) || asked.has(index) || fitting.has(answered[index] ?? -1),
    );
    const title = countPeople(kept.map((index) => passages[index] as Passage)) > 1 && titleOf(kept);
    if (!title) return [];
    const terms = title.phrases.flat();
    const naming = (index = -1): number =>
      terms.filter((term) => vectors[index]?.has(term)).length / terms.length;
    const members = kept.map((index) => ({
      passage: passages[index] as Passage,
      fit: (1 - FIT_BY_TITLE) * (fits.get(index) ?? 0) + FIT_BY_TITLE * naming(index),
    }));
    const cohesion = Math.min(1, usualLikeness(kept.map((index) => vectors[index] as Vector)) / COHESIVE);
    const named = kept.filter((index) => naming(index) + naming(answered[index]) > 0);
    return [
      { title, members, centre, focus: (title.strength * cohesion * named.length) / kept.length, found },
    ];
  }

  const least = Math.min(LIKENESS.enough, Math.max(LIKENESS.least, ABOVE_USUAL * usualLikeness(placed)));
  const close = cluster(placed, least, discountAmong(passages)).filter(({ length }) => length > 1);
  const joined = cluster(close.map(centreOf), SAME_CENTRE).map((same) =>
    same.flatMap((index) => close[index] ?? []).sort((a, b) => a - b),
  );
  // A group whose main phrase is another's, or a part of just one other's, is on the same point.
  const titled = joined.flatMap(toGroup);
  const mains = titled.map(({ title }) => title.phrases[0] ?? []);
  const named = groupBy(titled, ({ title: { phrases } }) => {
    const [main = []] = phrases;
    const wider = mains.filter(
      (other) => other.length > main.length && main.every((term) => other.includes(term)),
    );
    return (wider.length === 1 ? wider : [main]).flat().join(" ");
  });
  const groups = [...named.values()].flatMap((same) =>
    same.length > 1 ? toGroup(same.flatMap(({ found }) => found).sort((a, b) => a - b)) : same,
  );
  return { groups, vectorOf: (text) => vectorOf(readWords(text)) };
}
