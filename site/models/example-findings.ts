import type { Example } from "../../db/model/results.ts";
import { claimsThatAllFail } from "../../src/check/claim-standings.ts";
import { type Comparison, compareResults } from "../../src/check/compare.ts";
import { type Disagreement, findDisagreement } from "../../src/check/disagreement.ts";
import type { ProposalMention } from "./mentions.ts";

export interface ExampleFindings extends Comparison {
  disagreement: Disagreement | null;
  /** It is in a Final PEP, and every checker contradicts one of its claims. */
  isErratum: boolean;
}

/** A likely erratum: the PEP's line, and what a checker says of it. */
export interface Erratum {
  line: number;
  code: string;
  answer: string;
}

export function errataOf(example: Example, proposal: ProposalMention | null): Erratum[] {
  if (!/^final/i.test(proposal?.status ?? "")) return [];
  return claimsThatAllFail(example).map((claim) => {
    const { line, expects } = claim;
    const index = example.claims.indexOf(claim);
    const result = example.results.find(({ outcomes }) => outcomes[index] === "fails");
    // A claim at the end of a long statement is answered at its start.
    const error = result?.diagnostics.findLast((one) => one.severity === "error" && one.line <= line);
    const type = result?.reveals.findLast((one) => one.line <= line)?.type;
    const answer =
      expects === "error"
        ? "no error"
        : expects === "type"
          ? `the type ${type ?? "is another"}`
          : `an error${error ? `: ${error.message.split("\n")[0]}` : ""}`;
    return { line, code: example.code.split("\n")[line - 1]?.trim() ?? "", answer };
  });
}

export function findingsOf(example: Example, proposal: ProposalMention | null): ExampleFindings {
  const comparison = compareResults(example);
  const disagreement = comparison.disagree ? findDisagreement(example) : null;
  return { ...comparison, disagreement, isErratum: errataOf(example, proposal).length > 0 };
}
