import { RULE } from "../dialects/names.ts";

/** What one clause says that a checker does. */
export interface Stance {
  expects: "error" | "ok";
  wish: boolean;
  /** It speaks of type checking, or uses a word that means little else. "Works" and "fails" may be about anything. */
  isFirm: boolean;
  /** It judges the code, and need not report what a checker did. */
  isOpinion: boolean;
  /** The word that gives the verdict, and what stands before and after it, in lower case. */
  words: { lead: string; verdict: string; tail: string };
}

const either = (words: string): string => `(?:${words.trim().split(/\s+/).join("|").replaceAll("_", " ")})`;

const LEAD = either(`
  a all also an and are as be below both but call calls case correctly currently definitely example examples?
  expect expects expected flagged flags following gets? gives? generates? here however is it it's its line lines marked methods
  now obviously of one oops perfectly produces? raises? recommended report reported reports results? in should so statement
  static statically still that that's the then these this throws? to too type checker checkers check checking typing
  assignment will yet ought ideally must emits? we i want shows? causes? has there there's
  code snippet program sample above simple minimal incorrectly wrongly falsely rightly erroneously unexpectedly
  silently happily successfully just even indeed do does have got getting i'm i'd seeing see seems? appears? me us
  yields? triggers? leads? issues finds? any some two three spurious unexpected incorrect false-positive with`);
const NEGATION = either(
  "no not never without no_longer doesn't does_not don't do_not isn't won't shouldn't cannot can't fails?_to neither",
);
const FAULT = String.raw`(?= (?:this|it|that|anything|the (?:\w+ )?(?:error|bug|problem|issue|mistake))\b)`;
const FIRM_ERROR =
  either(`errors?(?:_out)? err flagged flags?(?=_this|_it|_the|_x) rejected rejects? forbidden disallowed disallows? illegal invalid complains? complaining
  complaints? violation syntax_?error type-error nok false[-\\s]positives? diagnostics? warns unhappy rule-name`);
const CATCHES = `(?:catch|catches|detects?|reports?)${FAULT}|(?<=(?:be|is|not) )(?:reported|caught)`;
const LOOSE_ERROR = either(
  "fails? failure warn wrong incorrect nope incompatible (?<=(?:an?|no|any|this|following|reports|x)_)warnings? (?<=(?:no|any)_)(?:issues?|problems?)",
);
const FIRM_OK = either(
  "ok okay fine valid legal allowed allows? accepted accepts? permitted type_?-?checks? passes pass",
);
const LOOSE_OK = either(
  `works? correct safe happy succeeds (?<=(?:n't|not)_)like miss(?:es)?(?=_this|_it|_the_(?:error|bug))`,
);
const TAIL =
  either(`because since as due by in for here though but with under on now too and when according again anymore
  either expected reported type static this it that statically the_type the_static from about at_all at_line emitted raised is_(?:emitted|reported|raised)
  are_(?:emitted|reported|raised) (?:just_)?fine without cleanly successfully correctly the_(?:first|second|last|line|following|above|code|example|snippet|call|assignment) anything x rule-name`);

const CLAUSE = new RegExp(
  `^((?:(?:${LEAD}|${NEGATION}|x|rule-name|would) ){0,12}?)(?:(${FIRM_ERROR}|${CATCHES})|(${LOOSE_ERROR})|(${FIRM_OK})|(${LOOSE_OK}))(?= ${TAIL}\\b| ?$)(.*)`,
);
const SUBJECT =
  /^(?:\S+ ){1,4}?(?=(?:is|are) (?:not |also |still |now )?(?:allowed|an error|ok|fine|rejected|forbidden|illegal)\b)/;
const IS_NEGATED = new RegExp(`\\b${NEGATION} `);
const HEDGE = /\b(?:may|might|maybe|could|perhaps|probably|depends|if|unless)\b/;
const OPINION =
  /^(?:(?:in)?valid|(?:il)?legal|wrong|(?:in)?correct|safe|nope|incompatible|forbidden|violation)$/;
const RULE_NAME = new RegExp(String.raw`\x60?(?:(?:error|warning) ?)?\[?(?:lint:)?\b${RULE}\b\]?\x60?`, "g");

export const WISH =
  /\b(?:should|shouldn't|ought|ideally|want|expect(?:ed)? (?:this |it )?to|(?:i|i'd|we|would) (?:have )?expect(?:ed)?)\b/i;
export const ABOUT_CHECKERS = /\b(?:type[ -]?check\w*|checkers?|static\w*|typ(?:e|ing)[ -]errors?)\b/i;
export const ABOUT_RUN_TIME =
  /\b(?:run[ -]?time|(?!syntax)[a-z]+error|exception|crash\w*|panic\w*|interpreter|c?python ?\d?)\b/i;

/** A rule's name, quoted or not, is a word for an error. */
export const markRules = (text: string): string => text.replace(RULE_NAME, "rule-name");

/**
 * Reads a clause such as "not allowed", "this is also OK" or "should be rejected by the type checker". Every word
 * before the verdict must be a known one. `isNamed` says that a checker's name was taken out of it.
 */
export function readStance(written: string, isNamed = false): Stance | null {
  const clause = written.toLowerCase().replaceAll("’", "'").replace(/[*_`]/g, "").replace(/\s+/g, " ").trim();
  const isAboutCheckers = isNamed || ABOUT_CHECKERS.test(clause);
  const [said = ""] = clause.split(/ (?:because|since) /);
  if (ABOUT_RUN_TIME.test(clause) && (!isAboutCheckers || /\braises?\b/.test(clause))) return null;
  // "mypy would reject this" reports what it does, but "this would be an error" supposes.
  if (HEDGE.test(said) || (!isNamed && /\bwould (?!(?:have )?expect)/.test(said))) return null;
  const direct = CLAUSE.exec(clause);
  const [, lead = "", firmError, looseError, firmOk, looseOk, tail = ""] =
    direct ?? CLAUSE.exec(clause.replace(SUBJECT, "")) ?? [];
  const verdict = firmError ?? looseError ?? firmOk ?? looseOk;
  // "mypy is wrong" judges the checker.
  if (!verdict || (isNamed && /^(?:wrong|incorrect|correct)$/.test(verdict))) return null;
  const isError = Boolean(firmError ?? looseError) !== IS_NEGATED.test(lead);
  // Code "raises an error" when it runs.
  const isRaised = /\b(?:raise|throw)/.test(lead) && !/rule-name|diagnostic|positive/.test(clause);
  if (isRaised && /\braises? /.test(lead) && !isAboutCheckers) return null;
  return {
    expects: isError ? "error" : "ok",
    wish: WISH.test(lead),
    isFirm: isAboutCheckers || (Boolean(firmError ?? firmOk) && !isRaised && (direct !== null || !isError)),
    isOpinion: OPINION.test(verdict),
    words: { lead, verdict, tail: tail.trim() },
  };
}
