import { isBuiltin } from "../../parse/python/builtins.ts";
import { parseType } from "../../parse/python/type-text.ts";

export interface ClaimedType {
  type: string;
  /** The expression that the comment names, as in "type of x is int". */
  subject: string | null;
  wish: boolean;
}

const ADVERBS = "(?:(?:still|now|also|just|inferred (?:as|to be)|narrowed to|revealed as) )*";
const VERB = `(?:is|remains|should be|will be|:) ?${ADVERBS}`;
const FORMS = [
  new RegExp(
    `^(?:the )?(?:revealed |inferred |static )*type (?:of|for) ["'\`]?(?<subject>[^\\s"'\`]+)["'\`]? ?${VERB}(?<rest>.+)`,
    "i",
  ),
  new RegExp(`^(?:the )?(?:revealed |inferred |static )*type(?: here)? ?${VERB}(?<rest>.+)`, "i"),
  new RegExp(
    `^["'\`]?(?<subject>[\\w.]+)["'\`]? (?:has type|is of type|is narrowed to|narrowed to|narrows to) (?<rest>.+)`,
    "i",
  ),
  /^(?:narrowed to|narrows to|inferred as|infers|revealed(?: type)?:?|reveals?:?|should reveal) (?<rest>.+)/i,
];
const LONGEST_TYPE = 300;

/** The type that the text opens with, if the sentence ends there or turns to something else. */
function leadingType(text: string): string | null {
  const [, , quoted] = /^(["'`])`?(.+?)`?\1(?=$|[\s.,;)])/.exec(text) ?? [];
  if (quoted) return parseType(quoted) ? quoted : null;
  const ends = [
    ...text
      .slice(0, LONGEST_TYPE)
      .matchAll(/$|[.,;!](?: |$)| +(?:\(|#|-+ |(?:here|because|since|as|but|in|now)\b)/g),
  ];
  for (const { index } of ends) {
    const type = text.slice(0, index).trim();
    const names = type.replace(/"[^"]*"|'[^']*'/g, "").match(/[\w.]+/g) ?? [];
    const isTypeName = (name: string): boolean =>
      /^_?[A-Z\d]|\.|_/.test(name) || isBuiltin(name) || type.includes("[");
    if (names.length > 0 && names.every(isTypeName) && parseType(type)) return type;
  }
  return null;
}

/** Reads "Revealed type is 'int'" and its like. A bare type counts only where nothing else could be meant. */
export function readClaimedType(written: string, allowsBareType: boolean): ClaimedType | null {
  const text = written.replace(/^(?:(?:OK|N|note|info|information)[.,:] +|(?:=>|->) *(?=should))/i, "");
  const wish = /\bshould\b/i.test(text);
  for (const form of FORMS) {
    const { subject = null, rest = "" } = form.exec(text)?.groups ?? {};
    const type = leadingType(rest);
    if (type) return { type, subject, wish };
  }
  const type = allowsBareType ? leadingType(text.replace(/^(?:=>|->|should be|expected:?|is) */i, "")) : null;
  return type && !/^(?:ok|okay|error|todo|note|no|yes|\d+)$/i.test(type)
    ? { type, subject: null, wish }
    : null;
}
