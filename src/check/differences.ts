import type { Result, Severity } from "../../db/model/results.ts";
import { openingOf, outline, type Statement } from "../parse/python/outline.ts";
import { typesDiffer } from "./same-type.ts";

/** Finds the statement that a line of the code is in. The code is parsed only once that is asked. */
export function statementFinder(code: string): (line: number) => Statement | undefined {
  let byLine: Statement[] | undefined;
  return (line) => {
    if (!byLine) {
      byLine = [];
      for (const statement of outline(code).statements) {
        for (let at = openingOf(statement).line; at <= statement.lastLine; at++) byLine[at] ??= statement;
      }
    }
    return byLine[line];
  };
}

export function linesWith(severity: Severity, { diagnostics }: Result): number[] {
  return [...new Set(diagnostics.filter((one) => one.severity === severity).map(({ line }) => line))];
}

export function revealedType({ reveals }: Result, line: number, expression: string): string | undefined {
  return reveals.find((reveal) => reveal.line === line && reveal.expression === expression)?.type;
}

/** Only what both revealed counts: a checker is silent in code that it finds unreachable. */
export function revealsThatDiffer(one: Result, other: Result): Result["reveals"] {
  return one.reveals.filter(({ line, expression }) => {
    const [ours, theirs] = [one, other].map((result) => revealedType(result, line, expression));
    return !!ours && !!theirs && typesDiffer(ours, theirs);
  });
}

/** Compares by meaning: the verdicts, the statements with errors, and the revealed types. Wording never counts. */
export function differ(code: string, one: Result, other: Result): boolean {
  if (one.verdict !== other.verdict) return true;
  // Parsers give up at different places, and missing names lead on to different errors.
  if (one.verdict === "syntax" || one.verdict === "incomplete") return false;
  const statementAt = statementFinder(code);
  const same = (placeOf: (line: number) => number) =>
    new Set([one, other].map((result) => [...new Set(linesWith("error", result).map(placeOf))].sort().join()))
      .size === 1;
  // Of a long dict, some checkers blame the start and some a key.
  const sameErrors = same((line) => line) || same((line) => statementAt(line)?.line ?? line);
  return !sameErrors || revealsThatDiffer(one, other).length > 0;
}
