import type { SyntaxProblem } from "../../python/syntax.ts";
import { dedent, expandTabs, restoreMarks, restoreWhiteSpace } from "./characters.ts";
import { createOracle, type Draft, type Oracle, revise } from "./draft.ts";
import { locateFault, MENDS } from "./mends.ts";
import { breakAtPrompts, isSession, type Printed, readSession } from "./session.ts";
import { outline } from "../../python/outline.ts";

import { unflatten } from "./unflatten.ts";

export interface Restored extends Draft {
  /** The first reason why the code is still not Python. */
  problem: SyntaxProblem | null;
  /** Null unless it was an interactive session. */
  printed: Printed[] | null;
}

const MOST_MENDS = 60;

/** One valid line whose comment holds what was plainly the rest of the block. */
const SWALLOWED_CODE = /^#|#.* (?:#|def |class )|#.* = /;

/** How far the code is from parsing: the lines from its first error on, then the number of errors. */
function distance(code: string, oracle: Oracle): number {
  const problems = oracle(code);
  const [first] = problems;
  return first ? (code.split("\n").length - first.line + 2) * 1000 + problems.length : 0;
}

function mendOnce(draft: Draft, line: number, oracle: Oracle): Draft | null {
  const fault = locateFault(draft.code, line);
  let best: Draft | null = null;
  let least = distance(draft.code, oracle);
  for (const { kind, note, propose } of MENDS) {
    for (const code of propose(fault)) {
      // A header that gets its colon may only then be found to lack a body.
      const remaining = distance(code, oracle) - (kind === "colon" ? 1500 : 0);
      if (remaining < least) [best, least] = [revise(draft, code, kind, note), remaining];
      if (least <= 0) return best;
    }
  }
  return best;
}

/** Mends one error after another. Null unless that ends in valid Python: a half-mended guess helps nobody. */
function mendLines(draft: Draft, oracle: Oracle): Draft | null {
  let mended: Draft | null = draft;
  for (let count = 0; mended && count <= MOST_MENDS; count++) {
    const [problem] = oracle(mended.code);
    if (!problem) return mended;
    mended = mendOnce(mended, problem.line, oracle);
  }
  return null;
}

/** Proposed syntax that was flattened gets its lines back, though it will never parse. */
function isPlainlyABlock({ code }: Draft): boolean {
  const { statements } = outline(code);
  return (
    statements.length > 2 &&
    statements.some(({ keyword, body }) => /^(?:class|def)$/.test(keyword) && body.length > 0)
  );
}

function restoreLayout(draft: Draft, oracle: Oracle): Draft {
  if (oracle(draft.code).length === 0) return draft;
  const spaced = revise(draft, expandTabs(draft.code), "indentation", "Replaced tabs with spaces.");
  const isOneLine = !draft.code.includes("\n");
  const mended = isOneLine ? null : mendLines(spaced, oracle);
  if (mended) return mended;
  const relaid =
    /^ +[^\s#]/m.test(spaced.code) && !/^.{100}/m.test(spaced.code) ? null : unflatten(spaced, oracle);
  const whole = (relaid && mendLines(relaid, oracle)) ?? (isOneLine ? mendLines(spaced, oracle) : null);
  return whole ?? (isOneLine && relaid && isPlainlyABlock(relaid) ? relaid : draft);
}

function releaseSwallowed(draft: Draft, oracle: Oracle): Draft {
  if (draft.code.includes("\n") || !SWALLOWED_CODE.test(draft.code)) return draft;
  const relaid = unflatten(draft, oracle);
  if (!relaid || oracle(relaid.code).length > 0) return draft;
  const [before, after] = [outline(draft.code), outline(relaid.code)];
  const released = after.statements.slice(before.statements.length);
  const isPlain = released.length > 1 || (released.length > 0 && after.comments.length > 1);
  return isPlain ? relaid : draft;
}

/** The code as its author meant it. Valid code is left alone, and so is syntax that Python never had. */
export function restore(original: string): Restored {
  const oracle = createOracle();
  if (!original.startsWith(">>>") && oracle(original).length === 0) {
    return { ...releaseSwallowed({ code: original, repairs: [] }, oracle), problem: null, printed: null };
  }
  let draft = restoreWhiteSpace({ code: original.replace(/\r\n?/g, "\n"), repairs: [] });
  draft = { ...draft, code: dedent(draft.code) };
  let printed: Printed[] | null = null;
  if (isSession(draft.code)) {
    const session = readSession(breakAtPrompts(draft.code));
    draft = revise(draft, session.code, "prompts", "Removed the prompts, and kept the output as comments.");
    printed = session.printed;
  }
  if (oracle(draft.code).length > 0) draft = restoreMarks(draft);
  const lineCount = draft.code.split("\n").length;
  draft = restoreLayout(draft, oracle);
  if (printed && draft.code.split("\n").length !== lineCount) printed = [];
  return { ...draft, problem: oracle(draft.code)[0] ?? null, printed };
}
