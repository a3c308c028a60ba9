import { groupBy } from "../../../db/model/groups.ts";
import type { Idea } from "../../../db/model/history.ts";
import type { Proposal } from "../../../db/model/records.ts";
import { joinLines } from "../../parse/rst/lines.ts";
import { bodyLines } from "../../parse/rst/parse.ts";
import { rarity, termsOf } from "../ideas/terms.ts";

const TITLE_WEIGHT = 6;
/** Of a proposal's body and an idea's entry. Each says at its start what it is about. */
const OPENING_CHARACTERS = 6000;
/** Directives with what hangs under them, and the names of roles. */
const MARKUP = /^\.\. .*(?:\n +.*)*|:[\w:+.]+:(?=`)/gm;
/** A proposal that takes up another's idea nearly always names that one, so less likeness will do when it does. */
const LEAST_LIKENESS = { naming: 0.15, otherwise: 0.3 };
const MOST_SUGGESTIONS = 2;

type Counts = Map<string, number>;
type FindLike = (idea: Idea, own: Proposal, isWanted: (later: Proposal) => boolean) => Proposal[];

function countTerms(title: string, text: string): Counts {
  const counts: Counts = new Map();
  const add = (term: string, amount: number): unknown => counts.set(term, (counts.get(term) ?? 0) + amount);
  for (const term of termsOf(title)) add(term, TITLE_WEIGHT);
  for (const term of termsOf(text.replace(MARKUP, "").slice(0, OPENING_CHARACTERS))) add(term, 1);
  return counts;
}

/** Gives the function that weighs a text's terms by TF-IDF among these texts, to a length of 1. */
function weigher(texts: Counts[]): (counts: Counts) => [string, number][] {
  const holders = groupBy(
    texts.flatMap((counts) => [...counts.keys()]),
    (term) => term,
  );
  return (counts) => {
    const weights = [...counts].map(([term, amount]): [string, number] => [
      term,
      (1 + Math.log(amount)) * rarity(term) * Math.log(1 + texts.length / (holders.get(term)?.length ?? 1)),
    ]);
    const size = Math.hypot(...weights.map(([, weight]) => weight));
    return weights.map(([term, weight]) => [term, weight / size]);
  };
}

/** A draft with no date is newer than any that has one. */
function isLater(proposal: Proposal, than: Proposal): boolean {
  return (proposal.created ?? "9999") > (than.created ?? "9999");
}

function names({ body }: Proposal, { number }: Proposal): boolean {
  return number !== null && new RegExp(`\\bpep\\W{0,3}0*${number}\\b`, "i").test(body);
}

/** Gives the function that finds the later proposals that open with words like an idea's, the likest first. */
export function likenessFinder(proposals: Proposal[], ideas: Idea[]): FindLike {
  const openings = proposals.map((proposal) => {
    const start = proposal.body.slice(0, 2 * OPENING_CHARACTERS);
    return { proposal, counts: countTerms(proposal.title, joinLines(bodyLines(start))) };
  });
  const entries = new Map(ideas.map(({ id, title, reason }) => [id, countTerms(title, reason)]));
  const weigh = weigher([...openings.map(({ counts }) => counts), ...entries.values()]);
  const postings = groupBy(
    openings.flatMap(({ proposal, counts }) =>
      weigh(counts).map(([term, weight]) => ({ term, weight, proposal })),
    ),
    ({ term }) => term,
  );
  return (idea, own, isWanted) => {
    const likeness = new Map<Proposal, number>();
    for (const [term, inIdea] of weigh(entries.get(idea.id) ?? new Map())) {
      for (const { proposal, weight } of postings.get(term) ?? [])
        likeness.set(proposal, (likeness.get(proposal) ?? 0) + inIdea * weight);
    }
    return [...likeness]
      .filter(([later, score]) => score >= LEAST_LIKENESS.naming && isLater(later, own) && isWanted(later))
      .filter(([later, score]) => score >= LEAST_LIKENESS.otherwise || names(later, own))
      .sort(([, a], [, b]) => b - a)
      .slice(0, MOST_SUGGESTIONS)
      .map(([later]) => later);
  };
}
