import { hasAnchor, titleShare } from "../ideas/evidence.ts";
import type { IdeaProfile } from "../ideas/profile.ts";
import { isCommon, termsOf } from "../ideas/terms.ts";
import type { Target } from "./target.ts";

/** Praise of "dropping X" is not praise of X. */
const REVERSING =
  /\b(?:not?|never|without|lack(?:ing)?|absence|forbid\w*|prohibit\w*|disallow\w*|ban(?:ning)?|prevent\w*|drop\w*|remov\w*|eliminat\w*|avoid\w*|omit\w*|reject\w*|forget\w*|renounc\w*|restrict\w*|deprecat\w*|rid|postpon\w*|leav\w+ out)\b/;
const COMPARING =
  /\b(?:than|instead|over|versus|vs|compared|alternatives?|arguments?|reasons?|objections?|section|wording|examples?)\b/;
/** Such a title names a problem or a choice, which nobody is for or against. */
const NOT_A_PROPOSAL =
  /^(?:wh(?:at|ich|en)|how|the problem|other|various|alternat\w+|rejected|details)\b|\b(?:is not|isn't|can't|cannot|doesn't|there is no)\b/i;

const NAMING_SHARE = 0.5;
const MOST_OTHER_TERMS = 3;

export function ideaTarget(idea: IdeaProfile): Target {
  const wanted = idea.title
    .toLowerCase()
    .replace(/^why not |\b(?:instead of|rather than)\b.*/g, "")
    .replace("n't", " not");
  const reversed = REVERSING.test(wanted);
  const own = new Set([...idea.weights.map(([term]) => term), ...idea.anchors, ...idea.names]);
  // "A decorator to add isinstance support" has the idea's words, and is its rival.
  const isMostlyIdea = (phrase: string): boolean =>
    termsOf(phrase).filter((term) => !own.has(term)).length <= MOST_OTHER_TERMS;
  function isSpokenOf(text: string): boolean {
    if (NOT_A_PROPOSAL.test(idea.title)) return false;
    const terms = new Set(termsOf(text.replace(/-o\b/, "-O")));
    if (idea.rivals.some((term) => terms.has(term) && !isCommon(term))) return false;
    if (hasAnchor(idea, terms))
      return REVERSING.test(text) === reversed || idea.weights.every(([term]) => !terms.has(term));
    return titleShare(idea, terms) >= NAMING_SHARE && REVERSING.test(text) === reversed;
  }
  return {
    mayBeIn: () => true,
    isNamedBy: (phrase) => !COMPARING.test(phrase) && isMostlyIdea(phrase) && isSpokenOf(phrase),
    isSubjectOf: (sentence) => isSpokenOf(sentence),
    isVotedOnIn: () => false,
    canBeWished: true,
  };
}

/** Syntax that no proposal has. */
export function syntaxTarget(pattern: RegExp): Target {
  const loose = new RegExp(pattern.source, "i");
  const isSubjectOf = (text: string): boolean => loose.test(text) && !REVERSING.test(text);
  return {
    mayBeIn: () => true,
    isNamedBy: (phrase) => !COMPARING.test(phrase) && isSubjectOf(phrase),
    isSubjectOf,
    isVotedOnIn: () => false,
    canBeWished: true,
  };
}
