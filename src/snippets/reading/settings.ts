import type { Outcome } from "../../../db/model/results.ts";
import type { Claim, SettingsGap } from "../../../db/model/snippets.ts";
import { scopeOf, type Statement } from "../../parse/python/outline.ts";
import { readSignature } from "../../parse/python/parts.ts";
import { ENCLOSING_FUNCTION } from "../complete/scaffolding.ts";
import { contradict } from "../post/about.ts";
import { type Evidence, sureErrors } from "./evidence.ts";

/** What has been behind a checker's switch for experimental features. */
const EXPERIMENTAL = /\b(?:closed|extra_items) ?=|\bTypeForm\b|\bSentinel\b|\b(?:TypedDict|dict)\[\{/;

export function isInUntypedFunction(statement: Statement | undefined): boolean {
  const scope = statement && scopeOf(statement);
  if (scope?.keyword !== "def") return false;
  const { name, parameters, returns } = readSignature(scope);
  const isTyped = returns.length > 0 || parameters.some(({ annotation }) => annotation.length > 0);
  return !isTyped && name?.text !== ENCLOSING_FUNCTION;
}

/** The outcome rests on what the checker found in a function that it would have passed over. */
function restsOnUntyped(evidence: Evidence, claim: Claim, outcome: Outcome): boolean {
  const isFound = claim.expects === "type" || (claim.expects === "ok") === (outcome === "fails");
  // Output shows what the author's own settings found.
  if (!isFound || (outcome === "holds" && (claim.source === "output" || claim.about.length === 0)))
    return false;
  const places = claim.whole
    ? sureErrors(evidence).map(({ statement }) => statement)
    : [evidence.statementOf(claim)];
  return places.every(isInUntypedFunction);
}

/** Whether an outcome may come from how the checker was set up, here or by the author, and not from the code. */
export function dependsOnSettings(
  evidence: Evidence,
  claim: Claim,
  outcome: Outcome,
  gap: SettingsGap,
): boolean {
  if (gap.own.includes("untyped-functions") && restsOnUntyped(evidence, claim, outcome)) return true;
  if (outcome !== "fails") return false;
  if (gap.unapplied.length > 0) return true;
  if (claim.about.length === 0) return false;
  const { code, claims, program } = evidence.snippet;
  const hasVersion = program.settings.some(({ name }) => name === "python-version");
  // A post that says both of one checker has run it in two ways.
  const isTwoRuns = claims.some(
    (other) =>
      !other.wish && !claim.wish && other.about.join() === claim.about.join() && contradict(other, claim),
  );
  return (
    isTwoRuns ||
    (gap.own.includes("experimental-features") && EXPERIMENTAL.test(code)) ||
    code.includes("sys.platform") ||
    (!hasVersion && code.includes("sys.version_info"))
  );
}
