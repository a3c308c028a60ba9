import { FEATURE_NAMES } from "../../topics/feature-names.ts";
import { hasAnchor, titleShare } from "../ideas/evidence.ts";
import type { IdeaProfile } from "../ideas/profile.ts";
import { isCommon, termsOf } from "../ideas/terms.ts";

/** What a stance would be toward. Its phrases are plain: in lower case, as `plainSentence` leaves them. */
export interface Target {
  /** A quick test of a passage as written: if it fails, so would the others. */
  mayBeIn(text: string): boolean;
  /** The phrase is the target's name, and not that of a part, a rival or its opposite. */
  isNamedBy(phrase: string): boolean;
  /** The sentence speaks of it, so that an "it" or "this" after it may mean the target. */
  isSubjectOf(sentence: string): boolean;
  /** Looser, for what follows a +1 or a -1: "on a string-based PEP 563". */
  isVotedOnIn(phrase: string): boolean;
  /** It is a course of action, so that "we should..." can be for it. Said of a whole proposal, that is an edit. */
  canBeWished: boolean;
}

const WHOLE =
  "(?:whole |entire |current |new |latest |updated |revised |overall |general |basic |original )?";
const AFTER_NAME =
  "(?:$|[,.!]| (?:as|in|to|into|overall|itself|a lot|very|so|too|at all|and|now|for|is|will|would|gets?)\\b)";
const FRAME =
  "(?:(?:the )?(?:general |basic |overall )?(?:idea|direction|concept|spirit|goals?) (?:of|behind|in) |accepting |adopting |adding |having |using |introducing |(?:the )?(?:use|addition|introduction) of |these |inline |the |this version of )?";

const THE_PEP = `(?:the|this|your|\\w+'s) ${WHOLE}pep(?![ -]?\\d)`;
const THE_PROPOSAL = `the ${WHOLE}proposal|the (?:proposed |new )?feature|the (?:proposed|new) (?:syntax|changes?)|the (?:general|overall|whole) idea(?! (?:of|that))`;
const THIS_PROPOSAL = `(?:this|your) ${WHOLE}proposal|this feature|this (?:new )?syntax`;
const CALLED: Record<Standing, string[]> = {
  named: [],
  amended: [THE_PEP],
  aside: [THE_PEP, THE_PROPOSAL],
  subject: [THE_PEP, THE_PROPOSAL, THIS_PROPOSAL],
};

/**
 * How plainly a proposal is what is being discussed. `named`: only its number or title means it. `amended`: "the PEP"
 * does too, but "the proposal" is a change to it. `aside`: "this proposal" may be one made in a reply.
 */
export type Standing = "named" | "amended" | "aside" | "subject";

/** A proposal as a whole; with no number or title, whatever the thread proposes. */
export function proposalTarget(number: number | null, title: string | null, standing: Standing): Target {
  const isThreadSubject = standing !== "named";
  const features = [
    ...shortNames(title ?? ""),
    ...(isThreadSubject ? (FEATURE_NAMES.get(number ?? 0) ?? []) : []),
  ].map((name) => `${name.replace(/s$/, "")}(?:e?s|ing)?(?: proposal| syntax)?`);
  const names = [
    ...CALLED[standing],
    ...(number === null ? [] : [`(?:the )?pep[ -]?0*${number}`]),
    ...features,
  ];
  const name = `(?:${names.join("|") || "(?!)"})`;
  const hint = new RegExp(
    [
      "pep|propos|feature|syntax|new\\s+change|(?:general|overall|whole)\\s+idea",
      ...features.map((each) => /^[@\w]+/.exec(each)?.[0]),
    ].join("|"),
    "i",
  );
  const named = new RegExp(`^${FRAME}${name}${AFTER_NAME}`);
  const subject = new RegExp(`(?<!\\b(?:in|from|of|to|by) )\\b${name}\\b(?!'s)`);
  const voted = new RegExp(
    `^(?:an? |the )?(?:[\\w-]+(?<!ing|\\b(?:in|from|of|to|the)) )?${name}\\b(?!'s| \\w+ing\\b)`,
  );
  return {
    mayBeIn: (text) => hint.test(text),
    isNamedBy: (phrase) => named.test(phrase),
    isSubjectOf: (sentence) => subject.test(sentence),
    isVotedOnIn: (phrase) => voted.test(phrase),
    canBeWished: false,
  };
}

/** "Data Classes" or "Protocols: Structural subtyping" give names that people use. A long title gives none. */
function shortNames(title: string): string[] {
  return title
    .toLowerCase()
    .split(/: | -- | \(|\)/)
    .map((part) => part.replace(/^syntax for /, "").trim())
    .filter((part) => /^[a-z-]+(?: [a-z-]+){0,3}$/.test(part));
}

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
