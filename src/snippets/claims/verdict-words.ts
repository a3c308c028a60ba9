/** What one clause of a comment says that a checker does. */
export interface Stance {
  expects: "error" | "ok";
  wish: boolean;
  /** It speaks of type checking, or uses a word that means little else. "Works" and "fails" may be about anything. */
  isFirm: boolean;
}

const either = (words: string): string => `(?:${words.trim().split(/\s+/).join("|").replaceAll("_", " ")})`;

const LEAD = either(`
  a all also an and are as be below both but call calls case correctly currently definitely example
  expect expected flagged flags following gets? gives? generates? here however is it it's its line lines marked methods
  now obviously of one oops perfectly produces? raises? recommended report reported reports results? in should so statement
  static statically still that that's the then these this throws? to too type checker checkers check checking typing
  assignment will yet ought ideally must emits? we i want shows? causes? has there there's`);
const NEGATION = either(
  "no not never without no_longer doesn't does_not don't do_not isn't won't shouldn't cannot can't fails_to",
);
const FIRM_ERROR =
  either(`errors? err flagged flags(?=_this|_it) rejected rejects forbidden disallowed illegal invalid complains? complaints? violation
  syntax_?error type-error nok`);
const LOOSE_ERROR = either("fails? failure wrong incorrect nope incompatible");
const FIRM_OK = either(
  "ok okay fine valid legal allowed allows accepted accepts permitted type_?-?checks? passes pass",
);
const LOOSE_OK = either("works? correct safe happy succeeds");
const TAIL =
  either(`because since as due by in for here though but with under on now too and when according again anymore
  either reported type static this it that statically the_type the_static from`);

const CLAUSE = new RegExp(
  `^((?:(?:${LEAD}|${NEGATION}) ){0,12}?)(?:(${FIRM_ERROR})|(${LOOSE_ERROR})|(${FIRM_OK})|(${LOOSE_OK}))(?: ${TAIL}\\b| ?$)`,
);
const SUBJECT =
  /^(?:\S+ ){1,4}?(?=(?:is|are) (?:not |also |still |now )?(?:allowed|an error|ok|fine|rejected|forbidden|illegal)\b)/;
const IS_NEGATED = new RegExp(`\\b${NEGATION} `);
const HEDGE = /\b(?:may|might|maybe|could|would|perhaps|probably|depends|if|unless)\b/;
const WISH = /\b(?:should|shouldn't|ought|ideally|want)\b/;

export const ABOUT_CHECKERS = /\b(?:type[ -]?check\w*|checkers?|static\w*|typ(?:e|ing)[ -]errors?)\b/i;
export const ABOUT_RUN_TIME =
  /\b(?:run[ -]?time|(?!syntax)[a-z]+error|exception|crash\w*|interpreter|c?python ?\d?)\b/i;

/** Reads a clause such as "not allowed", "this is also OK" or "should be rejected by the type checker". */
export function readStance(written: string): Stance | null {
  const clause = written.toLowerCase().replaceAll("’", "'").replace(/[*_`]/g, "").replace(/\s+/g, " ").trim();
  const isAboutCheckers = ABOUT_CHECKERS.test(clause);
  if (ABOUT_RUN_TIME.test(clause) && (!isAboutCheckers || /\braises?\b/.test(clause))) return null;
  if (HEDGE.test(clause.split(/ (?:because|since) /)[0] ?? "")) return null;
  const direct = CLAUSE.exec(clause);
  const [, lead = "", firmError, looseError, firmOk] =
    direct ?? CLAUSE.exec(clause.replace(SUBJECT, "")) ?? [];
  if (!direct && !lead) return null;
  const isError = Boolean(firmError ?? looseError) !== IS_NEGATED.test(lead);
  // Code "raises an error" when it runs.
  const isFirm =
    isAboutCheckers ||
    (Boolean(firmError ?? firmOk) && !/\b(?:raise|throw)/.test(lead) && (direct !== null || !isError));
  if (/\braises? /.test(lead) && !isAboutCheckers) return null;
  return { expects: isError ? "error" : "ok", wish: WISH.test(lead), isFirm };
}
