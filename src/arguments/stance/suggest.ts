import type { Stance } from "../../../db/types/history.ts";
import { splitSentences } from "../sentences.ts";
import { type Clause, plainSentence, splitClauses } from "./clauses.ts";
import { type Cue, STANCE_CUES } from "./cues.ts";
import type { Target } from "./targets.ts";

interface Judgement {
  side: Cue["side"];
  onTarget: boolean;
  /** A "but" follows it. */
  qualified: boolean;
}

/** Every cue holds one of these, and most sentences hold none. */
const MAY_JUDGE = new RegExp(
  STANCE_CUES.length > 0
    ? "\\b(?:i|is|are|be|seems?|looks?|sounds?|feels?|strikes|sense|would|will|does|do|has)\\b|[+-][01]"
    : "",
);
const POINTER =
  /^(?:(?:doing |all )?(?:this|that|it)|(?:this|that|the|your|such an?) (?:whole |general |basic |proposed |new )?(?:idea|feature|change|approach|suggestion|option|proposal|syntax|solution))?(?:$|[,.!]| (?:a lot|very much|too|at all|as well|either|in general|overall|myself)\b)/;
const CONDITION = /if|unless|as long as|provided|assuming|whether/;
const CONCESSION = /though|while|whereas/;
const REPORTED =
  /\b(?:you|they|he|she|people|some|others|someone|who|nobody|no one|many)\b[^,]{0,30}\b(?:say|said|think|thought|argue|claim|feel|find|believe|consider|suggest)|\b(?:not (?:say|saying|mean|think|believe|sure|convinced|claim\w*|agree)|disagree that|doubt|used to|at first|initially|originally|maybe|perhaps)\b/;
const OPINION_FRAME =
  /^.*\b(?:i (?:\w+ ){0,4}(?:think|believe|feel|agree|say|fear|suspect|worry|worried|concerned|afraid)|seems?(?= that)|to me|opinion|concern is|problem is),?(?: that(?= \w+ .)(?! (?:is|would)))? |^.*, |^(?:so|and|also|then|overall|yes|well) /;
const TAG_QUESTION = /, (?:right|no|is not it|is it not)\?$/;

/**
 * The side that a passage takes on its target, if it plainly takes one; else whether it asks.
 * `answersTarget` says that it replies to words about the target, so that an opening "this" means the target.
 */
export function suggestStance(text: string, target: Target, answersTarget: boolean): Stance {
  const sentences = splitSentences(text).map(({ start, end }) => plainSentence(text.slice(start, end)));
  const asks = sentences.map((sentence) => /\?["')]?$/.test(sentence) && !TAG_QUESTION.test(sentence));
  const judgements = sentences.flatMap((sentence, index) => {
    if (asks[index] || !MAY_JUDGE.test(sentence)) return [];
    const pointsAtTarget = (): boolean =>
      index === 0 ? answersTarget : target.isSubjectOf(sentences[index - 1] ?? "");
    const nextObjects = /^(?:but|however|that said|unfortunately)\b/.test(sentences[index + 1] ?? "");
    return judge(splitClauses(sentence.replace(TAG_QUESTION, "")), target, pointsAtTarget, nextObjects);
  });
  const side = settle(judgements);
  if (side) return side;
  const questions = asks.filter(Boolean).length;
  return questions > 0 && (questions * 2 >= asks.length || asks.at(-1)) ? "question" : "neutral";
}

function judge(
  clauses: Clause[],
  target: Target,
  pointsAtTarget: () => boolean,
  nextObjects: boolean,
): Judgement[] {
  return clauses.flatMap(({ text, joint }, index) => {
    if (CONDITION.test(joint) || joint === "which") return [];
    const [before, after] = [clauses.slice(0, index), clauses.slice(index + 1)];
    if (before.some((clause) => CONDITION.test(clause.joint))) return [];
    const conditional = after.some((clause) => CONDITION.test(clause.joint));
    return STANCE_CUES.flatMap(({ side, judged, pattern }): Judgement[] => {
      const match = pattern.exec(text);
      if (!match) return [];
      const lead = text.slice(0, match.index);
      if (REPORTED.test(lead) || (conditional && (side === "for" || /\bwould\b/.test(text)))) return [];
      const phrase = judgedPhrase(judged, match, text);
      const pointed = POINTER.test(phrase) && (judged === "after" || phrase !== "");
      // "It is wrong to assume..." judges what follows, not what went before.
      if (
        phrase === "it" &&
        judged === "before" &&
        /^ (?:to(?! me)|for \S+ to|that|when)\b/.test(text.slice(match.index + match[0].length))
      )
        return [];
      const earlier = before.map((clause) => clause.text).join(" ");
      const onTarget =
        target.isNamedBy(phrase) ||
        (pointed && (earlier.length > 25 ? target.isSubjectOf(earlier) : pointsAtTarget()));
      const qualified =
        (CONCESSION.test(joint) && index === 0) ||
        nextObjects ||
        after.some((clause) => /but|however|except/.test(clause.joint));
      return [{ side, onTarget, qualified }];
    });
  });
}

function judgedPhrase(judged: Cue["judged"], match: RegExpExecArray, clause: string): string {
  if (judged === "inside") return match[1] ?? "";
  if (judged === "after") return clause.slice(match.index + match[0].length).trim();
  return clause
    .slice(0, match.index)
    .replace(OPINION_FRAME, "")
    .replace(/ (?:really|just|also|still|\w+ly) $/, "")
    .trim();
}

/** A side is taken only when every judgement of the target agrees, and one of them stands without a "but". */
function settle(judgements: Judgement[]): Cue["side"] | null {
  const aimed = judgements.filter(({ onTarget }) => onTarget);
  const firm = aimed.find(({ qualified }) => !qualified);
  if (!firm || aimed.some(({ side, qualified }) => side !== firm.side && !qualified)) return null;
  return firm.side;
}
