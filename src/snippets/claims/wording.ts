import type { Claim } from "../../../db/model/snippets.ts";
import { readDiagnostic } from "../dialects/diagnostics.ts";
import { checkersIn, ownersOfRuleIn } from "../dialects/names.ts";
import { type Clause, readEcho, splitClauses, unquoteNames, withoutQuotations } from "./clauses.ts";
import { readClaimedType } from "./type-words.ts";
import { ABOUT_CHECKERS, ABOUT_RUN_TIME, markRules, readStance } from "./verdict-words.ts";

/** What some words assert, apart from where. */
export interface Assertion extends Pick<Claim, "expects" | "expected" | "wish"> {
  /** The checkers that the words name. */
  named: string[];
  /** The checkers whose output, or whose rule, the words look like. */
  likely: string[];
  subject: string | null;
  isFirm: boolean;
  /** It judges the code, as "valid" does, and need not report what a checker did. */
  isOpinion: boolean;
}

export const UNSAID = {
  expected: null,
  wish: false,
  named: [],
  likely: [],
  subject: null,
  isFirm: true,
  isOpinion: false,
};

const CLAUSE_END = /[.,;:!()]+(?: |$)| \(| -+ |—| (?=but |and should )/;
const MARK = /([❌✗✘🚫⛔🛑])\ufe0f?|[✅✓✔]\ufe0f?/u;
/** Where what was seen turns to what was expected, or back. */
const TURN =
  /(?:[,;]? +but +(?:it +)?|[,;] +| +\(| +(?=actual:|expected:))(?=(?:should|expect|got|actual|found|we|is|reveal|infer|currently)\w*\b)/i;
const OF_ACCEPTING =
  /\b(?:accept|pass(?:es|ed)\b|no (?:\w+ )?(?:error|diagnostic)|miss(?:es|ed)\b|false negative)/i;
const OF_REJECTING = /\b(?:error|reject|fail|flag|caught|diagnostic)/i;
const LONGEST_COMMENT = 600;

function readVerdict(written: string, isNamed: boolean): Assertion | null {
  const text = markRules(written.replace(/^E\d?(?::|$)|^error ?\[[\w-]+\]/, "error: "));
  const clauses = withoutQuotations(text)
    .split(CLAUSE_END)
    .map((clause) => clause.replace(/^\(/, ""))
    .filter((clause) => clause.trim());
  for (const [index, clause] of clauses.entries()) {
    const stance = readStance(clause, isNamed);
    const isAfterAside = clauses
      .slice(0, index)
      .every(
        (earlier) =>
          ABOUT_RUN_TIME.test(earlier) || /^(?:oops|note|hmm|yes|no|here|expected|actual)$/i.test(earlier),
      );
    if (!stance || !(isAfterAside || ABOUT_CHECKERS.test(clause) || /^(?:so )?this is /i.test(clause)))
      continue;
    // "Error: raises KeyError at run time" goes on to say which kind it means.
    const next = clauses[index + 1] ?? "";
    const isRunTime =
      stance.expects === "error" &&
      !ABOUT_CHECKERS.test(text) &&
      /^(?:at run|raises?\b|\w+Error\b)|fails? at run/i.test(next);
    const { expects, isFirm, isOpinion } = stance;
    const wish = stance.wish || (index === 1 && /^expected:/i.test(text));
    return isRunTime || (!stance.isFirm && /\b[A-Z]\w+Error\b/.test(written))
      ? null
      : { ...UNSAID, expects, wish, isFirm, isOpinion, likely: ownersOfRuleIn(written) };
  }
  return null;
}

/** "Expected X but got Y" is a wish and a claim. */
function readTypes(text: string, allowsBareType: boolean): Assertion[] {
  const types = text
    .split(TURN)
    .map((part) => readClaimedType(part.replace(/^([^(]*)\)$/, "$1"), allowsBareType));
  return [false, true].flatMap((wish) => {
    const found = types.find((type) => type?.wish === wish);
    return found
      ? [{ ...UNSAID, expects: "type" as const, expected: found.type, subject: found.subject, wish }]
      : [];
  });
}

function readPlain(written: string, allowsBareType: boolean, isNamed: boolean): Assertion[] {
  const [mark, cross] = MARK.exec(written) ?? [];
  const text = written.replace(MARK, "").trim();
  const pasted = readDiagnostic(text);
  if (pasted && pasted !== "aside" && pasted.expects !== "ok") {
    const { expects, expected, checker, isBare } = pasted;
    // Everyone writes "Revealed type is" and "error: Incompatible types", whichever checker they use.
    const isOwnWording = isBare && (expects === "type" || allowsBareType || pasted.message !== text);
    if (!isOwnWording) return [{ ...UNSAID, expects, expected, likely: [checker] }];
  }
  const verdict = readVerdict(text, isNamed);
  const types = verdict?.expects === "error" ? [] : readTypes(text, allowsBareType && !verdict);
  if (types.length > 0) return types;
  if (verdict) return [{ ...verdict, isFirm: verdict.isFirm || Boolean(mark) }];
  // A mark may approve of what the words say, so it is the verdict only if they give none.
  const isVerdict =
    mark &&
    !allowsBareType &&
    !ABOUT_RUN_TIME.test(text) &&
    !(cross ? OF_ACCEPTING : OF_REJECTING).test(text);
  return isVerdict ? [{ ...UNSAID, expects: cross ? "error" : "ok", isOpinion: text !== "" }] : [];
}

export const opposite = (assertion: Assertion): Assertion => ({
  ...assertion,
  expects: assertion.expects === "ok" ? "error" : "ok",
  wish: false,
});

/** "mypy: error, pyright: OK" and "fine in mypy but rejected by Pyright" are two claims each. */
function readPerChecker(text: string, allowsBareType: boolean): Assertion[] {
  const parts: Clause[] = [];
  for (const clause of splitClauses(text)) {
    const last = parts.at(-1);
    if (last && clause.checkers.length === 0) last.text += `, ${clause.text}`;
    else parts.push(clause);
  }
  let previous: Assertion[] = [];
  return parts.flatMap((part) => {
    const echo = readEcho(part);
    const words = part.text.replace(/^(?:says|thinks):? (?=["`]?[A-Z])/, "");
    if (echo === "opposite") previous = previous.filter(({ expects }) => expects !== "type").map(opposite);
    else if (!echo) previous = readPlain(words, allowsBareType, part.checkers.length > 0);
    return previous.map((assertion) => ({ ...assertion, named: part.checkers }));
  });
}

/** What a comment says about checkers. A question says nothing. */
export function readAssertions(written: string, allowsBareType: boolean): Assertion[] {
  const text = unquoteNames(written.slice(0, LONGEST_COMMENT));
  const plain = withoutQuotations(text);
  if (/^[^.:!]*\?/.test(plain.replace(/\]\?/g, "]"))) return [];
  return checkersIn(plain).length > 0 &&
    !(readDiagnostic(text) && checkersIn(plain.slice(0, 12)).length === 0)
    ? readPerChecker(text, allowsBareType)
    : readPlain(text, allowsBareType, false);
}
