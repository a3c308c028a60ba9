import { groupBy } from "../../../db/model/groups.ts";
import { termsOf } from "../ideas/terms.ts";
import { TYPING_NAMES } from "../ideas/vocabulary.ts";
import { CODE, type Word } from "./words.ts";

/** One use of a run of words that might name a subject. */
export interface Use {
  /** Its terms, with spaces between. */
  key: string;
  text: string;
  /** The index of the passage that has it. */
  passage: number;
  /** It stands where a noun phrase does, as in "the … is" or "of …." */
  isNoun: boolean;
  /** It stands where a verb does, as in "to …" or "we …". */
  isVerb: boolean;
  /** It begins a sentence, so its capital may not be its own. */
  opens: boolean;
}

const LONGEST_PHRASE = 4;
const wordSet = (text: string): Set<string> => new Set(text.split(/\s+/));
const BEFORE_NOUN = wordSet(`a about an any at between by for from in into its my no of on our over some such
  the their these those through use uses using via with without your`);
const AFTER_NOUN =
  wordSet(`and are aren't as at because but by can can't could did do does doesn't don't for from had
  has have if in into is isn't may might must of on or should since so that to was were when where which will with
  without won't would`);
const BEFORE_VERB = wordSet(
  "can could didn't doesn't don't i it might must should they to we will won't would you",
);
/** These follow a subject so often that they pass for its last word. */
const VERBS = new Set(
  termsOf("apply become come depend exist happen help look matter need require sound want work"),
);
/** Words that may join two nouns in one phrase. */
const JOINTS = wordSet("- of at in as for");
const ADVERB = /[^bp]ly$/;
const SHOUTED = /^[A-Z]{7,}$/;
/** Endings of words that describe a subject and cannot be one. */
const NO_NOUN = /(?:[^bp]ly|[^e]ed|ous|ful|less|ible|[^it]able|ical|est)$/;

/** Every run of a few words with no little word at either end, and at most one within. */
export function findPhrases(words: Word[], passage: number): Use[] {
  const uses: Use[] = [];
  let followsArticle = false;
  words.forEach((first, start) => {
    if (!first.term) {
      followsArticle = BEFORE_NOUN.has(first.plain) || (followsArticle && first.text === "-");
      return;
    }
    const before = words[start - 1]?.plain ?? ".";
    if (before === "-" || ADVERB.test(first.text)) return;
    const opens = ".!?:".includes(before);
    let [key, text, joints, terms] = ["", "", 0, 0];
    for (let end = start; end < words.length && terms < LONGEST_PHRASE; end++) {
      const word = words[end] as Word;
      text += end === start || word.text === "-" || text.endsWith("-") ? word.text : ` ${word.text}`;
      if (!word.term) {
        if (!JOINTS.has(word.text) || !words[end + 1]?.term || (word.text !== "-" && joints++ > 0)) break;
        continue;
      }
      key += terms++ > 0 ? ` ${word.term}` : word.term;
      const after = words[end + 1]?.plain ?? ".";
      if (after === "-") continue;
      const endsPhrase = AFTER_NOUN.has(after) || ".,;:!?()".includes(after);
      const isSubject = opens && (after === "is" || after === "are");
      const isPlaced = (followsArticle && endsPhrase) || isSubject || (word.isCode && terms === 1);
      const isNoun = isPlaced && (word.isCode || !(NO_NOUN.test(word.text) || VERBS.has(word.term)));
      // A longer run is of no use as a title unless some passage has it as a noun, which few are.
      if (isNoun || terms < 3)
        uses.push({ key, text, passage, isNoun, isVerb: BEFORE_VERB.has(before), opens });
    }
  });
  return uses;
}

/** The commonest spelling of a phrase as a noun, with code in backticks. */
export function spell(uses: Use[]): string {
  const written = uses
    .filter(({ isNoun }) => isNoun)
    .map(({ text, opens }) =>
      opens ? text.replace(/^[A-Z](?=[a-z]*\b)/, (letter) => letter.toLowerCase()) : text,
    );
  const [[commonest = ""] = []] = [...groupBy(written, String).values()].sort((a, b) => b.length - a.length);
  const isCode = (word: string): boolean =>
    CODE.test(word) || (TYPING_NAMES.has(word) && /[a-z][A-Z]/.test(word));
  return commonest.replace(/[^ -]+/g, (word) =>
    isCode(word) ? `\`${word}\`` : SHOUTED.test(word) ? word.toLowerCase() : word,
  );
}
