import type { Diagnostic, Outcome, Reading, Report } from "../../db/types/results.ts";
import type { Claim, Snippet } from "../../db/types/snippets.ts";
import { asWritten } from "./complete/scaffolding.ts";
import { count } from "../text/plural.ts";
import { isTooLong, LONGEST_SNIPPET } from "./limits.ts";
import { spreadDoubt } from "./reading/doubt.ts";
import { classify, type Finding, findUnreported, isAuthorsError, isGap } from "./reading/findings.ts";
import { layOut } from "./reading/layout.ts";
import { judge } from "./reading/outcomes.ts";
import { explainGaps, explainSyntax } from "./reading/reasons.ts";

/** Each once: a value given to a declaration repeats its annotation, and so any fault in it. */
function toDiagnostics(findings: Finding[]): Diagnostic[] {
  const shown = findings.filter(({ blame }) => !/^(?:set-up|idiom|probe)$/.test(blame));
  const diagnostics = shown.map(({ codeLine, severity, rule, message }) => ({
    line: codeLine ?? 1,
    severity,
    rule,
    message,
  }));
  return [...new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
}

function toReveals({ program }: Snippet, report: Report): Reading["reveals"] {
  const unanswered = [...report.reveals];
  return program.probes.flatMap(({ programLine, line, expression }) => {
    const exact = unanswered.findIndex((reveal) => reveal.line === programLine);
    // Of a call that spans lines, some checkers give the line of the call and some that of its argument.
    const isOwnLine = program.probes.some((probe) => probe.programLine === programLine - 1);
    const index =
      exact >= 0 || isOwnLine ? exact : unanswered.findIndex((reveal) => reveal.line === programLine - 1);
    const [answer] = index >= 0 ? unanswered.splice(index, 1) : [];
    return answer ? [{ line, expression, type: asWritten(answer.type) }] : [];
  });
}

/** What a checker's report means for a snippet. `checker` is its id, for the claims that name one. */
export function readReport(snippet: Snippet, report: Report, checker?: string): Reading {
  const outcomesBy = (decide: (claim: Claim) => Outcome): Outcome[] =>
    snippet.claims.map((claim) => (claim.checker && claim.checker !== checker ? "unknown" : decide(claim)));
  const failure = isTooLong(snippet.original)
    ? `It is longer than the limit of ${count(LONGEST_SNIPPET, "character")}.`
    : report.failure;
  if (failure) {
    return {
      verdict: "failed",
      reason: failure,
      diagnostics: [],
      reveals: [],
      outcomes: outcomesBy(() => "unknown"),
    };
  }
  const layout = layOut(snippet.program);
  const findings = classify(snippet, report, layout);
  const unparsed = findings.filter(({ blame, severity }) => blame === "syntax" && severity === "error");
  const { syntaxError } = snippet.program;
  if (unparsed.length > 0 || (syntaxError && findings.some(({ severity }) => severity === "error"))) {
    const isAboutSyntax = ({ expects, line, text }: Claim): boolean =>
      expects === "error" && /syntax/i.test(text) && unparsed.some(({ codeLine }) => codeLine === line);
    return {
      verdict: "syntax",
      reason: explainSyntax(snippet, unparsed[0]),
      diagnostics: toDiagnostics(unparsed.length > 0 ? unparsed : findings),
      reveals: [],
      outcomes: outcomesBy((claim) => (isAboutSyntax(claim) ? "holds" : "unknown")),
    };
  }
  const gaps = [...findings.filter(isGap), ...findUnreported(snippet, layout)];
  const doubted = spreadDoubt(
    layout.module,
    gaps.flatMap(({ statement }) => statement ?? []),
  );
  const reveals = toReveals(snippet, report);
  const isBlind =
    gaps.some(({ statement }) => !statement || statement.tokens.at(-1)?.text === "*") ||
    report.diagnostics.some(({ cause, severity }) => cause === "syntax" && severity === "error");
  return {
    verdict: gaps.length > 0 ? "incomplete" : findings.some(isAuthorsError) ? "errors" : "clean",
    reason: gaps.length > 0 ? explainGaps(snippet, gaps) : null,
    diagnostics: toDiagnostics(findings),
    reveals,
    outcomes: outcomesBy((claim) =>
      isBlind ? "unknown" : judge({ snippet, layout, findings, reveals, doubted }, claim),
    ),
  };
}
