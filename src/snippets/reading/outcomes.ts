import type { Outcome } from "../../../db/model/results.ts";
import type { Claim } from "../../../db/model/snippets.ts";
import { ABOUT_CHECKERS } from "../claims/verdict-words.ts";
import { readAssertions } from "../claims/wording.ts";
import { kindOf } from "../complete/declarations.ts";
import { isTypingName } from "../complete/standard-names.ts";
import { checkersIn } from "../dialects/names.ts";
import { IGNORE } from "../dialects/directives.ts";
import { judgeError } from "./error-outcome.ts";
import { type Case, type Evidence, isInside, isMemberOf, sureErrors } from "./evidence.ts";
import { isAuthorsError, isAuthorsWarning, isGap } from "./findings.ts";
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
  // "`Literal[1]` (or `int`)" leaves the checker a choice.
  const isOpen = isRejected || /[(,] ?or /.test(claim.text);
  return outcomes.length === 1 && !isOpen ? (outcomes[0] as Outcome) : "unknown";
}

/** "Fails" and "works" may be about running the code, and so may "OK" where it has no types at all. */
function mayMeanRunTime({ layout }: Evidence, { expects, about, source, text }: Claim): boolean {
  if (expects === "type" || source !== "comment" || checkersIn(text).length > 0 || ABOUT_CHECKERS.test(text))
    return false;
  const hasTypes =
    about.length > 0 ||
    layout.module.occurrences.some(
      ({ role, token }) => (role === "type" && token.text !== "_Any") || isTypingName(token.text),
    );
  return !hasTypes || !readAssertions(text, false).some(({ isFirm }) => isFirm);
}

/** "It is rejected" holds on any error, and "it is accepted" on none, unless something else explains that. */
function judgeWhole(evidence: Evidence, { expects, text }: Claim): Outcome {
  const { findings, snippet } = evidence;
  const isWarned = findings.some(isAuthorsWarning);
  // "It misses this" is said of one fault, and the code may have others.
  const isOfOneFault =
    /\b(?:miss|catch|detect)/.test(text) &&
    snippet.claims.some((other) => other.expects === "error" && !other.wish);
  if (sureErrors(evidence).length > 0)
    return expects === "error" ? "holds" : isOfOneFault ? "unknown" : "fails";
  if (findings.some(isGap)) return "unknown";
  if (expects === "ok") return "holds";
  if (isWarned) return /\bwarn/i.test(text) ? "holds" : "unknown";
  const isMuted = snippet.program.adaptedLines.length > 0 || findings.some(({ blame }) => blame === "idiom");
  return isMuted || IGNORE.test(snippet.code) ? "unknown" : "fails";
}

const JUDGES = { error: judgeError, ok: judgeOk, type: judgeType };

function judgePlainly(evidence: Evidence, claim: Claim): Outcome {
  if (claim.whole) return judgeWhole(evidence, claim);
  const statement = evidence.statementOf(claim);
  if (!statement || claim.expects === "value" || evidence.doubted.has(statement)) return "unknown";
  const isApart = claim.source === "comment" && !evidence.codeLines[claim.line - 1]?.includes("#");
  return JUDGES[claim.expects](evidence, { claim, statement, isApart });
}

/** Whether a checker did as the author said. When in doubt, `unknown`. */
export function judge(evidence: Evidence, claim: Claim): Outcome {
  const outcome = judgePlainly(evidence, claim);
  const isGuessed = evidence.snippet.repairs.some(({ kind }) => kind === "ambiguous");
  return outcome === "fails" && (isGuessed || mayMeanRunTime(evidence, claim)) ? "unknown" : outcome;
}
