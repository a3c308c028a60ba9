import type { Claim } from "../../../db/model/snippets.ts";
import type { Statement } from "../../parse/python/outline.ts";
import { declaredName, isPlaceholder, mentions, readDeclaration } from "../../parse/python/parts.ts";
import type { Module } from "../../parse/python/scopes.ts";
import { findRevealed, type Probe } from "../complete/probes.ts";
import { isTypingName } from "../complete/standard-names.ts";
import type { Printed } from "../restore/session.ts";
import { findRemarks, type Remark } from "./remarks.ts";
import { isRepeatableOutput, readClaimedValue } from "./value-words.ts";
import { type Assertion, readAssertions, UNSAID } from "./wording.ts";

/** An assertion, with its words and its place. */
export interface Said extends Assertion, Pick<Claim, "line" | "text"> {
  /** What must be asked of a checker to test a claimed type. */
  probe?: Probe;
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

/** Beside `reveal_type(x)` or a lone `x`, or after an arrow, a type needs no introduction. */
function allowsBareType({ statement, position, text }: Remark, isTyped: boolean): boolean {
  if (findRevealed(statement).length > 0) return true;
  if (!isTyped || !isExpression(statement)) return false;
  const isLoneName = position === "beside" && statement.tokens.length === 1;
  return (
    /^=> *(?!True|False|None)[A-Z]\w*[a-z]\w*(?:\[|$)/.test(text) ||
    (isLoneName && !/^(?:True|False)$/.test(text))
  );
}

/** A loose word such as "works" counts only in typed code, and not as a heading or about an `assert`. */
function isAboutChecking({ statement, position }: Remark, { isFirm }: Assertion, isTyped: boolean): boolean {
  const isAboutRunning = statement.keyword ? position !== "beside" : statement.tokens[0]?.text === "assert";
  // "These fail" and "incorrect", by a revealed type, are about the type.
  if (!isFirm && findRevealed(statement).length > 0) return false;
  return !isErrorPath(statement) && (isFirm || (isTyped && !isAboutRunning));
}

function valueClaim({ line }: Statement, text: string, expected: string, wish: boolean): Said {
  return { ...UNSAID, line, text, expects: "value", expected, wish };
}

function readValue({ statement, text, position }: Remark): Said[] {
  if (position === "above" || !isExpression(statement) || findRevealed(statement).length > 0) return [];
  const claimed = readClaimedValue(text, statement.tokens[0]?.text === "print");
  return claimed ? [valueClaim(statement, text, claimed.value, claimed.wish)] : [];
}

function readRemark(remark: Remark, module: Module, isTyped: boolean): Said[] {
  const { statement, text, line } = remark;
  const assertions = readAssertions(text, allowsBareType(remark, isTyped));
  if (assertions.length === 0) return readValue(remark);
  return assertions.flatMap((assertion): Said[] => {
    if (assertion.expects !== "type" || findRevealed(statement).length > 0)
      return isAboutChecking(remark, assertion, isTyped) ? [{ ...assertion, line, text }] : [];
    const subject = subjectOf(remark, assertion.subject, module);
    return subject ? [{ ...assertion, line, text, probe: { ...subject, statement, line } }] : [];
  });
}

function readPrinted({ body }: Module, printed: Printed[]): Said[] {
  const byLastLine = new Map(body.map((statement) => [statement.lastLine, statement]));
  return printed.flatMap(({ line, text }) => {
    const statement = byLastLine.get(line);
    if (!statement || !isRepeatableOutput(text) || mentions(statement.tokens, VARYING)) return [];
    return isExpression(statement) ? [valueClaim(statement, text, text, false)] : [];
  });
}

const makesClaim = (text: string): boolean =>
  readAssertions(text, true).length > 0 || readClaimedValue(text, true) !== null;

/** What the author says will happen, in comments or in the output of an interactive session. */
export function readComments(module: Module, printed: Printed[] | null, isOfChecker: boolean): Said[] {
  if (printed) return readPrinted(module, printed);
  if (module.comments.length === 0) return [];
  const isTyped =
    isOfChecker || module.occurrences.some(({ role, token }) => role === "type" || isTypingName(token.text));
  return findRemarks(module, makesClaim).flatMap((remark) => readRemark(remark, module, isTyped));
}
