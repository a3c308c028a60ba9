import type { Diagnostic, Outcome, Reading, Report } from "../../db/model/results.ts";
import type { Claim, SettingsGap, Snippet } from "../../db/model/snippets.ts";
import { asWritten } from "./complete/scaffolding.ts";
import { count } from "../base/plural.ts";
import { isTooLong, LONGEST_SNIPPET } from "./limits.ts";
import { gatherEvidence } from "./reading/evidence.ts";
import {
  classify,
  type Finding,
  findUnreported,
  isAuthorsError,
  isGap,
  isSyntaxError,
} from "./reading/findings.ts";
import { layOut } from "./reading/layout.ts";
import { judge } from "./reading/outcomes.ts";
import { explainGaps, explainSyntax } from "./reading/reasons.ts";

const TOO_LONG = `It is longer than the limit of ${count(LONGEST_SNIPPET, "character")}.`;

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

function readFailure({ claims }: Snippet, reason: string): Reading {
  return { verdict: "failed", reason, diagnostics: [], reveals: [], outcomes: claims.map(() => "unknown") };
}

/** A checker's parser guesses at the rest, so only a claim of that very syntax error is decided. */
function readUnparsed(snippet: Snippet, findings: Finding[]): Reading {
  const unparsed = findings.filter(isSyntaxError);
  const isForetold = ({ expects, line, text }: Claim): boolean =>
    expects === "error" && /syntax/i.test(text) && unparsed.some(({ codeLine }) => codeLine === line);
  return {
    verdict: "syntax",
    reason: explainSyntax(snippet, unparsed[0]),
    diagnostics: toDiagnostics(unparsed.length > 0 ? unparsed : findings),
    reveals: [],
    outcomes: snippet.claims.map((claim) => (isForetold(claim) ? "holds" : "unknown")),
  };
}

/** What a checker's report means for a snippet. `checker` is its id, for the claims that name one. */
export function readReport(snippet: Snippet, report: Report, checker?: string, gap?: SettingsGap): Reading {
  if (isTooLong(snippet.original)) return readFailure(snippet, TOO_LONG);
  if (report.failure) return readFailure(snippet, report.failure);
  const layout = layOut(snippet.program);
  const reported = classify(snippet, report, layout);
  const isRejected = reported.some(({ severity }) => severity === "error");
  if (reported.some(isSyntaxError) || (snippet.program.syntaxError && isRejected))
    return readUnparsed(snippet, reported);
  const findings = [...reported, ...findUnreported(snippet, layout)];
  const gaps = findings.filter(isGap);
  const claims = snippet.claims.filter((claim) => !claim.checker || claim.checker === checker);
  const evidence = gatherEvidence(snippet, layout, findings, toReveals(snippet, report), claims);
  // After a failed `import *`, or a syntax error in a type comment or the set-up, any line may have gone unchecked.
  const isBlind =
    gaps.some(({ statement }) => !statement || statement.tokens.at(-1)?.text === "*") ||
    report.diagnostics.some(({ cause, severity }) => cause === "syntax" && severity === "error");
  const decide = (claim: Claim): Outcome =>
    isBlind || !claims.includes(claim) || gap?.unapplied.length ? "unknown" : judge(evidence, claim);
  return {
    verdict: gaps.length > 0 ? "incomplete" : findings.some(isAuthorsError) ? "errors" : "clean",
    reason: gaps.length > 0 ? explainGaps(snippet, gaps) : null,
    diagnostics: toDiagnostics(reported),
    reveals: evidence.reveals,
    outcomes: snippet.claims.map(decide),
  };
}
