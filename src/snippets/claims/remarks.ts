import { closingOf, openingOf, type Outline, type Statement } from "../../parse/python/outline.ts";
import type { Token } from "../../parse/python/tokens.ts";
import { DIRECTIVE } from "../dialects/directives.ts";
import { NAME } from "../dialects/names.ts";

/** A comment, with those that carry it on, and the statement that it is about. */
export interface Remark {
  text: string;
  statement: Statement;
  position: "beside" | "above" | "below";
  /** The line of code that it is about. */
  line: number;
}

interface Run {
  comments: Token[];
  isBeside: boolean;
}

const POINTER = /^(?:[\^<←-]+ +)+|^\^+|^v{3,} +/;
const POINTS_DOWN = /:$|\b(?:next line|below|following)\b/;

/** Each checker's line is a clause of its own. */
const CHECKER_LINE = new RegExp(`^#+(?= *(?:${NAME}\\b|actual:|expected:))`, "i");

function wordsOf({ comments }: Run): string {
  const parts = comments.flatMap(({ text }) => text.replace(/^#+/, "").split(/ #+ /));
  return parts
    .map((part) => part.trim())
    .filter((part) => part && !DIRECTIVE.test(part))
    .join(" ");
}

function findRuns({ source, comments }: Outline): Run[] {
  const runs: Run[] = [];
  const columnOf = ({ start }: Token): number => start - source.lastIndexOf("\n", start) - 1;
  for (const comment of comments) {
    const isBeside = source.slice(comment.start - columnOf(comment), comment.start).trim() !== "";
    const last = runs.at(-1)?.comments.at(-1);
    const goesOn =
      last?.line === comment.line - 1 && !isBeside && Math.abs(columnOf(last) - columnOf(comment)) <= 2;
    if (goesOn) runs.at(-1)?.comments.push({ ...comment, text: comment.text.replace(CHECKER_LINE, "#;") });
    else runs.push({ comments: [comment], isBeside });
  }
  return runs;
}

/** Ties each comment to the statement on its line, else to the one it touches: below it for choice, or above. */
export function findRemarks(outline: Outline, makesClaim: (text: string) => boolean): Remark[] {
  if (outline.comments.length === 0) return [];
  const byLine = new Map<number, Statement>();
  for (const statement of outline.statements) {
    for (let line = openingOf(statement).line; line <= statement.lastLine; line++) {
      if (!byLine.has(line)) byLine.set(line, statement);
    }
  }
  const remarks: Remark[] = [];
  let followsCode = false;
  // From the end, so that a last claim below its line shows how to read the ones between lines.
  for (const run of findRuns(outline).reverse()) {
    const [first, last] = [run.comments[0]?.line ?? 0, run.comments.at(-1)?.line ?? 0];
    const [previous, next] = [byLine.get(first - 1), byLine.get(last + 1)];
    const text = wordsOf(run);
    const isAfterCode: boolean =
      previous?.keyword === "" && (!next || (followsCode && !POINTS_DOWN.test(text)));
    const pointsUp: boolean = text.startsWith("^") || isAfterCode;
    if (!run.isBeside) followsCode = pointsUp && (followsCode || makesClaim(text));
    const position = run.isBeside ? "beside" : pointsUp ? "below" : "above";
    const line = { beside: first, below: first - 1, above: last + 1 }[position];
    const statement = byLine.get(line);
    if (statement && text) remarks.push({ text: text.replace(POINTER, ""), statement, position, line });
  }
  return remarks.reverse().flatMap((remark) => spreadOverGroup(remark, outline));
}

/** "All of these are errors" speaks of each statement down to the next blank line or comment. */
function spreadOverGroup(remark: Remark, { body, source }: Outline): Remark[] {
  const { statement, position, text } = remark;
  if (position !== "above" || !/^(?:all|these|both)\b/i.test(text)) return [remark];
  const siblings = statement.parent?.body ?? body;
  const group = [remark];
  for (const next of siblings.slice(siblings.indexOf(statement) + 1)) {
    const gap = source.slice(closingOf((group.at(-1) as Remark).statement).end, openingOf(next).start);
    if (gap.trim() || gap.split("\n").length !== 2) break;
    group.push({ ...remark, statement: next, line: next.line });
  }
  return group;
}
