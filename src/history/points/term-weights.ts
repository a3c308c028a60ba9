import { groupBy } from "../../../db/model/groups.ts";
import { onceEach } from "../../base/once.ts";
import { rarity, termsOf } from "../ideas/terms.ts";
import type { Word } from "./words.ts";

/** What a debate is about. */
export interface Subject {
  title: string;
  /** The proposal, or the post that began the thread. */
  text: string;
}

/** How much a term, or some terms with spaces between, can tell one question of a debate from another. */
export interface TermWeights {
  weightOf(feature: string): number;
  /** It is made of words in which any of the debate's questions might be put. */
  isGeneral(feature: string): boolean;
}

const OF_THE_FIELD = termsOf("annotation check checker hint mypy pyright python runtime static type");
const GENERAL = 0.55;
/** A word that the proposal itself uses is likely its subject matter, however common it is elsewhere. */
const IN_TEXT = { factor: 1.3, most: 1.5 };

/** In a debate of some length, a word of this share of the passages is the debate's own subject. */
const EVERYWHERE = { share: 0.2, passages: 20 };

/** `debate` has the words of each passage. */
export function weighTerms({ title, text }: Subject, debate: Word[][]): TermWeights {
  const users = groupBy(
    debate.flatMap((words) => [...new Set(words.map(({ term }) => term))]),
    String,
  );
  const least = Math.max(EVERYWHERE.passages, EVERYWHERE.share * debate.length);
  const everywhere = [...users].flatMap(([term, { length }]) => (length >= least ? [term] : []));
  const inTitle = termsOf(`${title} ${title.replace(/(?<=[a-z])(?=[A-Z])/g, " ")}`);
  const [general, inText] = [new Set([...OF_THE_FIELD, ...inTitle, ...everywhere]), new Set(termsOf(text))];
  const isGeneral = onceEach((feature) => feature.split(" ").every((term) => general.has(term)));
  const weightOf = onceEach((feature) => {
    if (isGeneral(feature)) return GENERAL * rarity(feature);
    return Math.min(IN_TEXT.most, rarity(feature) * (inText.has(feature) ? IN_TEXT.factor : 1));
  });
  return { weightOf, isGeneral };
}
