import type { Claim } from "../../../db/types/snippets.ts";
import type { Statement } from "../../python/outline.ts";
import { declaredName, isPlaceholder, mentions, readDeclaration } from "../../python/parts.ts";
import type { Module } from "../../python/scopes.ts";
import { findRevealed, type Probe } from "../complete/probes.ts";
import { isTypingName } from "../complete/standard-names.ts";
import type { Printed } from "../restore/session.ts";
import { findRemarks, type Remark } from "./remarks.ts";
import { isRepeatableOutput, readClaimedValue } from "./value-words.ts";
import { type Assertion, readAssertions } from "./wording.ts";

export interface Claims {
  claims: Claim[];
  /** What must be asked of a checker to test the claimed types. */
  probes: Probe[];
}

/** What these give depends on the machine or the moment. */
const VARYING =
  /^(?:id|hash|time|timeit|now|today|random|getsizeof|getrefcount|os|platform|input|open|help|dis)$/;

function isExpression({ keyword, tokens }: Statement): boolean {
  const isStatement =
    tokens[0]?.kind === "keyword" && !/^(?:not|await|lambda|None|True|False)$/.test(tokens[0].text);
  const isUpdate = tokens.some(({ text, depth }) => depth === 0 && /^[^=!<>]+=$|^(?:<<|>>)=$/.test(text));
  return (
    !keyword &&
    !isStatement &&
    !isUpdate &&
    !isPlaceholder(tokens) &&
    readDeclaration(tokens).targets.length === 0
  );
}

/** On these, "error" describes the program's own error path. */
const isErrorPath = ({ keyword, tokens }: Statement): boolean =>
  /^(?:else|except|finally|try)$/.test(keyword) || /^(?:raise|break|continue)$/.test(tokens[0]?.text ?? "");

function subjectOf(
  { statement, position }: Remark,
  named: string | null,
  module: Module,
): Pick<Probe, "tokens" | "side"> | null {
  const target = statement.keyword ? undefined : declaredName(readDeclaration(statement.tokens));
  if (named && named !== target?.text) {
    const known = module.occurrences.findLast(
      ({ token, statement: other }) => token.text === named && other.start <= statement.start,
    );
    const isReachable = known && !(statement.keyword && position !== "above");
    return isReachable ? { tokens: [known.token], side: position === "below" ? "after" : "before" } : null;
  }
  if (target)
    return readDeclaration(statement.tokens).value.length > 0 ? { tokens: [target], side: "after" } : null;
  return isExpression(statement) && statement.tokens[0]?.text !== "print"
    ? { tokens: statement.tokens, side: "before" }
    : null;
}

function readRemark(remark: Remark, module: Module, isTyped: boolean, found: Claims): void {
  const { statement, text, line, position } = remark;
  const reveals = findRevealed(statement).length > 0;
  const isLoneName =
    isTyped && position === "beside" && statement.tokens.length === 1 && statement.tokens[0]?.kind === "name";
  const assertions = readAssertions(
    text,
    reveals ||
      isLoneName ||
      (isTyped &&
        isExpression(statement) &&
        /^=> *[A-Z]\w*[a-z]\w*(?:\[|$)/.test(text) &&
        !/^=> *(?:True|False|None)$/.test(text)),
  );
  const add = ({ expects, expected, wish, checker }: Omit<Assertion, "subject" | "isFirm">): void => {
    found.claims.push({ line, text, expects, expected, wish, checker });
  };
  for (const assertion of assertions) {
    if (assertion.expects === "type" && !reveals) {
      const subject = subjectOf(remark, assertion.subject, module);
      if (!subject) continue;
      if (found.probes.at(-1)?.statement !== statement) found.probes.push({ ...subject, statement, line });
    } else if (!(assertion.isFirm || isTyped) || isErrorPath(statement)) continue;
    else if (
      !assertion.isFirm &&
      (statement.keyword ? position !== "beside" : statement.tokens[0]?.text === "assert")
    )
      continue;
    add(assertion);
  }
  if (assertions.length > 0 || reveals || position === "above" || !isExpression(statement)) return;
  const value = readClaimedValue(text, statement.tokens[0]?.text === "print");
  if (value)
    found.claims.push({
      line: statement.line,
      text,
      expects: "value",
      expected: value.value,
      wish: value.wish,
      checker: null,
    });
}

function readPrinted({ body }: Module, printed: Printed[]): Claim[] {
  const byLastLine = new Map(body.map((statement) => [statement.lastLine, statement]));
  return printed.flatMap(({ line, text }) => {
    const statement = byLastLine.get(line);
    if (!statement || !isRepeatableOutput(text) || mentions(statement.tokens, VARYING)) return [];
    const isValue = isExpression(statement) || statement.tokens[0]?.kind === "string";
    return isValue
      ? [
          {
            line: statement.line,
            text,
            expects: "value",
            expected: text,
            wish: false,
            checker: null,
          } as const,
        ]
      : [];
  });
}

/** What the author says will happen, in comments or in the output of an interactive session. */
export function findClaims(module: Module, printed: Printed[] | null): Claims {
  const found: Claims = { claims: printed ? readPrinted(module, printed) : [], probes: [] };
  if (printed || module.comments.length === 0) return found;
  const isTyped = module.occurrences.some(({ role, token }) => role === "type" || isTypingName(token.text));
  for (const remark of findRemarks(module)) readRemark(remark, module, isTyped, found);
  return found;
}
