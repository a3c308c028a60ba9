import type { Stance } from "../../../db/types/history.ts";
import { splitSentences } from "../sentences.ts";
import { plainSentence, splitClauses } from "./clauses.ts";
import type { Cue } from "./cues.ts";
import { type Judgement, judge, subjectOfSentence } from "./judge.ts";
import type { Target } from "./targets.ts";

/** "It is nonsense, right?" asserts. */
const TAG_QUESTION = /, (?:right|no|is not it|is it not)\?$/;
const OBJECTS = /^(?:but|however|that said|unfortunately)\b/;

/** Pipermail's lone question marks stand for lost characters. */
const QUESTION = /[^\s?]\?{1,3}["')]?$/;

function sentencesOf(text: string): string[] {
  return splitSentences(text).map(({ start, end }) => text.slice(start, end));
}

/**
 * The side that a passage takes on its target, if it plainly takes one; else whether it asks.
 * `answersTarget` says that it replies to words about the target, so that an opening "this" means the target.
 */
export function suggestStance(text: string, target: Target, answersTarget: boolean): Stance {
  const side = answersTarget || target.mayBeIn(text) ? settle(judgeAll(text, target, answersTarget)) : null;
  if (side || !text.includes("?")) return side ?? "neutral";
  const asks = sentencesOf(text).map(
    (sentence) => /[^\s?]\?{1,3}\)?$/.test(sentence) && !TAG_QUESTION.test(sentence),
  );
  return asks.filter(Boolean).length * 2 >= asks.length ? "question" : "neutral";
}

function judgeAll(text: string, target: Target, answersTarget: boolean): Judgement[] {
  const sentences = sentencesOf(text).map((sentence) => plainSentence(sentence).replace(TAG_QUESTION, ""));
  return sentences.flatMap((sentence, index) => {
    const [previous = "", next = ""] = [sentences[index - 1], sentences[index + 1]];
    const before = QUESTION.test(previous) ? "" : previous;
    // "It is not good because of A. It is good because of B."
    if (QUESTION.test(sentence) || (/ not \w+ because /.test(sentence) && next.includes("because")))
      return [];
    return judge(splitClauses(sentence), target, {
      followsTarget: () => (index === 0 ? answersTarget : target.isSubjectOf(before)),
      followsNaming: () => (index === 0 ? answersTarget : target.isNamedBy(subjectOfSentence(before))),
      leadsToTarget: () => index === 0 && target.isSubjectOf(next),
      isFirst: index === 0,
      nextObjects: OBJECTS.test(next),
    });
  });
}

/** A side is taken only when the firm judgements of the target agree, and no other contradicts a mere remark. */
function settle(judgements: Judgement[]): Cue["side"] | null {
  const firm = judgements.filter(({ firm }) => firm);
  const side = firm[0]?.side;
  if (!side || firm.some((other) => other.side !== side)) return null;
  const remarksOnly = firm.every(({ force }) => force === "remark");
  return remarksOnly && judgements.some((other) => other.side !== side && other.force !== "remark")
    ? null
    : side;
}
