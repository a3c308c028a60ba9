import type { Example, Outcome, Result, Verdict } from "../../db/model/results.ts";
import type { Claim } from "../../db/model/snippets.ts";
import { normaliseType } from "../parse/python/type-text.ts";
import { compareResults } from "./compare.ts";
import { releaseName } from "./names.ts";

const VERDICTS: Record<Verdict, string> = {
  clean: "clean",
  errors: "errors",
  incomplete: "incomplete",
  syntax: "syntax error",
  failed: "failed",
};

const OUTCOMES: Record<Outcome, string> = { holds: "holds", fails: "FAILS", unknown: "is undecided" };
const WISH_OUTCOMES: Record<Outcome, string> = {
  holds: "is met",
  fails: "is not met",
  unknown: "is undecided",
};

/** A snippet for the terminal: its code, what was said of each line under that line, and the verdicts. */
export function codeFrame(example: Example, heading: string): string {
  const lines = example.code.trimEnd().split("\n");
  const width = String(lines.length).length + 2;
  const margin = " ".repeat(width);
  const framed = lines.flatMap((text, index) => [
    `${String(index + 1).padStart(width)} | ${text}`.trimEnd(),
    ...remarksOn(example, index + 1).map(
      (remark) => `${margin} ^ ${remark.replaceAll("\n", `\n${margin}   `)}`,
    ),
  ]);
  return [heading, ...framed, ...footnotes(example).map((note) => `  ${note}`)].join("\n");
}

function remarksOn({ results, claims }: Example, line: number): string[] {
  const by = (some: Result[]) => (results.length > 1 ? ` (${some.map(releaseName).join(", ")})` : "");
  const diagnostics = results.flatMap((result) =>
    result.diagnostics
      .filter((diagnostic) => diagnostic.line === line)
      .map(
        ({ severity, message, rule }) => `${severity}${by([result])}: ${message}${rule ? `  [${rule}]` : ""}`,
      ),
  );
  const reveals = groupResults(results, ({ reveals }) =>
    reveals
      .filter((reveal) => reveal.line === line)
      .map(({ expression, type }) => `${expression} is ${results.length > 1 ? normaliseType(type) : type}`),
  ).map(([text, some]) => `type${by(some)}: ${text}`);
  const outcomes = claims.flatMap((claim, index) =>
    claim.line === line
      ? groupResults(results, ({ outcomes }) => [describeClaim(claim, outcomes[index] ?? "unknown")]).map(
          ([text, some]) => text + (claim.expects === "value" ? "" : by(some)),
        )
      : [],
  );
  return [...diagnostics, ...reveals, ...outcomes];
}

/** Each distinct statement, with the results that make it. */
function groupResults(results: Result[], statementsOf: (result: Result) => string[]): [string, Result[]][] {
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    for (const text of new Set(statementsOf(result))) groups.set(text, [...(groups.get(text) ?? []), result]);
  }
  return [...groups];
}

function describeClaim({ expects, expected, wish }: Claim, outcome: Outcome): string {
  if (expects === "value") return `claim of the value ${expected} is tested by Run, on the site`;
  const what = { error: "an error", ok: "no error", type: `the type ${expected}` }[expects];
  return wish ? `wish for ${what} ${WISH_OUTCOMES[outcome]}` : `claim of ${what} ${OUTCOMES[outcome]}`;
}

function footnotes(example: Example): string[] {
  const { repairs, supplied, results } = example;
  const { disagree, changed } = compareResults(example);
  return [
    ...repairs.map(({ note }) => `Repaired: ${note}`),
    ...(supplied.length > 0 ? [`Set-up supplies: ${supplied.map(({ name }) => name).join(", ")}`] : []),
    ...results.map(
      (result) =>
        `${releaseName(result)}${result.era === "then" ? " (then)" : ""}: ${VERDICTS[result.verdict]}` +
        (result.reason ? `. ${result.reason}` : ""),
    ),
    ...(disagree ? ["The checkers disagree."] : []),
    ...(changed ? ["The answer has changed since this was posted."] : []),
  ];
}
