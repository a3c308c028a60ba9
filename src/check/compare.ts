import type { Example, Outcome, Result } from "../../db/model/results.ts";
import type { Claim } from "../../db/model/snippets.ts";
import { openingOf, outline } from "../parse/python/outline.ts";
import { typesDiffer } from "./same-type.ts";

export interface Comparison {
  /** Two of today's checkers differ. */
  disagree: boolean;
  /** A checker of the time differs from its own release of today. */
  changed: boolean;
  /** One of today's checkers contradicts something that the author claimed. */
  claimFails: boolean;
}

/** Compares by meaning: the lines with errors, and the revealed types. Wording never counts. */
export function compareResults({
  code,
  claims,
  results,
}: Pick<Example, "code" | "claims" | "results">): Comparison {
  const answered = results.filter(({ verdict }) => verdict !== "failed");
  const today = answered.filter(({ era }) => era === "now");
  const past = answered.filter(({ era }) => era === "then");
  // A checker that lacks context has given no opinion for another to differ from.
  const opinions = today.filter(({ verdict }) => verdict !== "incomplete");
  return {
    disagree: opinions.some((one, index) =>
      opinions.slice(index + 1).some((other) => differ(code, one, other)),
    ),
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

function differ(code: string, one: Result, other: Result): boolean {
  if (one.verdict !== other.verdict) return true;
  // Parsers give up at different places, and missing names lead on to different errors.
  if (one.verdict === "syntax" || one.verdict === "incomplete") return false;
  return errorsDiffer(code, one, other) || revealsDiffer(one, other);
}

/** A statement over several lines is one line here: of a long dict, some checkers blame the start and some a key. */
function errorsDiffer(code: string, one: Result, other: Result): boolean {
  const places = ({ diagnostics }: Result, starts: number[]) => {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    return [...new Set(errors.map(({ line }) => starts[line] ?? line))].sort().join();
  };
  if (places(one, []) === places(other, [])) return false;
  const starts: number[] = [];
  for (const statement of outline(code).statements) {
    const start = openingOf(statement).line;
    for (let line = start; line <= statement.lastLine; line++) starts[line] ??= start;
  }
  return places(one, starts) !== places(other, starts);
}

/** Only what both revealed counts: a checker is silent in code that it finds unreachable. */
function revealsDiffer(one: Result, other: Result): boolean {
  const theirs = revealedTypes(other);
  return [...revealedTypes(one)].some(([place, type]) => typesDiffer(type, theirs.get(place) ?? type));
}

function revealedTypes({ reveals }: Result): Map<string, string> {
  return new Map(reveals.map(({ line, expression, type }) => [`${line} ${expression}`, type]));
}
