import type { Example, Outcome, Result } from "../../db/model/results.ts";
import type { Claim } from "../../db/model/snippets.ts";
import { differ } from "./differences.ts";
import { findDisagreement } from "./disagreement.ts";

export interface Comparison {
  /** Two of today's checkers differ. */
  disagree: boolean;
  /** A checker of the time differs from its own release of today. */
  changed: boolean;
  /** One of today's checkers contradicts something that the author claimed. */
  claimFails: boolean;
}

/** Compares by meaning: the lines with errors, and the revealed types. Wording never counts. */
export function compareResults(
  example: Pick<Example, "code" | "claims" | "results" | "program">,
): Comparison {
  const { code, claims, results } = example;
  const answered = results.filter(({ verdict }) => verdict !== "failed");
  const today = answered.filter(({ era }) => era === "now");
  const past = answered.filter(({ era }) => era === "then");
  return {
    disagree: findDisagreement(example) !== null,
    changed: past.some((then) =>
      today.some((now) => now.checker === then.checker && differ(code, then, now)),
    ),
    claimFails: today.some((result) => failedClaims(claims, result, results).length > 0),
  };
}

/** An outcome as it is shown: a failure may be the checker's change, or describe a design that it does not have. */
export type Standing = Outcome | "changed" | "proposed";

type Judged = Pick<Result, "outcomes"> & Partial<Pick<Result, "checker" | "era">>;

/** How a claim stands with one of a snippet's `results`. */
export function standingOf(claims: Claim[], index: number, result: Judged, results: Judged[] = []): Standing {
  const outcome = result.outcomes[index] ?? "unknown";
  if (outcome !== "fails") return outcome;
  const heldThen = results.some(
    ({ checker, era, outcomes }) =>
      checker === result.checker && era === "then" && outcomes[index] === "holds",
  );
  if (heldThen) return "changed";
  return claims[index]?.hypothetical ? "proposed" : "fails";
}

/** A wish says what a checker should do, so a checker that does otherwise does not prove it wrong. */
export function failedClaims(claims: Claim[], result: Judged, results: Judged[] = []): Claim[] {
  return claims.filter(({ wish }, index) => !wish && standingOf(claims, index, result, results) === "fails");
}
