import type { Reading } from "../../../db/model/results.ts";
import type { Claim, Snippet } from "../../../db/model/snippets.ts";
import type { Statement } from "../../parse/python/outline.ts";
import { type Finding, isAuthorsError, isGap } from "./findings.ts";
import { spreadDoubt } from "./doubt.ts";
import type { Layout } from "./layout.ts";

/** All that claims are judged by. */
export interface Evidence {
  snippet: Snippet;
  layout: Layout;
  codeLines: string[];
  findings: Finding[];
  reveals: Reading["reveals"];
  statementOf: (claim: Claim) => Statement | undefined;
  /** The author's errors that no claim of an error accounts for. */
  stray: Finding[];
  /** What depends on missing context. */
  doubted: Set<Statement>;
}

/** A claim, with what it is about. */
export interface Case {
  claim: Claim;
  statement: Statement;
  /** A comment on a line of its own may be about the whole of a block, or about several lines. */
  isApart: boolean;
}

/** `claims` are those of the snippet that concern this checker. */
export function gatherEvidence(
  snippet: Snippet,
  layout: Layout,
  findings: Finding[],
  reveals: Reading["reveals"],
  claims: Claim[],
): Evidence {
  const statementOf = ({ line }: Claim): Statement | undefined =>
    layout.statementAt(snippet.program.codeLines.indexOf(line) + 1);
  const claimed = new Set(
    claims.filter(({ expects, whole, wish }) => expects === "error" && !whole && !wish).map(statementOf),
  );
  const stray = findings.filter((finding) => isAuthorsError(finding) && !claimed.has(finding.statement));
  const doubted = spreadDoubt(
    layout.module,
    findings.filter(isGap).flatMap(({ statement }) => statement ?? []),
  );
  return {
    snippet,
    layout,
    codeLines: snippet.code.split("\n"),
    findings,
    reveals,
    statementOf,
    stray,
    doubted,
  };
}

/** The author's errors that nothing missing can have caused. */
export const sureErrors = ({ findings, doubted }: Evidence): Finding[] =>
  findings.filter(
    (finding) => isAuthorsError(finding) && !(finding.statement && doubted.has(finding.statement)),
  );

export function isInside(inner: Statement | null | undefined, outer: Statement): boolean {
  return Boolean(inner) && (inner?.parent === outer || isInside(inner?.parent, outer));
}

export const isMemberOf = (member: Statement | undefined, owner: Statement | undefined): boolean =>
  owner?.keyword === "class" && member?.parent === owner;
