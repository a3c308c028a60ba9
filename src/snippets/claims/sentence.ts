import { ownersOfRuleIn } from "../dialects/names.ts";
import { type Clause, readEcho, splitClauses, unquoteNames, withoutQuotations } from "./clauses.ts";
import { readClaimedType } from "./type-words.ts";
import { ABOUT_CHECKERS, ABOUT_RUN_TIME, markRules, readStance, type Stance } from "./verdict-words.ts";
import { type Assertion, opposite, UNSAID } from "./wording.ts";

/** What one clause of prose asserts. */
export interface SentenceClaim extends Assertion {
  clause: string;
  /** It is of the example as a whole. Otherwise it goes on to say of what: a part of it, or something else. */
  isOfAll: boolean;
}

/** Such a sentence is about other code than that shown, or another time. */
export const CONDITIONAL =
  /\b(?:if|unless|once|after|until|otherwise|suppose|assuming|imagine|when (?:I|you|we) (?!run|check|try)|(?:remov|chang|replac|add|comment|uncomment|swapp|switch|mov)ing|without (?!(?:any |an )?(?:error|issue|problem|complain|warning|diagnostic))|used to|previously|originally|workaround|in (?:the )?future|eventually|soon|not sure|wonder|whether|(?:your|original|OP'?s?) (?:\w+ )?(?:example|code|case|snippet|MRE|repro\w*)|with \S+ +(?:installed|enabled|set),.* but|(?:in|on|before|until) (?:v|version )\d)\b/i;

const PREAMBLE =
  /^(?:(?:I (?:just )?(?:noticed|found)|note|notice|it (?:turns out|seems|looks like))(?: that)?|I (?:think|believe)(?=.*\bshould)|interestingly|unfortunately|surprisingly) /i;
/** Code in backticks is a type only where it is the object of a verb, or the whole answer. */
const OF_A_TYPE =
  /^(?:\w+ ){0,5}(?:says?|thinks?|shows?|gives?|reports?|sees?|gets?|got|expect\w*|be|is|reveals?|infers?)(?: that)? `|^`[^`]+`$/i;
/** How the checker was run is read elsewhere. */
const SETTING =
  /\b(?:(?:on|with|under|using|for) python 3\.\d+|(?:with|under|using) --[\w-]+|in strict mode)\b,? ?/gi;
/** "This doesn't work in mypy" reports an error; "mypy doesn't work" may mean anything. */
const OF_THE_CODE = /\b(?:this|it|code|example|following|above)\b/;
const HAS_SUBJECT = /^(?:(?:it|no|an?|these|all|both|type|currently|here)\b|`)/i;
const ONLY_OF_CHECKERS = /rule-name|false.positive|diagnostic|complain|flag/;
const EXAMPLE = String.raw`(?:(?:this|that|the|these)(?: following| above| same)?(?: (?:code|example|snippet|program|case|file|sample)s?)*(?: above| below)?|it)`;
const HARMLESS = String.raw`(?:here|too|either|now|again|anymore|at all|anything|as (?:well|expected)|(?:just )?fine|cleanly|correctly|successfully|(?:is |are )?(?:emitted|reported|raised)|type.?check(?:ing|s|ers?)?|by (?:\w+ )*checkers?|(?:without|with no)(?: any| an)? \w+|in strict mode|(?:with|under) x(?= |$)|(?:(?:with|on|for|in|about) )?${EXAMPLE})`;
const OF_ALL = new RegExp(`^(?:${HARMLESS}(?: |$))*(?:$|because|since)`);

/** In a comment "error" is enough. Prose must say that something does it. */
function isReport(
  { isOpinion, words: { lead, verdict, tail } }: Stance,
  isNamed: boolean,
  isAnswer: boolean,
): boolean {
  if (isOpinion) return false;
  if (/^(?:happy|like|miss(?:es)?)$/.test(verdict)) return isNamed;
  if (/^(?:works?|succeeds|fine|ok|okay)$/.test(verdict))
    return (isNamed || /\bshould\b/.test(lead)) && (!/n't|\bnot?\b/.test(lead) || OF_THE_CODE.test(lead));
  const isNoun = /^(?:error|diagnostic|false|warning|complaint|failure|rule-name|issue|problem)/.test(
    verdict,
  );
  const hasVerb =
    /\b(?:(?:get|give|report|emit|raise|throw|show|produce|yield|trigger|cause|result|lead|generate|see|find|expect)\w*|issues|got|has|have|is|be|are)\b/;
  return (
    !isNoun ||
    isAnswer ||
    hasVerb.test(`${lead} ${tail.split(" ", 1)[0]}`) ||
    (verdict.startsWith("errors") && (isNamed || /\b(?:this|it|still)\b/.test(lead))) ||
    /should(?: not|n't)? $/.test(lead)
  );
}

function readClause({ text, checkers }: Clause, hasReveal: boolean, isAnswer: boolean): SentenceClaim | null {
  const isNamed = checkers.length > 0;
  const said = text.replace(/[.:!]+$/, "").replace(PREAMBLE, "");
  const isBare = /^[`"']/.test(said) && !isNamed && !isAnswer;
  const type =
    isBare && !/^\S+ \w/.test(said)
      ? null
      : readClaimedType(said, hasReveal && !isBare && OF_A_TYPE.test(said));
  const common = { ...UNSAID, named: checkers, clause: text, isOfAll: true };
  if (type)
    return { ...common, expects: "type", expected: type.type, subject: type.subject, wish: type.wish };
  const [plain = ""] = withoutQuotations(markRules(said)).split(/: /);
  const stance = ABOUT_RUN_TIME.test(plain) ? null : readStance(plain, isNamed);
  if (!stance || !isReport(stance, isNamed, isAnswer)) return null;
  const { expects, wish, words } = stance;
  // A checker that "fails" where a type is revealed may only have got the type wrong.
  if (hasReveal && expects === "error" && /^(?:fail|work)/.test(words.verdict) && !ABOUT_CHECKERS.test(plain))
    return null;
  return {
    ...common,
    expects,
    wish,
    likely: ownersOfRuleIn(text),
    isFirm: isNamed || ABOUT_CHECKERS.test(plain) || ONLY_OF_CHECKERS.test(plain),
    // That one rule is silent, or one line is accepted, says nothing of the rest.
    isOfAll:
      OF_ALL.test(words.tail) &&
      !/\b(?:x|call|line|statement|assignment|methods)\b/.test(words.lead) &&
      !(expects === "ok" && plain.includes("rule-name")),
  };
}

/** That a checker does not narrow means that the name keeps its declared type, which `expected: null` stands for. */
function deny(stated: SentenceClaim): SentenceClaim | null {
  if (stated.expects !== "type") return { ...stated, ...opposite(stated) };
  return /\bnarrow/.test(stated.clause) ? { ...stated, expected: null, wish: false } : null;
}

/** What a sentence says that checkers do. `isAnswer` is for one under a heading that asks what happened. */
export function readSentence(sentence: string, hasReveal: boolean, isAnswer: boolean): SentenceClaim[] {
  const [said = ""] = withoutQuotations(sentence).split(/\b(?:because|since)\b/);
  if (/\?\W*$/.test(sentence) || CONDITIONAL.test(said)) return [];
  const allStated: SentenceClaim[] = [];
  let previous = null as SentenceClaim | null;
  let subject: string[] = [];
  let isAfterName = false;
  for (const [index, written] of splitClauses(unquoteNames(sentence).replace(SETTING, "")).entries()) {
    const goesOn = written.checkers.length === 0 && !/^(?:I|we|this|the|there)\b/i.test(written.text);
    const clause = goesOn ? { ...written, checkers: subject } : written;
    if (!goesOn) subject = written.isSubject ? written.checkers : [];
    const echo = readEcho(clause);
    const echoed: SentenceClaim | null = previous && (echo === "opposite" ? deny(previous) : previous);
    if (!echo) previous = readClause(clause, hasReveal, isAnswer);
    else
      previous = echoed && {
        ...echoed,
        named: clause.checkers,
        wish: echoed.wish && !/\bdo/.test(clause.text),
      };
    // A verb with no subject of its own has that of a clause that was not understood.
    if (
      index > 0 &&
      goesOn &&
      allStated.length === 0 &&
      clause.checkers.length === 0 &&
      !HAS_SUBJECT.test(clause.text)
    )
      previous = null;
    // "I also ran mypy, and this passes" is about mypy, but its words do not say so.
    isAfterName ||= !previous && written.checkers.length > 0;
    if (previous && (previous.named.length > 0 || !isAfterName || /^we\b/i.test(clause.text)))
      allStated.push(previous);
  }
  // "It accepts one call but rejects the other" cannot be told apart.
  const clash = (one: SentenceClaim, other: SentenceClaim): boolean =>
    one.wish === other.wish &&
    one.named.join() === other.named.join() &&
    (one.expects !== other.expects
      ? one.expects !== "type" && other.expects !== "type"
      : one.expected !== other.expected && one.subject === other.subject);
  return allStated.filter((one) => !allStated.some((other) => clash(one, other)));
}
