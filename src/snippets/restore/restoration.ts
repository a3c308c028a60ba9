import type { Repair } from "../../../db/model/snippets.ts";
import { type SyntaxProblem, syntaxErrors } from "../../parse/python/syntax.ts";

/** Code on its way to being restored. */
export interface Restoration {
  code: string;
  repairs: Repair[];
}

/** Ruff's parser, for as long as one snippet's allowance lasts. After that, everything is invalid. */
export type Oracle = (code: string) => SyntaxProblem[];

/** In characters parsed, with a fixed price for each call. */
const ALLOWANCE = 600_000;
const PRICE_OF_A_CALL = 500;

export function createOracle(): Oracle {
  const answers = new Map<string, SyntaxProblem[]>();
  let left = ALLOWANCE;
  return (code) => {
    let problems = answers.get(code);
    if (problems) return problems;
    left -= code.length + PRICE_OF_A_CALL;
    if (left < 0) return [{ line: 1, message: "Too damaged to restore" }];
    answers.set(code, (problems = syntaxErrors(code)));
    return problems;
  };
}

/** The restoration with new code, and with the repair listed once if anything changed. */
export function revise(restoration: Restoration, code: string, kind: string, note: string): Restoration {
  if (code === restoration.code) return restoration;
  const isListed = restoration.repairs.some((repair) => repair.note === note);
  return { code, repairs: isListed ? restoration.repairs : [...restoration.repairs, { kind, note }] };
}

export const indentOf = (line: string): string => line.slice(0, line.length - line.trimStart().length);
