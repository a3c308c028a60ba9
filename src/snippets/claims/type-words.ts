import { isBuiltin } from "../../parse/python/builtins.ts";
import { parseType } from "../../parse/python/type-text.ts";

export interface ClaimedType {
  type: string;
  /** The expression that the words name, as in "type of x is int". */
  subject: string | null;
  wish: boolean;
}

const LEAD =
  /^(?:(?:OK|N|note|info|information)[.,:] +|(?:=>|->) *(?=should))?(?:(?:we|I|it|this(?: code)?|here|both|all|also|now|still|only|just|currently|(?:in)?correctly|wrongly|then|would|will|should|does|(?:type )?checkers?) )*/i;
const SUBJECT = String.raw`(?<subject>\x60[^\x60]+\x60|[^\s\x60]+?)`;
const ADVERBS =
  "(?:(?:still|now|also|just|currently|(?:in)?correctly|(?:inferred|revealed|shown) (?:as|to be)|narrowed to|an?(?= `)) )*";
const VERB = `(?:is|remains|should be|will be|:) ?${ADVERBS}`;
const INFERS = "(?:infers?|reveals?|narrows?|keeps?|widens?|deduces?|evaluates?)";
const SAYS = "(?:says?|thinks?|shows?|gives?|reports?|sees?|gets?)";
const ITS_TYPE = `(?:that )?(?:the type of )?${SUBJECT}(?: is| as| to be| to| has type|:) ${ADVERBS}`;
const FORMS = [
  `(?:the )?(?:revealed |inferred |static )*type (?:of|for) ${SUBJECT} ?${VERB}`,
  `(?:the )?(?:revealed |inferred |static )*type\\b(?: here)? ?${VERB}`,
  `${SUBJECT} (?:has type|is of type|narrowed to|narrows to) `,
  `${SUBJECT} (?:is|gets|should be) ${ADVERBS}(?:narrowed to|(?:inferred|revealed|typed) (?:as|to be)) `,
  `(?:narrowed to|narrows to|inferred as|revealed(?:[ _]type)?:?|reveals?:|${INFERS}(?: (?:a type of|(?:the |a )?type(?: as)?))?) `,
  `${INFERS} ${ITS_TYPE}`,
].map((form) => new RegExp(`^${form}(?<rest>.+)`, "i"));
/** These verbs are about a type only where one is asked for. */
const WEAK_FORMS = [
  `${SAYS} ${ITS_TYPE}`,
  `(?:${SAYS}|=>|->|be|is|it's|expect(?:s|ed)?:?|actual(?:ly)?:?|(?:got|found):?)? *`,
].map((form) => new RegExp(`^${form}(?<rest>.+)`, "i"));
/** Words that are written by themselves, and only look like a class. */
const REMARK =
  /^(?:ok|okay|error|todo|fixme|note|no|yes|here|this|same|good|bad|wrong|correct|fine|works|fails|bug|oops|before|after|\d+)$/i;
const LONGEST_TYPE = 300;

/** What only a checker writes: an intersection, a signature, a class object, a type variable's scope. */
const CHECKERS_NOTATION = /^(?:def |bound method |<\w+ |Overload\[|@Todo)| & |\) -> /;
const GOES_ON = String.raw`$|[.,;!:](?: |$)| +(?:\(|#|-+ |(?:here|because|since|as|but|in|now|instead|rather|for|which|too)\b)`;

/** The type that the text opens with, and what follows, if the sentence ends there or turns to something else. */
function leadingType(text: string, isAsked: boolean): [type: string, after: string] | null {
  const isType = (type: string): boolean =>
    !/^[\w.]+-[a-z]|^\.+$/.test(type) &&
    (parseType(type) !== null || (isAsked && CHECKERS_NOTATION.test(type)));
  const [whole = "", , quoted] = /^(["'`])`?(.+?)`?\1(?=$|[\s.,;:)])/.exec(text) ?? [];
  const after = text.slice(whole.length);
  // In "infers `x` as `int`" the first is the subject.
  if (quoted)
    return isType(quoted) &&
      !/^ (?:(?:is|to|has|or) |as (?!expected|\w+ed by)|and (?!should)|on \d)/.test(after)
      ? [quoted, after]
      : null;
  for (const { index } of text.slice(0, LONGEST_TYPE).matchAll(new RegExp(GOES_ON, "g"))) {
    const type = text.slice(0, index).trim();
    const names = type.replace(/"[^"]*"|'[^']*'/g, "").match(/[\w.]+/g) ?? [];
    const isTypeName = (name: string): boolean =>
      /^_?[A-Z\d]|\.|_/.test(name) || isBuiltin(name) || type.includes("[");
    if (names.length > 0 && names.every(isTypeName) && parseType(type) && isType(type))
      return [type, text.slice(index)];
  }
  return null;
}

/** Reads "Revealed type is 'int'" and its like. `isAsked` says that a type was asked for, so that a bare one counts. */
export function readClaimedType(written: string, isAsked: boolean): ClaimedType | null {
  const bare = written.replace(LEAD, "");
  for (const form of isAsked ? [...FORMS, ...WEAK_FORMS] : FORMS) {
    const { subject, rest = "" } = (form.exec(bare) ?? form.exec(written))?.groups ?? {};
    const [type, after = ""] = leadingType(rest, isAsked) ?? [];
    if (!type || REMARK.test(type)) continue;
    const named = (subject ?? /^ for (`[^`]+`)/.exec(after)?.[1])?.replace(/^["'`]+|["'`]+$/g, "");
    return {
      type,
      subject: named && !/^(?:it|this|that|type)$/i.test(named) ? named : null,
      wish: /\b(?:should|expect)/i.test(written.slice(0, -rest.length)),
    };
  }
  return null;
}
