import type { Clause } from "./clauses.ts";
import { type Cue, STANCE_CUES } from "./cues.ts";
import { toneOf, tonesIn } from "./tone.ts";
import type { Target } from "./target.ts";

export interface Judgement extends Pick<Cue, "side" | "force"> {
  /** It is of the target, and is not taken back by a "but". */
  firm: boolean;
}

/** What stands round a sentence. */
export interface Surroundings {
  /** What comes just before it speaks of the target. */
  followsTarget(): boolean;
  /** Stricter: the sentence before it has the target as its own subject. */
  followsNaming(): boolean;
  /** It opens the passage, and the next sentence begins with the target's name. */
  leadsToTarget(): boolean;
  isFirst: boolean;
  /** The next sentence begins with a "but". */
  nextObjects: boolean;
}

const POINTER =
  /^(?:(?:doing |all )?(?:this|that|it|they|them)|(?:this|that|the|your|such an?) (?:whole |general |basic |proposed |new )?(?:idea|feature|change|approach|suggestion|option|syntax|solution)|(?:that|your) proposal)?(?:$|[,.!]| (?:a lot|very much|too|at all|as well|either|in general|overall|myself|and)\b)/;
const CONDITION = /if|when|unless|as long as|provided|assuming|whether/;
const CONCESSION = /though|while|whereas/;
const NOT_OWN_VIEW =
  /\b(?:you|they|he|she|people|some|others|someone|who|nobody|no one|many)\b[^,]{0,30}\b(?:say|said|think|thought|argue|claim|feel|find|believe|consider|suggest)|\b(?:not (?:say|saying|mean|think|believe|sure|convinced|claim\w*|agree|see|know)|disagree that|doubt|used to|at first|initially|originally|maybe|perhaps)\b|\b(?:not|never|no longer|might|may|could|can|to) $|\b(?:thing|part|what|all) (?:that )?$/;
const OPINION_FRAME =
  /^.*\b(?:i (?:\w+ ){0,4}(?:think|believe|feel|agree|say|fear|suspect|worry|worried|certain|sure|concerned|afraid)|(?:seems?|fact)(?= that)|to me|opinion|(?:concern|problem|worry)(?:, though,)? is),?(?: that(?= \w+ .)(?! (?:is|would)))? |^.*, |^(?:so|and|also|then|overall|yes|well|still|now|once) /;
const SUBJECT_AND_VERB =
  /^(.*?(?<!\bi|\bto|\bthe|\bmy \w+)) ((?:is|are|will|would|can|do|does|has|have|makes?|adds?|helps?|gives?|brings?|seems?|looks?|feels?|provides?|offers?|allows?|lets?|improves?|reduces?|increases?|introduces?|solves?|creates?|clutters?|hurts?)\b.*)$/;
/** "It is wrong to assume..." judges what follows, not what went before. */
const WHAT_FOLLOWS = /^ (?:to(?! me)|for .{1,40} to|that|when)\b/;

/** What a sentence's clauses praise or blame, and whether that is the target. */
export function judge(clauses: Clause[], target: Target, around: Surroundings): Judgement[] {
  return clauses.flatMap(({ text, joint }, index) => {
    const [before, after] = [clauses.slice(0, index), clauses.slice(index + 1)];
    if (
      joint === "which" ||
      clauses.slice(0, index + 1).some((clause) => /^(?:if|unless) /.test(clause.text)) ||
      [...before, { joint }].some((clause) => CONDITION.test(clause.joint))
    )
      return [];
    const condition = after.find((clause) => CONDITION.test(clause.joint));
    const conceded = CONCESSION.test(joint) && index === 0;
    const contradicted =
      around.nextObjects || after.some((clause) => /but|however|except/.test(clause.joint));
    const earlier = before.map((clause) => clause.text).join(" ");

    const pointsAtTarget = (): boolean =>
      earlier.length > 25 || joint === "because" ? target.isSubjectOf(earlier) : around.followsTarget();

    const cued = STANCE_CUES.flatMap(({ side, judged, force, pattern }): Judgement[] => {
      const match = pattern.exec(text);
      if (!match || NOT_OWN_VIEW.test(text.slice(0, match.index))) return [];
      if (condition && (side === "for" || /\bwould\b/.test(text))) return [];
      const rest = text.slice(match.index + match[0].length);
      const phrase =
        judged === "after"
          ? rest.replace(/ is that .*/, "").trim()
          : (match[1] ?? subjectOf(text.slice(0, match.index)));
      if (force === "remark" && tonesIn(rest).some((tone) => tone !== side)) return [];
      if (force === "remark" && around.isFirst && target.canBeWished && /^(?:it|that)$/.test(phrase))
        return [];
      if (phrase === "it" && WHAT_FOLLOWS.test(rest)) return [];
      if (
        force === "wish" &&
        !target.canBeWished &&
        (side === "for" || /^(?:the|this|your|pep)\b/.test(phrase))
      )
        return [{ side, force, firm: false }];
      const named = target.isNamedBy(phrase) || (force === "vote" && target.isVotedOnIn(phrase));
      const pointed =
        POINTER.test(phrase) &&
        (phrase !== "" || judged === "after") &&
        ((force !== "remark"
          ? pointsAtTarget()
          : index === 0
            ? around.followsNaming()
            : target.canBeWished && pointsAtTarget()) ||
          (force === "vote" && around.leadsToTarget()) ||
          // "This is no use if it cannot do X" objects to not doing X.
          (condition?.joint === "if" && target.canBeWished && target.isSubjectOf(condition.text)));
      const stands =
        (force === "vote" && !(contradicted && text.includes("would be"))) ||
        (!conceded &&
          force !== "vote" &&
          (!contradicted || (named && force === "view" && !target.canBeWished)));
      return [{ side, force, firm: (named || pointed) && stands }];
    });
    if (cued.some(({ firm }) => firm) || condition || conceded || contradicted) return cued;

    // With no stock phrase, the tone of whatever is said of the target as the clause's subject.
    const [, lead = "", predicate = ""] = SUBJECT_AND_VERB.exec(text) ?? [];
    const side =
      NOT_OWN_VIEW.test(lead) || / not about | by /.test(predicate)
        ? null
        : toneOf(predicate.split(",", 1)[0] ?? "");
    if (!side) return cued;
    const subject = subjectOf(lead);
    // What is said of "the PEP" in passing is mostly of its text.
    if (/\bpep\b/.test(subject)) return cued;
    if (tonesIn(predicate).some((tone) => tone !== side)) return cued;
    const firm =
      target.isNamedBy(subject) ||
      (/^(?:it|they|this)$/.test(subject) &&
        !/^\w+ (?:be )?\w+ (?:to|that|for|if)\b/.test(predicate) &&
        index === 0 &&
        !around.isFirst &&
        around.followsNaming());
    return [...cued, { side, force: "remark" as const, firm }];
  });
}

function subjectOf(lead: string): string {
  return lead
    .replace(OPINION_FRAME, "")
    .trim()
    .replace(/ (?:really|just|also|still|\w+ly)$/, "");
}

export function subjectOfSentence(sentence: string): string {
  return subjectOf(SUBJECT_AND_VERB.exec(sentence)?.[1] ?? "");
}
