import { groupBy } from "../../../db/model/groups.ts";
import { onceEach } from "../../base/once.ts";
import { termsOf } from "../ideas/terms.ts";
import { findPhrases, spell, type Use } from "./phrases.ts";
import type { TermWeights } from "./term-weights.ts";
import type { Said } from "./vectors.ts";

export interface Title {
  text: string;
  /** The terms of each of its phrases, the main one first. */
  phrases: string[][];
  /** How much its words tell of the group, from 0 to 1. */
  strength: number;
}

interface Phrase {
  terms: string[];
  uses: Use[];
  /** How many passages use it. */
  passages: number;
  /** How sure it is that people use these words as a name, from 0 to 1. */
  naming: number;
}

/** A second phrase joins the title if it scores this share of the first, or less beside a single word. */
const SECOND = { besidePhrase: 0.5, besideWord: 0.22 };
const MOST_TERMS = 5;
/** By how many passages use a phrase: one may be chance. */
const ATTESTED = [0, 0.5, 0.85, 1];
/** What each word must be worth, as a share of the most distinctive one, if it is to add to a title. */
const COST_OF_A_WORD = 0.1;
/** Few uses of a noun are plainly such, so this one in so many is enough. */
const NOUN_ONE_IN = 3;
const BY_RARITY = 0.7;
const BY_USUALNESS = 0.15;
const MOSTLY_VERB = 0.2;
const SINGLE_WORD = 0.55;
/** The score of a title that is as distinctive as need be. */
const STRONG = 1.8;
/** One ordinary word seldom names a question, so it counts for this much, and takes a second phrase more readily. */
const LONE_WORD = 0.5;
/** Any debate has these, so they name no question in one. */
const EMPTY_NOUNS = new Set(
  termsOf(`answer approach argument bit case comment concept concern couple discussion draft example fact folks idea issue kind
  matter opinion part people person place point problem question reason sense side situation solution sort step stuff
  suggestion thought time topic view word year`),
);

/** Gives the function that names a group of a debate's passages, by their indexes, after its most distinctive phrases. */
export function titleMaker(
  debate: Said[],
  { weightOf, isGeneral }: TermWeights,
): (members: number[]) => Title | undefined {
  const phrases = debate.map(({ words }, passage) => findPhrases(words, passage));
  const everywhere = groupBy(phrases.flat(), ({ key }) => key);
  // Few runs of words are ever used as a noun, and only those need be looked at again for each group.
  const names = new Set(
    [...everywhere].flatMap(([key, uses]) => (uses.some(({ isNoun }) => isNoun) ? [key] : [])),
  );
  const naming = phrases.map((uses) => uses.filter(({ key }) => names.has(key) && !isGeneral(key)));
  const holders = debate.map(({ words }) => new Set(words.map(({ term }) => term)));
  const spread = new Map<string, number>();
  for (const terms of holders) for (const term of terms) spread.set(term, (spread.get(term) ?? 0) + 1);

  const nounShare = onceEach((key) => {
    const uses = everywhere.get(key) ?? [];
    const [nouns, verbs] = [
      uses.filter(({ isNoun }) => isNoun).length,
      uses.filter(({ isVerb }) => isVerb).length,
    ];
    return Math.min(1, (NOUN_ONE_IN * nouns) / (uses.length + 1)) * (verbs > nouns ? MOSTLY_VERB : 1);
  });

  /** A term tells of a group if many there use it, and few elsewhere. */
  function worthIn(members: number[], term: string): number {
    const using = members.filter((index) => holders[index]?.has(term));
    if (using.length < 2 || EMPTY_NOUNS.has(term)) return 0;
    const people = new Set(using.map((index) => debate[index]?.person)).size;
    const own = using.length / (spread.get(term) ?? 1);
    return Math.sqrt(using.length * (people - 0.5) * own) * weightOf(term) ** BY_RARITY;
  }

  return (members) => {
    const used = groupBy(
      members.flatMap((index) => naming[index] ?? []),
      ({ key }) => key,
    );
    const candidates = [...used].flatMap(([key, uses]): Phrase[] => {
      const terms = key.split(" ");
      const passages = new Set(uses.map(({ passage }) => passage)).size;
      if (!uses.some(({ isNoun }) => isNoun) || EMPTY_NOUNS.has(terms.at(-1) ?? "")) return [];
      // A phrase that few of its words' users use would make the point seem narrower than it is.
      const distinctive = terms.filter((term) => !isGeneral(term));
      const users = members.filter((index) => distinctive.some((term) => holders[index]?.has(term))).length;
      const usual = (passages / users) ** BY_USUALNESS;
      const form =
        terms.length > 1 ? nounShare(terms.at(-1) ?? "") ** 0.5 : SINGLE_WORD * Math.min(1, weightOf(key));
      return [
        { terms, uses, passages, naming: (ATTESTED[passages] ?? 1) * usual * nounShare(key) ** 0.5 * form },
      ];
    });
    const worths = new Map(
      [...new Set(candidates.flatMap(({ terms }) => terms))].map((term) => [term, worthIn(members, term)]),
    );
    const cost = COST_OF_A_WORD * Math.max(...worths.values());
    const [first, ...others] = candidates
      .map((phrase) => {
        const worth = [...new Set(phrase.terms)].reduce((sum, term) => sum + (worths.get(term) || -cost), 0);
        return { ...phrase, score: (worth - cost * phrase.terms.length) * phrase.naming };
      })
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    if (!first) return undefined;
    const isPlainWord = /^[a-z]+$/.test(spell(first.uses));
    const enough = first.score * (first.terms.length > 1 ? SECOND.besidePhrase : SECOND.besideWord);
    const second = others.find(
      ({ terms, score, passages }) =>
        score >= enough * (isPlainWord && passages > 1 ? LONE_WORD : 1) &&
        terms.length + first.terms.length <= MOST_TERMS &&
        !terms.some((term) => overlaps(term, first)),
    );
    const chosen = second ? [first, second] : [first];
    const text = chosen.map(({ uses }) => spell(uses)).join(" and ");
    return {
      text: text.replace(/^[a-z]/, (letter) => letter.toUpperCase()),
      phrases: chosen.map(({ terms }) => terms),
      strength: Math.min(1, first.score / STRONG) * (isPlainWord && !second ? LONE_WORD : 1),
    };
  };
}

/** `__future__` and "future" are one word to a reader. */
function overlaps(term: string, { terms }: Phrase): boolean {
  const parts = (name: string): string[] => [name, ...termsOf(name.replace(/[_@]/g, " "))];
  return terms
    .flatMap(parts)
    .some((other) => parts(term).some((part) => other.startsWith(part) || part.startsWith(other)));
}
