import type { Outcome } from "../../../db/model/results.ts";
import type { Claim } from "../../../db/model/snippets.ts";
import { ABOUT_CHECKERS } from "../claims/verdict-words.ts";
import { readAssertions } from "../claims/wording.ts";
import { kindOf } from "../complete/declarations.ts";
import { isTypingName } from "../complete/standard-names.ts";
import { judgeError } from "./error-outcome.ts";
import { type Case, type Evidence, isInside, isMemberOf } from "./evidence.ts";
import { isAuthorsError } from "./findings.ts";
import { compareTypes } from "./type-outcome.ts";

function judgeOk({ stray, findings }: Evidence, { claim, statement, isApart }: Case): Outcome {
  const inside = stray.filter((finding) => isInside(finding.statement, statement));
  if (stray.some((finding) => finding.statement === statement)) return "fails";
  if (inside.some((finding) => isApart || isMemberOf(finding.statement, statement))) return "fails";
  const isOnLine = findings.some((finding) => isAuthorsError(finding) && finding.codeLine === claim.line);
  return isOnLine || inside.length > 0 ? "unknown" : "holds";
}

/** An alias has a name that no checker prints. */
function isPrintedName({ layout }: Evidence, name: string): boolean {
  return layout.module.occurrences.some(
    ({ token, role, statement }) =>
      token.text === name && role === "bind" && !/^(?:alias|variable)$/.test(kindOf(statement)),
  );
}

function judgeType(evidence: Evidence, { claim, statement }: Case): Outcome {
  const { reveals, snippet, findings } = evidence;
  const lines = snippet.program.codeLines.slice(statement.line - 1, statement.lastLine);
  const onLine = reveals.filter(({ line }) => lines.includes(line));
  const named = onLine.filter(({ expression }) => claim.text.split(/[\s"'`]+/).includes(expression));
  const outcomes = (named.length > 0 ? named : onLine).map(({ type }) =>
    compareTypes(claim.expected ?? "", type, (name) => isPrintedName(evidence, name)),
  );
  if (outcomes.includes("holds")) return "holds";
  const isRejected = findings.some((finding) => isAuthorsError(finding) && finding.statement === statement);
  return outcomes.length === 1 && !isRejected ? (outcomes[0] as Outcome) : "unknown";
}

/** "Fails" and "works" may be about running the code, and so may "OK" where it has no types at all. */
function mayMeanRunTime({ layout }: Evidence, { expects, checker, text }: Claim): boolean {
  if (expects === "type" || checker || ABOUT_CHECKERS.test(text)) return false;
  const hasTypes = layout.module.occurrences.some(
    ({ role, token }) => (role === "type" && token.text !== "_Any") || isTypingName(token.text),
  );
  return !hasTypes || !readAssertions(text, false).some(({ isFirm }) => isFirm);
}

const JUDGES = { error: judgeError, ok: judgeOk, type: judgeType };

/** Whether a checker did as the author said. When in doubt, `unknown`. */
export function judge(evidence: Evidence, claim: Claim): Outcome {
  const statement = evidence.statementOf(claim);
  if (!statement || claim.expects === "value" || evidence.doubted.has(statement)) return "unknown";
  const isApart = !evidence.codeLines[claim.line - 1]?.includes("#");
  const outcome = JUDGES[claim.expects](evidence, { claim, statement, isApart });
  const isGuessed = evidence.snippet.repairs.some(({ kind }) => kind === "ambiguous");
  return outcome === "fails" && (isGuessed || mayMeanRunTime(evidence, claim)) ? "unknown" : outcome;
}
