import { groupBy } from "../../db/model/groups.ts";
import type { Example, Result } from "../../db/model/results.ts";
import type { Claim } from "../../db/model/snippets.ts";
import { type Standing, standingOf } from "./compare.ts";
import { listCheckers } from "./names.ts";

type Claimed = Pick<Example, "claims" | "results">;

const SOURCES: Record<Claim["source"], string> = {
  comment: "a comment",
  prose: "the text",
  output: "pasted output",
};

export function isAbout({ about }: Claim, { checker }: Pick<Result, "checker">): boolean {
  return about.length === 0 || about.includes(checker);
}

/** A wish is met or not, whatever the checker once did and whatever is proposed. */
export function standingWith({ claims, results }: Claimed, index: number, result: Result): Standing {
  return claims[index]?.wish
    ? (result.outcomes[index] ?? "unknown")
    : standingOf(claims, index, result, results);
}

/** How a claim stands with those of `results` that it is about. An answer makes "unknown" not worth saying. */
export function standingsOf(example: Claimed, index: number, results: Result[]): [Standing, Result[]][] {
  const concerned = results.filter((result) => isAbout(example.claims[index] as Claim, result));
  const groups = [...groupBy(concerned, (result) => standingWith(example, index, result))];
  const decided = groups.filter(([standing]) => standing !== "unknown");
  return decided.length > 0 ? decided : [["unknown", concerned]];
}

export function whatIsClaimed({ expects, expected }: Claim): string {
  return { error: "an error", ok: "no error", type: `the type ${expected}`, value: `the value ${expected}` }[
    expects
  ];
}

/** "about mypy, under this proposal", or nothing for a plain claim about every checker. */
export function scopeOfClaim({ about, hypothetical }: Claim): string {
  const checkers = listCheckers(about.map((checker) => ({ checker })));
  return [checkers && `about ${checkers}`, hypothetical && "under this proposal"].filter(Boolean).join(", ");
}

/** Whom a claim is about and the words that it came from, unless they stand in the code. It may be empty. */
export function creditClaim(claim: Claim, code: string): string {
  const text = claim.text.replace(/\s+/g, " ");
  const isInSight = claim.source === "comment" && code.includes(claim.text);
  return [scopeOfClaim(claim), !isInSight && `from ${SOURCES[claim.source]}: “${text}”`]
    .filter(Boolean)
    .join(", ");
}

/** The result to show an example with: today's of the checker that its author speaks of, or else the first. */
export function leadingResult({ claims, results }: Claimed): Result | undefined {
  const spokenOf = claims.flatMap(({ about }) => (about.length === 1 ? about : []));
  const isLeading = ({ era, checker, verdict }: Result) =>
    era === "now" && verdict !== "failed" && spokenOf.includes(checker);
  return results.find(isLeading) ?? results[0];
}

/** The claims that every one of today's checkers with an answer contradicts. In a Final PEP they are likely errata. */
export function claimsThatAllFail(example: Claimed): Claim[] {
  const today = example.results.filter(({ era }) => era === "now");
  return example.claims.filter(
    (claim, index) =>
      !claim.wish &&
      standingsOf(example, index, today).every(
        ([standing, results]) => standing === "fails" && 2 * results.length > today.length,
      ),
  );
}
