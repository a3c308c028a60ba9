import type { Reading, Report } from "../../db/types/results.ts";
import type { Snippet } from "../../db/types/snippets.ts";

/** What a checker's report means for a snippet. `checker` is its id, for claims that name one. */
export function readReport(snippet: Snippet, report: Report, checker?: string): Reading {
  const outcomes = snippet.claims.map(() => "unknown" as const);
  if (report.failure)
    return { verdict: "failed", reason: report.failure, diagnostics: [], reveals: [], outcomes };
  const errors = report.diagnostics.filter(({ severity }) => severity === "error");
  const has = (...causes: string[]) => errors.some(({ cause }) => causes.includes(cause));
  const incomplete = has("undefined-name", "unresolved-import");
  return {
    verdict: has("syntax") ? "syntax" : incomplete ? "incomplete" : errors.length > 0 ? "errors" : "clean",
    reason: incomplete ? `Some names are unknown to ${checker ?? "the checker"}.` : null,
    diagnostics: report.diagnostics.map(({ line, severity, rule, message }) => ({
      line,
      severity,
      rule,
      message,
    })),
    reveals: [],
    outcomes,
  };
}
