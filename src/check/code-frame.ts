import type { Example, Result, Verdict } from "../../db/model/results.ts";
import type { Claim } from "../../db/model/snippets.ts";
import { normaliseType } from "../parse/python/type-text.ts";
import type { Change } from "./bisect.ts";
import { creditClaim, standingsOf, whatIsClaimed } from "./claim-standings.ts";
import { compareResults, type Standing } from "./compare.ts";
import { revealedType, revealsThatDiffer } from "./differences.ts";
import { findDisagreement } from "./disagreement.ts";
import { listCheckers, releaseName } from "./names.ts";

const VERDICTS: Record<Verdict, string> = {
  clean: "clean",
  errors: "errors",
  incomplete: "incomplete",
  syntax: "syntax error",
  failed: "failed",
};

const STANDINGS: Record<Standing, string> = {
  holds: "holds",
  fails: "FAILS",
  unknown: "is undecided",
  changed: "held when posted, and the checker has since changed",
  proposed: "is not so today",
};
const WISH_STANDINGS: Record<Standing, string> = { ...STANDINGS, holds: "is met", fails: "is not met" };

/** A snippet for the terminal: its code, what was said of each line under that line, and the verdicts. */
export function codeFrame(example: Example, heading: string, changes?: Change[]): string {
  const lines = example.code.trimEnd().split("\n");
  const width = String(lines.length).length + 2;
  const margin = " ".repeat(width);
  const framed = lines.flatMap((text, index) => [
    `${String(index + 1).padStart(width)} | ${text}`.trimEnd(),
    ...remarksOn(example, index + 1).map(
      (remark) => `${margin} ^ ${remark.replaceAll("\n", `\n${margin}   `)}`,
    ),
  ]);
  const notes = [...footnotes(example), ...(changes ? describeChanges(changes, example) : [])];
  return [heading, ...framed, ...notes.map((note) => `  ${note}`)].join("\n");
}

function remarksOn(example: Example, line: number): string[] {
  const { results, claims, code } = example;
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
  const outcomes = claims.flatMap((claim, index) => {
    if (claim.line !== line) return [];
    const standings = standingsOf(example, index, results).map(([standing, some]) =>
      describeClaim(claim, standing, some.length > 0 ? by(some) : undefined),
    );
    return [[...new Set(standings), creditClaim(claim, code)].filter(Boolean).join("\n")];
  });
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

/** `by` names the results, and is missing if no checker that the claim is about was run. */
function describeClaim(claim: Claim, standing: Standing, by: string | undefined): string {
  const what = `${claim.wish ? "wish for" : "claim of"} ${whatIsClaimed(claim)}`;
  if (claim.expects === "value") return `${what} is tested by Run, on the site`;
  const absent = `: ${listCheckers(claim.about.map((checker) => ({ checker })))} did not run`;
  return `${what} ${(claim.wish ? WISH_STANDINGS : STANDINGS)[standing]}${by ?? absent}`;
}

function describeChanges(changes: Change[], { claims }: Example): string[] {
  const lines = changes.map(({ before, after, skipped }) => {
    const verdict =
      before.verdict === after.verdict ? [] : [`${VERDICTS[before.verdict]} → ${VERDICTS[after.verdict]}`];
    const types = revealsThatDiffer(before, after).map(
      ({ line, expression, type }) =>
        `line ${line}: ${expression} is ${normaliseType(type)} → ${normaliseType(revealedType(after, line, expression) ?? "")}`,
    );
    const outcomes = claims.flatMap(({ line, wish }, index) => {
      const [then, now = "unknown"] = [before.outcomes[index], after.outcomes[index]];
      const words = wish ? `wish ${WISH_STANDINGS[now]}` : `claim ${STANDINGS[now]}`;
      return then === now || now === "unknown" ? [] : [`line ${line}: the ${words} from then on`];
    });
    const gap = skipped > 0 ? ` (${skipped} between them gave no answer)` : "";
    return `Between ${releaseName(before)} and ${after.version}${gap}: ${[...new Set([...verdict, ...types, ...outcomes])].join("; ")}`;
  });
  return lines.length > 0 ? lines : ["No change was found between the releases that were tried."];
}

function footnotes(example: Example): string[] {
  const { repairs, supplied, results, program } = example;
  const [disagreement, { changed }] = [findDisagreement(example), compareResults(example)];
  return [
    ...repairs.map(({ note }) => `Repaired: ${note}`),
    ...(supplied.length > 0 ? [`Set-up supplies: ${supplied.map(({ name }) => name).join(", ")}`] : []),
    ...(program.files.length > 0
      ? [`With the post's other files: ${program.files.map(({ name }) => name).join(", ")}`]
      : []),
    ...results.map(
      (result) =>
        `${releaseName(result)}${result.era === "then" ? " (then)" : ""}: ${VERDICTS[result.verdict]}` +
        // Settings are named where they are not the usual ones, which `typelore checkers` lists.
        (result.settings.includes(";") ? ` (${result.settings})` : "") +
        (result.reason ? `. ${result.reason}` : ""),
    ),
    ...(disagreement ? [`The checkers disagree on ${disagreement.text}.`] : []),
    ...(changed ? ["The answer has changed since this was posted."] : []),
  ];
}
