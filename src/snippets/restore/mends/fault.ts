import { logicalLines } from "../../../parse/python/outline.ts";
import { type Token, tokenize } from "../../../parse/python/tokens.ts";
import { indentOf } from "../restoration.ts";

/** The place of the first syntax error. */
export interface Fault {
  code: string;
  lines: string[];
  /** Index into `lines`. */
  at: number;
  /** The two logical lines that begin at or before it, nearest first, and the one after them. */
  before: Token[][];
  after: Token[] | undefined;
}

export function locateFault(code: string, line: number): Fault {
  const statements = logicalLines(tokenize(code));
  const begun = statements.filter(([first]) => (first?.line ?? 0) <= line);
  const before = begun.slice(-2).reverse();
  return { code, lines: code.split("\n"), at: line - 1, before, after: statements[begun.length] };
}

export const splice = (text: string, start: number, end: number, replacement: string): string =>
  text.slice(0, start) + replacement + text.slice(end);

export const widthOf = (line: string | undefined): number => indentOf(line ?? "").length;
