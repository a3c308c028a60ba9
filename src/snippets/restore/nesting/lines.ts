import { findMentions } from "../../../parse/python/mentions.ts";
import { clauseKeyword } from "../../../parse/python/outline.ts";
import { firstParameter, mentions } from "../../../parse/python/parts.ts";
import type { Token } from "../../../parse/python/tokens.ts";

/** A statement whose indentation is lost. */
export interface Line {
  tokens: Token[];
  keyword: string;
  /** A blank line is known to have come before it. */
  startsParagraph: boolean;
  binds: string[];
  parameters: string[];
  reads: string[];
}

/** A clause whose body may still go on. */
export interface Frame {
  header: Line;
  body: Line[];
  /** Its parameters or targets, and what has been bound inside it. */
  names: Set<string>;
  outer: Frame | undefined;
}

/** A line to be placed, and those after it. */
export type Ahead = [Line, ...Line[]];

/** Whether a line belongs to a clause. The middle two are guesses. */
export type Answer = "yes" | "perhaps" | "hardly" | "no";

export function toLine(tokens: Token[], startsParagraph: boolean): Line {
  const keyword = clauseKeyword(tokens);
  const { bound, parameters, read, readInTypes } = findMentions({ keyword, tokens, decorators: [] });
  const names = (found: Token[]): string[] => found.map(({ text }) => text);
  const reads = names([...read, ...readInTypes]);
  return { tokens, keyword, startsParagraph, binds: names(bound), parameters: names(parameters), reads };
}

export const firstWord = (line: Line | undefined): string => line?.tokens[0]?.text ?? "";

export const isDefinition = ({ keyword }: Line): boolean => /^(?:def|class|@)$/.test(keyword);

export const endsFlow = (line: Line | undefined): boolean =>
  /^(?:return|raise|pass|break|continue)$/.test(firstWord(line));

export const readsAny = ({ reads }: Line, names: Iterable<string>): boolean =>
  [...names].some((name) => reads.includes(name));

export function until(lines: Line[], isEnd: (line: Line) => boolean): Line[] {
  const end = lines.findIndex(isEnd);
  return end < 0 ? lines : lines.slice(0, end);
}

/** The decorators that come next, and what they decorate. */
export function decorated(lines: Line[]): [Line[], Line | undefined] {
  const decorators = until(lines, ({ keyword }) => keyword !== "@");
  return [decorators, lines[decorators.length]];
}

export function startsMethod(lines: Line[]): boolean {
  const [decorators, definition] = decorated(lines);
  if (definition?.keyword !== "def") return false;
  const isMarked = decorators.some(({ tokens }) =>
    mentions(tokens, /^(?:staticmethod|classmethod|property)$/),
  );
  const isSpecial = /^__\w+__$/.test(definition.binds[0] ?? "");
  return isMarked || isSpecial || /^_*(?:self|cls|mcs|mcls|metacls)$/.test(firstParameter(definition) ?? "");
}

export function enclosing(frame: Frame, keyword: string): Frame | undefined {
  return (
    frame.outer && (frame.outer.header.keyword === keyword ? frame.outer : enclosing(frame.outer, keyword))
  );
}
