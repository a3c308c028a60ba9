import type { Claim } from "../../../db/model/snippets.ts";
import { readClaimedType } from "./type-words.ts";
import { ABOUT_CHECKERS, ABOUT_RUN_TIME, readStance } from "./verdict-words.ts";

/** What a comment asserts, apart from where. */
export interface Assertion extends Pick<Claim, "expects" | "expected" | "wish" | "checker"> {
  subject: string | null;
  isFirm: boolean;
}

const CHECKER = /\b(?:mypy|(?:based)?pyright|pylance|pyrefly|pyre|pytype|zuban|pycharm|ty)\b/gi;
const AROUND_CHECKER =
  /(?:\b(?:in|with|for|on|under|by|from|according to|both|only) )*\(?@(?:(?: and |, ?| ?[/&] ?| or )@)*\)?(?: only| both)?(?: ?[:=-]+>?| says| thinks| gives| reports| infers| reveals)?/g;
const CLAUSE_END = /[.,;:!()]+(?: |$)| \(| -+ |—| (?=but |and should )/;
const LONGEST_COMMENT = 600;

/** Quoted names and messages say nothing of the verdict. */
const withoutQuotations = (text: string): string => text.replace(/"[^"]*"|``?[^`]*``?|(?<!\w)'[^']*'/g, "X");

function readVerdict(written: string): Omit<Assertion, "checker"> | null {
  const text = written
    .replace(/^E\d?(?::|$)|^[❌✗✘]\ufe0f?|^error\[[\w-]+\]/u, "error: ")
    .replace(/^[✅✓✔]\ufe0f?/u, "ok: ");
  const clauses = withoutQuotations(text)
    .split(CLAUSE_END)
    .filter((clause) => clause.trim());
  for (const [index, clause] of clauses.entries()) {
    const stance = readStance(clause);
    const isAfterAside = clauses
      .slice(0, index)
      .every(
        (earlier) =>
          ABOUT_RUN_TIME.test(earlier) || /^(?:oops|note|hmm|yes|no|here|expected)$/i.test(earlier),
      );
    if (!stance || !(isAfterAside || ABOUT_CHECKERS.test(clause) || /^(?:so )?this is /i.test(clause)))
      continue;
    // "Error: raises KeyError at run time" goes on to say which kind it means.
    const next = clauses[index + 1] ?? "";
    const isRunTime =
      stance.expects === "error" &&
      !ABOUT_CHECKERS.test(text) &&
      /^(?:at run|raises?\b|\w+Error\b)|fails? at run/i.test(next);
    return isRunTime ? null : { ...stance, expected: null, subject: null };
  }
  return null;
}

function readPlain(text: string, checker: string | null, allowsBareType: boolean): Assertion[] {
  const verdict = readVerdict(text);
  const type = verdict?.expects === "error" ? null : readClaimedType(text, allowsBareType && !verdict);
  if (type)
    return [
      { expects: "type", expected: type.type, wish: type.wish, subject: type.subject, checker, isFirm: true },
    ];
  return verdict ? [{ ...verdict, checker, isFirm: verdict.isFirm || checker !== null }] : [];
}

/** "mypy: error, pyright: OK" and "fine in mypy but rejected by Pyright" are two claims each. */
function readPerChecker(text: string, allowsBareType: boolean): Assertion[] {
  const parts: string[] = [];
  let carried = "";
  for (const part of text.split(
    /(?<=[,;.]) +(?![^[]*\])| (?:but|while|whereas) | {2,}| \/ | (?=\w+: )(?<=: \S+ )/,
  )) {
    const isOnlyNames = !/[\w\p{So}]/u.test(part.replace(CHECKER, ""));
    if (isOnlyNames) carried += `${part} `;
    else if (part.search(CHECKER) < 0 && !carried && parts.length > 0) parts.push(`${parts.pop()} ${part}`);
    else {
      parts.push(carried + part);
      carried = "";
    }
  }
  let previous: Assertion | undefined;
  return parts.flatMap((part) => {
    const checkers = (part.match(CHECKER) ?? []).map((name) =>
      name.toLowerCase().replace("pylance", "pyright"),
    );
    const rest = part
      .replace(CHECKER, "@")
      .replace(AROUND_CHECKER, " ")
      .replace(/^[\s;]+|[\s,;]+$/g, "");
    const isDenial =
      /^(?:not|no|doesn't|does not)\W*$/i.test(rest) && previous && previous.expects !== "type";
    const denied =
      isDenial && previous
        ? [{ ...previous, expects: previous.expects === "ok" ? ("error" as const) : ("ok" as const) }]
        : null;
    const assertions = denied ?? readPlain(rest, null, allowsBareType);
    previous = assertions[0];
    return checkers.flatMap((checker) =>
      assertions.map((assertion) => ({ ...assertion, checker, isFirm: true })),
    );
  });
}

/** What a comment says about checkers. A question says nothing. */
export function readAssertions(written: string, allowsBareType: boolean): Assertion[] {
  const text = written.slice(0, LONGEST_COMMENT);
  const plain = withoutQuotations(text);
  if (/^[^.:!]*\?/.test(plain.replace(/\]\?/g, "]"))) return [];
  return plain.search(CHECKER) >= 0
    ? readPerChecker(text, allowsBareType)
    : readPlain(text, null, allowsBareType);
}
