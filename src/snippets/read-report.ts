import type { Diagnostic, Outcome, Reading, Report, Verdict } from "../../db/model/results.ts";
import type { Claim, SettingsGap, Snippet } from "../../db/model/snippets.ts";
import { asWritten } from "./complete/scaffolding.ts";
import { count } from "../base/plural.ts";
import { isTooLong, LONGEST_SNIPPET } from "./limits.ts";
import { isImport } from "../parse/python/parts.ts";
import { type Evidence, gatherEvidence, sureErrors } from "./reading/evidence.ts";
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
import { dependsOnSettings } from "./reading/settings.ts";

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
function readUnparsed(snippet: Snippet, findings: Finding[], claims: Claim[]): Reading {
  const unparsed = findings.filter(isSyntaxError);
  const isForetold = ({ expects, line, text }: Claim): boolean =>
    expects === "error" && /syntax/i.test(text) && unparsed.some(({ codeLine }) => codeLine === line);
  return {
    verdict: "syntax",
    reason: explainSyntax(snippet, unparsed[0]),
    diagnostics: toDiagnostics(unparsed.length > 0 ? unparsed : findings),
    reveals: [],
    outcomes: snippet.claims.map((claim) =>
      claims.includes(claim) && isForetold(claim) ? "holds" : "unknown",
    ),
  };
}

const NO_GAP: SettingsGap = { unapplied: [], own: [] };

/** A module that is missing leaves the errors that do not depend on it standing. */
function verdictOf(evidence: Evidence, gaps: Finding[], isBlind: boolean): Verdict {
  if (gaps.length === 0) return evidence.findings.some(isAuthorsError) ? "errors" : "clean";
  const lacksOnlyImports = !isBlind && gaps.every(({ statement }) => statement && isImport(statement.tokens));
  return lacksOnlyImports && sureErrors(evidence).length > 0 ? "errors" : "incomplete";
}

/** What a checker's report means for a snippet. `checker` is its id, for the claims that are about some only. */
export function readReport(snippet: Snippet, report: Report, checker = "", gap = NO_GAP): Reading {
  if (isTooLong(snippet.original)) return readFailure(snippet, TOO_LONG);
  if (report.failure) return readFailure(snippet, report.failure);
  const layout = layOut(snippet.program);
  const reported = classify(snippet, report, layout);
  const isRejected = reported.some(({ severity }) => severity === "error");
  const claims = snippet.claims.filter(({ about }) => about.length === 0 || about.includes(checker));
  if (reported.some(isSyntaxError) || (snippet.program.syntaxError && isRejected))
    return readUnparsed(snippet, reported, claims);
  const findings = [...reported, ...findUnreported(snippet, layout, reported)];
  const gaps = findings.filter(isGap);
  const evidence = gatherEvidence(snippet, layout, findings, toReveals(snippet, report), claims);
  // After a failed `import *`, or a syntax error in a type comment or the set-up, any line may have gone unchecked.
  const isBlind =
    gaps.some(({ statement }) => !statement || statement.tokens.at(-1)?.text === "*") ||
    report.diagnostics.some(({ cause, severity }) => cause === "syntax" && severity === "error");
  const decide = (claim: Claim): Outcome => {
    const outcome = isBlind || !claims.includes(claim) ? "unknown" : judge(evidence, claim);
    return outcome === "unknown" || dependsOnSettings(evidence, claim, outcome, gap) ? "unknown" : outcome;
  };
  const verdict = verdictOf(evidence, gaps, isBlind);
  return {
    verdict,
    reason: verdict === "incomplete" ? explainGaps(snippet, gaps) : null,
    diagnostics: toDiagnostics(reported),
    reveals: evidence.reveals,
    outcomes: snippet.claims.map(decide),
  };
}
