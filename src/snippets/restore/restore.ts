import { outline } from "../../parse/python/outline.ts";
import type { SyntaxProblem } from "../../parse/python/syntax.ts";
import { DIRECTIVE } from "../dialects/directives.ts";
import { dedent, expandTabs, restoreMarks, restoreRemarks, restoreWhiteSpace } from "./characters.ts";
import { createOracle, type Restoration, type Oracle, revise } from "./restoration.ts";
import { mendLines } from "./mends/mend.ts";
import { breakAtPrompts, isSession, type Printed, readSession } from "./session.ts";

import { unflatten } from "./unflatten.ts";

export interface Restored extends Restoration {
  /** The first reason why the code is still not Python. */
  problem: SyntaxProblem | null;
  /** Null unless it was an interactive session. */
  printed: Printed[] | null;
}

/** One valid line whose comment holds what was plainly the rest of the block. */
const SWALLOWED_CODE = /^#|#.* (?:#|def |class )|#.* = /;

/** Proposed syntax that was flattened gets its lines back, though it will never parse. */
function isPlainlyABlock({ code }: Restoration): boolean {
  const { statements } = outline(code);
  return (
    statements.length > 2 &&
    statements.some(({ keyword, body }) => /^(?:class|def)$/.test(keyword) && body.length > 0)
  );
}

function restoreLayout(restoration: Restoration, oracle: Oracle): Restoration {
  if (oracle(restoration.code).length === 0) return restoration;
  const spaced = revise(
    restoration,
    expandTabs(restoration.code),
    "indentation",
    "Replaced tabs with spaces.",
  );
  const isOneLine = !restoration.code.includes("\n");
  const mended = isOneLine ? null : mendLines(spaced, oracle);
  if (mended) return mended;
  // Indented lines of a usual length have lost neither their breaks nor their nesting.
  const relaid =
    hasIndentedLines(spaced.code) && !/^.{100}/m.test(spaced.code) ? null : unflatten(spaced, oracle);
  const whole = (relaid && mendLines(relaid, oracle)) ?? (isOneLine ? mendLines(spaced, oracle) : null);
  return whole ?? (isOneLine && relaid && isPlainlyABlock(relaid) ? relaid : restoration);
}

function releaseSwallowed(restoration: Restoration, oracle: Oracle): Restoration {
  const { code } = restoration;
  const undirected = code.replace(/# *([^#]*)/g, (comment, text: string) =>
    DIRECTIVE.test(text) ? "" : comment,
  );
  if (code.includes("\n") || !SWALLOWED_CODE.test(undirected)) return restoration;
  const relaid = unflatten(restoration, oracle);
  if (!relaid || oracle(relaid.code).length > 0) return restoration;
  const [before, after] = [outline(restoration.code), outline(relaid.code)];
  const released = after.statements.slice(before.statements.length);
  const isPlain = released.length > 1 || (released.length > 0 && after.comments.length > 1);
  return isPlain ? relaid : restoration;
}

const hasIndentedLines = (code: string): boolean => /^ +[^\s#]/m.test(code);

export const wasFlattened = (original: string, { repairs }: Restored): boolean =>
  !hasIndentedLines(original) && repairs.some(({ kind }) => kind === "line-breaks");

/** `class A: x: int` parses, but where a message's other blocks lost their line breaks, so did this one. */
export function restoreBesideFlattened(restored: Restored): Restored {
  if (restored.problem || restored.repairs.length > 0 || hasIndentedLines(restored.code)) return restored;
  const oracle = createOracle();
  const relaid = unflatten(restored, oracle, true);
  const countStatements = (code: string): number =>
    new Set(outline(code).statements.map(({ line }) => line)).size;
  const isBetter =
    relaid &&
    countStatements(relaid.code) > countStatements(restored.code) &&
    oracle(relaid.code).length === 0;
  return isBetter ? { ...restored, ...relaid } : restored;
}

/** The code as its author meant it. Valid code is left alone, and so is syntax that Python never had. */
export function restore(original: string): Restored {
  const oracle = createOracle();
  if (!original.startsWith(">>>") && oracle(original).length === 0) {
    return { ...releaseSwallowed({ code: original, repairs: [] }, oracle), problem: null, printed: null };
  }
  let restoration = restoreWhiteSpace({ code: original.replace(/\r\n?/g, "\n"), repairs: [] });
  restoration = { ...restoration, code: dedent(restoration.code) };
  let printed: Printed[] | null = null;
  if (isSession(restoration.code)) {
    const session = readSession(breakAtPrompts(restoration.code), oracle);
    restoration = revise(
      restoration,
      session.code,
      "prompts",
      "Removed the prompts, and kept the output as comments.",
    );
    printed = session.printed;
  }
  if (oracle(restoration.code).length > 0) restoration = restoreMarks(restoreRemarks(restoration));
  const lineCount = restoration.code.split("\n").length;
  restoration = restoreLayout(restoration, oracle);
  if (printed && restoration.code.split("\n").length !== lineCount) printed = [];
  return { ...restoration, problem: oracle(restoration.code)[0] ?? null, printed };
}
