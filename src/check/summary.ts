import type { VerdictCount } from "../../db/results.ts";
import type { Example, Verdict } from "../../db/model/results.ts";
import { count } from "../base/plural.ts";
import { failedClaims } from "./compare.ts";
import { checkerName, releaseName } from "./names.ts";

const VERDICTS: [Verdict, string][] = [
  ["clean", "clean"],
  ["errors", "with errors"],
  ["incomplete", "incomplete"],
  ["syntax", "with syntax errors"],
  ["failed", "failed"],
];

/** A line for each release: "Pyright 1.1.414: 4 clean, 2 with errors". */
export function verdictLines(counts: VerdictCount[]): string[] {
  const nameOf = ({ checker, version }: VerdictCount) =>
    version ? releaseName({ checker, version }) : `${checkerName(checker)} when posted`;
  return [...new Set(counts.map(nameOf))].map((name) => {
    const own = counts.filter((entry) => nameOf(entry) === name);
    const parts = VERDICTS.flatMap(([verdict, words]) => {
      const snippets = own.reduce((sum, entry) => sum + (entry.verdict === verdict ? entry.snippets : 0), 0);
      return snippets > 0 ? [count(snippets, words, words)] : [];
    });
    return `  ${name}: ${parts.join(", ")}`;
  });
}

export function summariseExamples(examples: Example[]): string[] {
  const counts = examples.flatMap(({ results }) => results.map((result) => ({ ...result, snippets: 1 })));
  const claims = examples.flatMap((example) => example.claims.filter(({ wish }) => !wish)).length;
  const failing = countFailedClaims(examples);
  const outcome = failing === 0 ? "none fails" : count(failing, "fails", "fail");
  return [
    `${count(examples.length, "snippet")}${claims > 0 ? ` with ${count(claims, "claim")}; ${outcome}` : ""}.`,
    ...verdictLines(counts),
  ];
}

function countFailedClaims(examples: Example[]): number {
  return new Set(
    examples.flatMap(({ claims, results }) => results.flatMap((result) => failedClaims(claims, result))),
  ).size;
}

/** Why `--strict` fails, or null. Input that claims nothing is taken to claim that it has no errors. */
export function strictFailure(examples: Example[]): string | null {
  const having = (...verdicts: Verdict[]) =>
    examples.filter(({ results }) => results.some(({ verdict }) => verdicts.includes(verdict))).length;
  const failing = countFailedClaims(examples);
  if (failing > 0) return count(failing, "claim fails", "claims fail");
  if (having("failed") > 0) return `${count(having("failed"), "snippet")} could not be checked`;
  const wrong = examples.some(({ claims }) => claims.length > 0) ? 0 : having("errors", "syntax");
  return wrong > 0 ? count(wrong, "snippet has errors", "snippets have errors") : null;
}
