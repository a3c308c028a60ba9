import type { Diagnostic, Report } from "../../../db/model/results.ts";
import type { Snippet } from "../../../db/model/snippets.ts";
import type { Statement } from "../../parse/python/outline.ts";
import { namesFault } from "../complete/pointed.ts";
import { asWritten } from "../complete/scaffolding.ts";
import { type Blame, blameFor } from "./blame.ts";
import type { Layout } from "./layout.ts";

/** A diagnostic, and whose fault it is. */
export interface Finding extends Diagnostic {
  /** Null on a line that is not the author's. */
  codeLine: number | null;
  statement: Statement | undefined;
  blame: Blame;
}

export function classify(snippet: Snippet, report: Report, layout: Layout): Finding[] {
  const { codeLines } = snippet.program;
  return report.diagnostics.map((written) => {
    // An unclosed bracket is reported at the end of the file.
    const reported = { ...written, line: Math.min(written.line, codeLines.length) };
    const { line, severity, rule, message } = reported;
    const statement = layout.statementAt(line);
    const blame = blameFor(reported, statement, snippet);
    return {
      line,
      severity,
      rule,
      message: asWritten(message),
      codeLine: codeLines[line - 1] ?? null,
      statement,
      blame,
    };
  });
}

/** No checker looks everywhere: mypy skips the metadata of `Annotated`, and all skip unreachable code. */
export function findUnreported(
  { undefinedNames, program }: Snippet,
  { module }: Layout,
  reported: Finding[],
): Finding[] {
  const pointedAt = reported.filter(isAuthorsError).filter(({ message }) => namesFault(message, "undefined"));
  const names = new Set(
    undefinedNames.filter((name) => !pointedAt.some(({ message }) => message.split(/["'`]/).includes(name))),
  );
  return module.occurrences
    .filter(({ scope, token, role }) => !scope && role !== "bind" && names.has(token.text))
    .map(({ token: { line, text }, statement }) => ({
      line,
      severity: "error",
      rule: null,
      message: `"${text}" is not defined`,
      codeLine: program.codeLines[line - 1] ?? null,
      statement,
      blame: "context",
    }));
}

/** Some checkers only warn of a missing name or module, which leaves them just as blind. */
export const isGap = ({ blame, severity }: Finding): boolean =>
  ((blame === "set-up" || blame === "guess") && severity === "error") ||
  (blame === "context" && severity !== "note");

export const isAuthorsError = ({ blame, severity }: Finding): boolean =>
  blame === "author" && severity === "error";

export const isAuthorsWarning = ({ blame, severity }: Finding): boolean =>
  blame === "author" && severity === "warning";

export const isSyntaxError = ({ blame, severity }: Finding): boolean =>
  blame === "syntax" && severity === "error";
