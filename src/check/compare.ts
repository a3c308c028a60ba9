import type { Example, Result } from "../../db/types/results.ts";
import type { Claim } from "../../db/types/snippets.ts";
import { normaliseType } from "../python/type-text.ts";

export interface Comparison {
  /** Two of today's checkers differ. */
  disagree: boolean;
  /** A checker of the time differs from its own release of today. */
  changed: boolean;
  /** One of today's checkers contradicts something that the author claimed. */
  claimFails: boolean;
}

/** Compares by meaning: the lines with errors, and the revealed types. Wording never counts. */
export function compareResults({ results, claims }: Pick<Example, "results" | "claims">): Comparison {
  const today = results.filter(({ era }) => era === "now");
  const past = results.filter(({ era }) => era === "then");
  return {
    disagree: today.some((one, index) => today.slice(index + 1).some((other) => resultsDiffer(one, other))),
    changed: past.some((then) =>
      today.some((now) => now.checker === then.checker && resultsDiffer(then, now)),
    ),
    claimFails: today.some((result) => failedClaims(claims, result).length > 0),
  };
}

/** A wish says what a checker should do, so a checker that does otherwise does not prove it wrong. */
export function failedClaims(claims: Claim[], { outcomes }: Pick<Result, "outcomes">): Claim[] {
  return claims.filter(({ wish }, index) => !wish && outcomes[index] === "fails");
}

/** A checker that failed, or that lacked context, has given no opinion to differ from. */
export function resultsDiffer(one: Result, other: Result): boolean {
  if ([one, other].some(({ verdict }) => verdict === "failed" || verdict === "incomplete")) return false;
  // Parsers give up at different places, so two syntax errors are the same answer.
  if (one.verdict === "syntax" && other.verdict === "syntax") return false;
  return one.verdict !== other.verdict || errorLines(one) !== errorLines(other) || revealsDiffer(one, other);
}

function errorLines({ diagnostics }: Result): string {
  const lines = diagnostics.filter(({ severity }) => severity === "error").map(({ line }) => line);
  return [...new Set(lines)].sort((a, b) => a - b).join();
}

/** Only what both revealed counts: a checker is silent in code that it finds unreachable. */
function revealsDiffer(one: Result, other: Result): boolean {
  const theirs = revealedTypes(other);
  return [...revealedTypes(one)].some(([place, type]) => (theirs.get(place) ?? type) !== type);
}

function revealedTypes({ reveals }: Result): Map<string, string> {
  return new Map(reveals.map(({ line, expression, type }) => [`${line} ${expression}`, normaliseType(type)]));
}
