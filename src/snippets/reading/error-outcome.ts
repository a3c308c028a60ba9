import type { Outcome } from "../../../db/model/results.ts";
import { closingOf, type Statement, topLevelOf } from "../../parse/python/outline.ts";
import { kindOf } from "../complete/declarations.ts";
import { lineEndOf } from "../complete/edits.ts";
import { namesFault } from "../complete/pointed.ts";
import { IGNORE, IGNORE_FILE } from "../dialects/directives.ts";
import { spreadDoubt } from "./doubt.ts";
import { type Case, type Evidence, isInside, isMemberOf } from "./evidence.ts";
import { type Finding, isAuthorsError, isAuthorsWarning } from "./findings.ts";

const LEAVES = /^(?:raise\b|return\b|assert False\b|assert_never\(|(?:sys\.)?exit\()/;

/** An error anywhere in the statement counts, unless another claim in the statement is on its very line. */
function isReported(
  { snippet, findings, statementOf, stray }: Evidence,
  { claim, statement, isApart }: Case,
): boolean {
  const rivals = snippet.claims.filter(
    (other) =>
      other.expects === "error" &&
      !other.whole &&
      other.line !== claim.line &&
      statementOf(other) === statement,
  );
  const isOwn = (finding: Finding): boolean =>
    finding.statement === statement && !rivals.some(({ line }) => line === finding.codeLine);
  // Checkers differ on whether a fault in a class is reported on its header or on the member.
  const isShared = ({ statement: other }: Finding): boolean =>
    isMemberOf(other, statement) || isMemberOf(statement, other) || (isApart && isInside(other, statement));
  const isEarlierDeclaration = ({ message }: Finding): boolean =>
    namesFault(message, "redeclaration") &&
    statement.tokens.slice(0, 2).some(({ text }) => message.split(/["'`]/).includes(text));
  return (
    findings.filter(isAuthorsError).some((finding) => isOwn(finding) || isEarlierDeclaration(finding)) ||
    stray.some(isShared)
  );
}

/** An error in the same definition, on another overload, or later in the lines that the comment heads. */
function mayBeReportedNearby({ stray, codeLines }: Evidence, { claim, statement, isApart }: Case): boolean {
  const paragraph = codeLines.slice(claim.line).findIndex((line) => /^\s*(?:#|$)/.test(line));
  const lastLine = claim.line + (!isApart ? 0 : paragraph < 0 ? Infinity : paragraph);
  const isPartOfDefinition = statement.keyword !== "" || statement.parent?.keyword === "class";
  const nameOf = ({ keyword, tokens }: Statement): string | undefined =>
    keyword === "def" ? tokens[1]?.text : undefined;
  return stray.some(({ statement: other, codeLine }) => {
    if (!other || !codeLine) return false;
    const isOverload = nameOf(other) !== undefined && nameOf(other) === nameOf(statement);
    const isSameDefinition = isPartOfDefinition && topLevelOf(other) === topLevelOf(statement);
    return isOverload || isSameDefinition || (codeLine > claim.line && codeLine <= lastLine);
  });
}

function isSilenced({ layout, codeLines }: Evidence, statement: Statement): boolean {
  const { source } = layout.module;
  const text = source.slice(statement.start, lineEndOf(source, closingOf(statement).end));
  return (
    IGNORE.test(text) || source.includes("no_type_check") || codeLines.some((line) => IGNORE_FILE.test(line))
  );
}

/** Most checkers say nothing of code after an exit, which in a list of examples the author did not intend. */
function isUnreachable(evidence: Evidence, statement: Statement): boolean {
  const { source, body } = evidence.layout.module;
  const earlier = (statement.parent?.body ?? body).filter(({ start }) => start < statement.start);
  if (earlier.some(({ start, end }) => LEAVES.test(source.slice(start, end)))) return true;
  return statement.parent !== null && isUnreachable(evidence, statement.parent);
}

/** A checker that rejects a class or an alias says little about its uses. */
function restsOnRejected({ stray, layout }: Evidence, statement: Statement): boolean {
  const rejected = stray.flatMap(({ statement: other }) =>
    other && !other.parent && !/^(?:function|annotated)$/.test(kindOf(other)) ? [other] : [],
  );
  return spreadDoubt(layout.module, rejected).has(statement);
}

/** A claim of an error fails only if nothing else can explain the checker's silence. */
export function judgeError(evidence: Evidence, subject: Case): Outcome {
  const { claim, statement } = subject;
  const warnings = /\bwarn/i.test(claim.text) ? evidence.findings.filter(isAuthorsWarning) : [];
  if (isReported(evidence, subject) || warnings.some((finding) => finding.statement === statement))
    return "holds";
  const isExplained =
    evidence.findings.some((finding) => finding.statement === statement && finding.severity !== "note") ||
    evidence.snippet.program.adaptedLines.includes(claim.line) ||
    mayBeReportedNearby(evidence, subject) ||
    isSilenced(evidence, statement) ||
    isUnreachable(evidence, statement) ||
    restsOnRejected(evidence, statement);
  return isExplained ? "unknown" : "fails";
}
