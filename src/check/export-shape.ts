import type { Example, Outcome, Result } from "../../db/model/results.ts";
import type { Claim, Snippet } from "../../db/model/snippets.ts";

/** A snippet as `export` and `check --json` print it. Scripts rely on it: add fields, and change none. */
export interface ExportedSnippet extends Pick<Snippet, "original" | "code" | "setup" | "quoted" | "repairs"> {
  results: Omit<Result, "outcomes">[];
  claims: (Pick<Claim, "line" | "text" | "expects" | "wish" | "about" | "hypothetical"> & {
    outcomes: { checker: string; version: string; outcome: Outcome }[];
  })[];
  /** Only with `--bisect`: neighbouring releases between which its result changed. */
  changes?: { checker: string; from: string; to: string }[];
}

export function exportChanges(changes: { before: Result; after: Result }[]): ExportedSnippet["changes"] {
  return changes.map(({ before, after }) => ({
    checker: after.checker,
    from: before.version,
    to: after.version,
  }));
}

export function exportSnippet(example: Example): ExportedSnippet {
  const { original, code, setup, quoted, repairs, results, claims } = example;
  return {
    original,
    code,
    setup,
    quoted,
    repairs: repairs.map(({ kind, note }) => ({ kind, note })),
    results: results.map(({ checker, version, verdict, diagnostics, reveals, era, settings, reason }) => ({
      checker,
      version,
      verdict,
      diagnostics: diagnostics.map(({ line, severity, rule, message }) => ({
        line,
        severity,
        rule,
        message,
      })),
      reveals: reveals.map(({ line, expression, type }) => ({ line, expression, type })),
      era,
      settings,
      reason,
    })),
    claims: claims.map(({ line, text, expects, wish, about, hypothetical }, index) => ({
      line,
      text,
      expects,
      wish,
      about,
      hypothetical,
      outcomes: results.map(({ checker, version, outcomes }) => ({
        checker,
        version,
        outcome: outcomes[index] ?? "unknown",
      })),
    })),
  };
}
