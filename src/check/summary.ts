import type { VerdictCount } from "../../db/results.ts";
import type { Example, Verdict } from "../../db/model/results.ts";
import { count } from "../base/plural.ts";
import { standingsOf } from "./claim-standings.ts";
import type { Standing } from "./compare.ts";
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
  const { claims, fails, changed, proposed, unknown } = countClaims(examples);
  const outcome = [
    fails === 0 ? "none fails" : count(fails, "fails", "fail"),
    changed > 0 && `${changed} held when posted`,
    proposed > 0 && count(proposed, "is under a proposal", "are under a proposal"),
    unknown > 0 && `${unknown} could not be decided`,
  ]
    .filter(Boolean)
    .join(", ");
  return [
    `${count(examples.length, "snippet")}${claims > 0 ? ` with ${count(claims, "claim")}; ${outcome}` : ""}.`,
    ...verdictLines(counts),
  ];
}

/** Counts each claim once, by the gravest of its standings. Wishes are left out. */
function countClaims(examples: Example[]): Record<Standing | "claims", number> {
  const counts = { claims: 0, fails: 0, changed: 0, proposed: 0, holds: 0, unknown: 0 };
  for (const example of examples) {
    // A checker's latest release speaks for it: today's, unless `--as-of` left that out.
    const latest = example.results.filter(
      ({ checker }, at) => example.results.findIndex((first) => first.checker === checker) === at,
    );
    for (const [index, { wish }] of example.claims.entries()) {
      if (wish) continue;
      const standings = new Map(standingsOf(example, index, latest));
      counts[
        (["fails", "changed", "proposed", "holds"] as const).find((one) => standings.has(one)) ?? "unknown"
      ]++;
      counts.claims++;
    }
  }
  return counts;
}

/** What a pass under `--strict` does not vouch for. */
export function strictCaveat(examples: Example[]): string {
  const { claims, unknown, proposed } = countClaims(examples);
  if (claims === 0) return "no claim was found";
  const proposal =
    proposed > 0
      ? `, and ${count(proposed, "describes", "describe")} a proposal that today's checkers lack`
      : "";
  return `${unknown} of ${count(claims, "claim")} could not be decided${proposal}`;
}

/** Why `--strict` fails, or null. Input that claims nothing is taken to claim that it has no errors. */
export function strictFailure(examples: Example[]): string | null {
  const having = (...verdicts: Verdict[]) =>
    examples.filter(({ results }) => results.some(({ verdict }) => verdicts.includes(verdict))).length;
  const failing = countClaims(examples).fails;
  if (failing > 0) return count(failing, "claim fails", "claims fail");
  if (having("failed") > 0) return `${count(having("failed"), "snippet")} could not be checked`;
  const wrong = examples.some(({ claims }) => claims.length > 0) ? 0 : having("errors", "syntax");
  return wrong > 0 ? count(wrong, "snippet has errors", "snippets have errors") : null;
}
