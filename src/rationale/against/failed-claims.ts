import type { Example, Result } from "../../../db/model/results.ts";
import type { Claim } from "../../../db/model/snippets.ts";
import { failedClaims } from "../../check/compare.ts";
import { releaseName } from "../../check/names.ts";

function finding({ diagnostics, reveals }: Result, claim: Claim): string {
  const type = claim.expects === "type" && reveals.find(({ line }) => line === claim.line)?.type;
  if (type) return `reveals \`${type}\``;
  if (claim.expects === "error") return "reports no error";
  // A statement's error may be on any of its lines.
  const error = diagnostics
    .filter(({ severity }) => severity === "error")
    .sort((a, b) => Math.abs(a.line - claim.line) - Math.abs(b.line - claim.line))[0];
  return error ? `reports “${error.message.split("\n", 1).join("")}”` : "disagrees";
}

/** A sentence or two for each claim that a checker contradicts, with code in single backticks. */
export function describeFailures(example: Example, file: string): string[] {
  const lines = example.code.split("\n");
  return example.claims.flatMap((claim) => {
    const results = example.results.filter((result) => failedClaims(example.claims, result).includes(claim));
    if (results.length === 0) return [];
    const code = lines[claim.line - 1]?.replace(/#[^"']*$/, "").trim();
    const opening = `\`${file}:${example.line + claim.line - 1}\` says “${claim.text}” of \`${code}\`.`;
    return [
      [opening, ...results.map((result) => `${releaseName(result)} ${finding(result, claim)}.`)].join(" "),
    ];
  });
}
