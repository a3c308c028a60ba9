import { closingOf, openingOf, type Statement } from "../../parse/python/outline.ts";
import { isRead, type Module, type Occurrence } from "../../parse/python/scopes.ts";
import { findCloser, joinTokens, type Token } from "../../parse/python/tokens.ts";
import type { Borrowing } from "./needs.ts";
import { createUnionTest } from "./unions.ts";

/** A question to the checker: what type do these tokens have, just before or after this statement? */
export interface Probe {
  tokens: Token[];
  side: "before" | "after";
  statement: Statement;
  /** The line of the code that the answer is shown on. */
  line: number;
}

const MOST_PROBES = 100;

/** The arguments of the author's own calls of `reveal_type`. */
export function findRevealed({ tokens }: Statement): Token[][] {
  return tokens.flatMap(({ text }, index) => {
    const isCall =
      text === "reveal_type" && tokens[index + 1]?.text === "(" && tokens[index - 1]?.text !== "def";
    return isCall ? [tokens.slice(index + 2, findCloser(tokens, index + 1))] : [];
  });
}

const leavesEarly = (clause: Statement): boolean =>
  /^(?:return|raise|continue|break)$/.test(clause.body.at(-1)?.tokens[0]?.text ?? "");

/** The first statement of each branch, and the one after them if only the untested case gets there. */
function branchesOf(
  siblings: Statement[],
  index: number,
): { tests: Statement[]; entries: (Statement | undefined)[] } {
  const first = siblings[index] as Statement;
  if (first.keyword === "match") return { tests: [first], entries: first.body.map(({ body }) => body[0]) };
  let end = index + 1;
  while (/^(?:elif|else)$/.test(siblings[end]?.keyword ?? "") && siblings[end - 1]?.keyword !== "else") end++;
  const tests = siblings.slice(index, end);
  const fallsThrough = tests.at(-1)?.keyword !== "else" && tests.every(leavesEarly);
  return { tests, entries: [...tests.map(({ body }) => body[0]), fallsThrough ? siblings[end] : undefined] };
}

/** Asks for the narrowed type in each branch of every test on a union. */
export function probeBranches(module: Module, borrowings: Borrowing[]): Probe[] {
  if (!module.statements.some(({ keyword }) => keyword === "if" || keyword === "match")) return [];
  const isUnion = createUnionTest(module, borrowings);
  const tested = new Map<Statement, Occurrence[]>();
  for (const occurrence of module.occurrences) {
    const { statement } = occurrence;
    if (!statement.keyword || !isRead(occurrence) || !isUnion(occurrence)) continue;
    tested.set(statement, [...(tested.get(statement) ?? []), occurrence]);
  }
  const probes: Probe[] = [];
  for (const siblings of tested.size > 0 ? [module.body, ...module.statements.map(({ body }) => body)] : []) {
    siblings.forEach(({ keyword }, index) => {
      if ((keyword !== "if" && keyword !== "match") || probes.length > MOST_PROBES) return;
      const { tests, entries } = branchesOf(siblings, index);
      const subjects = new Map(
        tests.flatMap((test) => tested.get(test) ?? []).map(({ token }) => [token.text, token]),
      );
      for (const statement of entries.filter((entry) => entry !== undefined)) {
        const asked = findRevealed(statement).map(joinTokens);
        for (const token of [...subjects.values()].filter(({ text }) => !asked.includes(text))) {
          probes.push({ tokens: [token], side: "before", statement, line: openingOf(statement).line });
        }
      }
    });
  }
  return probes.slice(0, MOST_PROBES);
}

export const offsetOf = ({ side, statement }: Probe): number =>
  side === "before" ? openingOf(statement).start : closingOf(statement).end;
