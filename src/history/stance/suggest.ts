import type { Stance } from "../../../db/model/history.ts";
import { splitSentences } from "../prose/sentences.ts";
import { plainSentence, splitClauses } from "./clauses.ts";
import type { Cue } from "./cues.ts";
import { type Judgement, judge, subjectOfSentence } from "./judge.ts";
import type { Target } from "./target.ts";

/** "It is nonsense, right?" asserts. */
const TAG_QUESTION = /, (?:right|no|is not it|is it not)\?$/;
/** What a sentence needs if it is to judge something that it does not name. */
const MAY_POINT =
  /\b(?:it|this|that|they|them|idea|feature|change|approach|suggestion|option|syntax|solution|proposal|favou?r)\b|[+-][01]/i;
const OBJECTS = /^(?:but|however|that said|unfortunately)\b/i;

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
  const side = answersTarget || target.mayBeIn(text) ? findSide(text, target, answersTarget) : null;
  if (side || !text.includes("?")) return side ?? "neutral";
  const asks = sentencesOf(text).map(
    (sentence) => /[^\s?]\?{1,3}\)?$/.test(sentence) && !TAG_QUESTION.test(sentence),
  );
  return asks.filter(Boolean).length * 2 >= asks.length ? "question" : "neutral";
}

function findSide(text: string, target: Target, answersTarget: boolean): Cue["side"] | null {
  const written = sentencesOf(text);
  const plain: string[] = [];
  const at = (index: number): string =>
    (plain[index] ??= plainSentence(written[index] ?? "").replace(TAG_QUESTION, ""));
  const isOfTarget = (sentence: string): boolean =>
    !QUESTION.test(sentence) && target.isNamedBy(subjectOfSentence(sentence));
  function judgeAt(index: number): Judgement[] {
    // "It is not good because of A. It is good because of B."
    if (
      QUESTION.test(at(index)) ||
      (/ not \w+ because /.test(at(index)) && at(index + 1).includes("because"))
    )
      return [];
    const isFirst = index === 0;
    return judge(splitClauses(at(index)), target, {
      followsTarget: () =>
        isFirst ? answersTarget : !QUESTION.test(at(index - 1)) && target.isSubjectOf(at(index - 1)),
      followsNaming: () => (isFirst ? answersTarget : isOfTarget(at(index - 1))),
      leadsToTarget: () => isFirst && target.isVotedOnIn(at(1)),
      isFirst,
      nextObjects: OBJECTS.test(written[index + 1] ?? ""),
    });
  }
  // Most passages take no side, which the sentences near the target's name are enough to show.
  const names = written.map((sentence) => target.mayBeIn(sentence));
  const isNear = (index: number): boolean =>
    !!(
      names[index] ||
      ((index === 0 ? answersTarget || names[1] : names[index - 1]) && MAY_POINT.test(written[index] ?? ""))
    );
  const anyFirm = written.some((_, index) => isNear(index) && judgeAt(index).some(({ firm }) => firm));
  return anyFirm ? settle(written.flatMap((_, index) => judgeAt(index))) : null;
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
