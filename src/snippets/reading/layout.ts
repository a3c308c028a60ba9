import type { Program } from "../../../db/model/snippets.ts";
import { openingOf, type Statement } from "../../parse/python/outline.ts";
import { analyse, type Module } from "../../parse/python/scopes.ts";

/** A program's structure, by the lines that checkers report. */
export interface Layout {
  module: Module;
  /** The outermost statement that has this line among its own, its decorators' included. */
  statementAt: (programLine: number) => Statement | undefined;
}

export function layOut({ source }: Program): Layout {
  const module = analyse(source);
  const byLine: Statement[] = [];
  for (const statement of module.statements) {
    for (let line = openingOf(statement).line; line <= statement.lastLine; line++) byLine[line] ??= statement;
  }
  return { module, statementAt: (programLine) => byLine[programLine] };
}
