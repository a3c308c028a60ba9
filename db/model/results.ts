import type { Snippet } from "./snippets.ts";

export type Severity = "error" | "warning" | "note";

/** What a diagnostic is about, in terms that every checker shares. */
export type Cause =
  | "syntax"
  | "undefined-name"
  | "unresolved-import"
  | "unbound"
  | "redeclaration"
  | "empty-body"
  | "unused-expression"
  | "other";

/** What one checker said of one program. Lines are the program's, from 1. */
export interface Report {
  /** Why the checker gave no answer: a crash, a limit, or a release that cannot run here. */
  failure: string | null;
  diagnostics: { line: number; severity: Severity; rule: string | null; message: string; cause: Cause }[];
  reveals: { line: number; type: string }[];
  /** The author's options that this release does not take, and ran without. */
  refused?: string[];
}

export type Verdict = "clean" | "errors" | "incomplete" | "syntax" | "failed";
export type Outcome = "holds" | "fails" | "unknown";

export interface Diagnostic {
  line: number;
  severity: Severity;
  rule: string | null;
  message: string;
}

/** A report read for one snippet. Lines are those of the snippet's code, from 1. */
export interface Reading {
  verdict: Verdict;
  /** Why the verdict is `incomplete`, `syntax` or `failed`, for people. */
  reason: string | null;
  diagnostics: Diagnostic[];
  reveals: { line: number; expression: string; type: string }[];
  /** One for each of the snippet's claims, in order. */
  outcomes: Outcome[];
}

export interface Result extends Reading {
  checker: string;
  version: string;
  /** The settings that the checker ran with, for people. */
  settings: string;
  /** `then` is the release that was current when the snippet was posted. */
  era: "now" | "then";
}

/** A snippet with all that the checkers made of it. */
export interface Example extends Snippet {
  results: Result[];
}
