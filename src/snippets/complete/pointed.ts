import type { Claim } from "../../../db/model/snippets.ts";
import { openingOf, type Statement } from "../../parse/python/outline.ts";

/** The faults that set-up and idioms take for granted, with the words in which an author points at one. */
const FAULTS = {
  redeclaration:
    /re-?(?:declar|defin)|already (?:been )?(?:declared|defined)|(?:declared|defined) (?:twice|again)|(?:second|duplicate|conflicting)[ -](?:declaration|definition)|obscured|no-redef|shadow/i,
  undefined:
    /not (?:been )?(?:defined|imported|resolved)|undefined|unresolved.(?:reference|name)|name-defined|unknown-name|find name|NameError|missing import/i,
  unbound:
    /unbound\b|uninitiali[sz]ed|(?:not|never) (?:been )?(?:bound|assigned|initiali[sz]ed)|(?:used?|read) before|used-before|when not defined/i,
  ellipsis: /ellipsis|`\.\.\.`/i,
  placement:
    /outside|only (?:be )?(?:used|allowed|valid) (?:with)?in|not allowed (?:here|in this)|(?:module|top)[ -]level/i,
  body: /implicit\w*.return|(?:missing|no|must) return|return statement|empty.body|implementation|single overload|(?:two|one) overload|invalid-overload|invalid-return/i,
};

export type Fault = keyof typeof FAULTS;

/** Whether an author says that a statement has a fault. Then nothing may hide it. */
export type Pointer = (statement: Statement, fault: Fault) => boolean;

export const claimsErrorIn = (claims: Claim[], first: number, last: number): Claim[] =>
  claims.filter(
    ({ expects, line, whole }) => expects === "error" && (whole || (line >= first && line <= last)),
  );

export const namesFault = (text: string, fault: Fault): boolean => FAULTS[fault].test(text);

/** `introduction` is the sentence above the code, which may say what a bare `# error` is. */
export function createPointer(claims: Claim[], introduction: string): Pointer {
  // Alternatives come with a claim each. A lone "error" on a second declaration gives no other reason.
  const isLone =
    claims.length === 1 &&
    claims.every(({ text, whole }) => !whole && /^\W*(?:\w+\W*){0,2}$/.test(text.slice(0, 40)));
  return (statement, fault) =>
    claimsErrorIn(claims, openingOf(statement).line, statement.lastLine).some(
      ({ text }) => namesFault(`${text} ${introduction}`, fault) || (isLone && fault === "redeclaration"),
    );
}
