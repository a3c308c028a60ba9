import type { Outcome, Reading } from "../../../db/types/results.ts";
import type { Claim, Snippet } from "../../../db/types/snippets.ts";
import { closingOf, descendantsOf, type Statement, topLevelOf } from "../../python/outline.ts";
import { ABOUT_CHECKERS } from "../claims/verdict-words.ts";
import { isTypingName } from "../complete/standard-names.ts";
import { readAssertions } from "../claims/wording.ts";
import { kindOf } from "../complete/declarations.ts";
import { spreadDoubt } from "./doubt.ts";
import { type Finding, isAuthorsError } from "./findings.ts";
import type { Layout } from "./layout.ts";
import { compareTypes } from "./type-outcome.ts";

export interface Evidence {
  snippet: Snippet;
  layout: Layout;
  findings: Finding[];
  reveals: Reading["reveals"];
  doubted: Set<Statement>;
}

const SUPPRESSION =
  /#\s*(?:type|pyright|ty|pyrefly):\s*ignore|^#\s*(?:mypy|pyright):.*(?:ignore|disable|=\s*(?:false|none))|no_type_check/m;

const statementOf = ({ snippet, layout }: Evidence, line: number): Statement | undefined =>
  layout.statementAt(snippet.program.codeLines.indexOf(line) + 1);

/** The errors that no claim of an error accounts for. */
function findStray(evidence: Evidence): Finding[] {
  const expected = evidence.snippet.claims.filter(({ expects }) => expects === "error");
  const claimed = new Set(expected.map(({ line }) => statementOf(evidence, line)));
  return evidence.findings.filter((finding) => isAuthorsError(finding) && !claimed.has(finding.statement));
}

/** Checkers differ on whether a fault in a class is reported on its header or on the member. */
function sharesReports(statement: Statement, other: Statement | undefined, isAbove: boolean): boolean {
  if (!other) return false;
  if (
    statement.keyword === "class"
      ? other.parent === statement
      : statement.parent?.keyword === "class" && statement.parent === other
  )
    return true;
  return isAbove && descendantsOf(statement).includes(other);
}

function judgeError(evidence: Evidence, claim: Claim, statement: Statement, isAbove: boolean): Outcome {
  const { snippet, findings } = evidence;
  const own = findings.filter((finding) => finding.statement === statement && finding.severity !== "note");
  const rivals = snippet.claims.filter(
    (other) =>
      other.expects === "error" &&
      other.line !== claim.line &&
      statementOf(evidence, other.line) === statement,
  );
  const errors = own.filter(isAuthorsError);
  if (errors.some(({ codeLine }) => !rivals.some(({ line }) => line === codeLine))) return "holds";
  const stray = findStray(evidence);
  if (stray.some((finding) => sharesReports(statement, finding.statement, isAbove))) return "holds";
  const lines = snippet.code.split("\n");
  const paragraphEnd = lines.findIndex(
    (line, index) => index >= claim.line && (!line.trim() || line.trimStart().startsWith("#")),
  );
  const isNear = ({ statement: other, codeLine }: Finding): boolean =>
    (other &&
      topLevelOf(other) === topLevelOf(statement) &&
      (statement.keyword !== "" || statement.parent?.keyword === "class")) ||
    (other?.keyword === "def" &&
      statement.keyword === "def" &&
      other.tokens[1]?.text === statement.tokens[1]?.text) ||
    (isAbove && (codeLine ?? 0) > claim.line && (paragraphEnd < 0 || (codeLine ?? 0) <= paragraphEnd));
  const { source } = evidence.layout.module;
  const lineEnd = source.indexOf("\n", closingOf(statement).end);
  const isSuppressed =
    SUPPRESSION.test(source.slice(statement.start, lineEnd)) ||
    lines.some((line) => line.startsWith("#") && SUPPRESSION.test(line));

  // A checker that rejects a class or an alias says little about its uses.
  const rejected = stray.flatMap(({ statement: other }) =>
    other && /^(?:class|alias|variable|type-variable)$/.test(kindOf(other)) && !other.parent ? [other] : [],
  );
  const isMuted =
    snippet.program.adaptedLines.includes(claim.line) ||
    spreadDoubt(evidence.layout.module, rejected).has(statement);
  return own.length > 0 || stray.some(isNear) || isSuppressed || isMuted ? "unknown" : "fails";
}

function judgeOk(evidence: Evidence, claim: Claim, statement: Statement, isAbove: boolean): Outcome {
  const stray = findStray(evidence);
  if (stray.some((finding) => finding.statement === statement)) return "fails";
  if (evidence.findings.some((finding) => isAuthorsError(finding) && finding.codeLine === claim.line))
    return "unknown";
  const inside = descendantsOf(statement);
  const isMember = (other: Statement | undefined): boolean =>
    statement.keyword === "class" && other?.parent === statement;
  if (
    stray.some(
      (finding) =>
        isMember(finding.statement) || (isAbove && inside.includes(finding.statement as Statement)),
    )
  )
    return "fails";
  return stray.some((finding) => inside.includes(finding.statement as Statement)) ? "unknown" : "holds";
}

function judgeType(
  { reveals, layout, snippet, findings }: Evidence,
  claim: Claim,
  statement: Statement,
): Outcome {
  const lines = snippet.program.codeLines.slice(statement.line - 1, statement.lastLine);
  const onLine = reveals.filter(({ line }) => line === claim.line || lines.includes(line));
  const named = onLine.filter(({ expression }) => claim.text.includes(expression));
  const candidates = onLine.length > 1 && named.length > 0 ? named : onLine;
  const isKnown = (name: string): boolean =>
    layout.module.occurrences.some(
      ({ token, role, statement: binder }) =>
        token.text === name && role === "bind" && kindOf(binder) !== "alias" && kindOf(binder) !== "variable",
    );
  const outcomes = candidates.map(({ type }) => compareTypes(claim.expected ?? "", type, isKnown));
  if (outcomes.includes("holds")) return "holds";
  const isRejected = findings.some((finding) => isAuthorsError(finding) && finding.statement === statement);
  return outcomes.length === 1 && !isRejected ? (outcomes[0] as Outcome) : "unknown";
}

/** "Fails" and "works" may be about running the code, and so may "OK" where it has no types at all. */
function mayMeanRunTime({ layout }: Evidence, { checker, text }: Claim): boolean {
  const hasTypes = layout.module.occurrences.some(
    ({ role, token }) => (role === "type" && token.text !== "_Any") || isTypingName(token.text),
  );
  const isFirm = readAssertions(text, false).some((assertion) => assertion.isFirm);
  return !(hasTypes && isFirm) && !checker && !ABOUT_CHECKERS.test(text);
}

/** Whether a checker did as the author said. When in doubt, `unknown`. */
export function judge(evidence: Evidence, claim: Claim): Outcome {
  const statement = statementOf(evidence, claim.line);
  if (!statement || claim.expects === "value" || evidence.doubted.has(statement)) return "unknown";
  if (claim.expects === "type") return judgeType(evidence, claim, statement);
  const isAbove = !evidence.snippet.code.split("\n")[claim.line - 1]?.includes("#");
  const outcome = (claim.expects === "error" ? judgeError : judgeOk)(evidence, claim, statement, isAbove);
  return outcome === "fails" && mayMeanRunTime(evidence, claim) ? "unknown" : outcome;
}
