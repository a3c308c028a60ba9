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
