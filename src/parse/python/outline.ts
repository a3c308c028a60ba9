import { splitAt, type Token, tokenize } from "./tokens.ts";

/** A simple statement, or one clause of a compound one: `else:` is the sibling of its `if`. */
export interface Statement {
  /** The word that opens a clause, without any `async`; `@` for a decorator; otherwise empty. */
  keyword: string;
  /** For a clause, its header up to and with the colon. Never empty, and free of comments. */
  tokens: Token[];
  decorators: Statement[];
  body: Statement[];
  parent: Statement | null;
  /** The white space that its first line starts with. */
  indent: string;
  /** The lines and offsets of `tokens`. */
  line: number;
  lastLine: number;
  start: number;
  end: number;
}

export interface Outline {
  source: string;
  /** The statements at the top level. */
  body: Statement[];
  /** Every statement but decorators, in order. */
  statements: Statement[];
  comments: Token[];
}

const CLAUSES = new Set("class def if elif else for while try except finally with".split(" "));

/** Python's own limit. Deeper statements are taken as siblings, which bounds every walk of the tree. */
const DEEPEST_NESTING = 100;

/** The word that makes these tokens a clause's header, or "". */
export function clauseKeyword(tokens: Token[]): string {
  const [first, second] = tokens;
  const word = (first?.text === "async" ? second : first)?.text ?? "";
  if (CLAUSES.has(word) || word === "@") return word;
  if ((word !== "match" && word !== "case") || !first || !second) return "";
  const isOperand = second.kind !== "operator" || (second.start > first.end && /^[-*([{]$/.test(second.text));
  return isOperand && splitAt(tokens, ":", 0).length > 1 ? word : "";
}

function toStatement(source: string, tokens: Token[], keyword: string): Statement {
  const { start, line } = tokens[0] as Token;
  const last = tokens.at(-1) as Token;
  const lineStart = source.lastIndexOf("\n", start) + 1;
  return {
    keyword,
    tokens,
    decorators: [],
    body: [],
    parent: null,
    indent: /^[ \t]*/.exec(source.slice(lineStart, start))?.[0] ?? "",
    line,
    lastLine: last.kind === "string" ? last.line + last.text.split("\n").length - 1 : last.line,
    start,
    end: last.end,
  };
}

function simpleStatements(source: string, tokens: Token[]): Statement[] {
  return splitAt(tokens, ";", 0)
    .filter((run) => run.length > 0)
    .map((run) => toStatement(source, run, ""));
}

function readLogicalLine(source: string, tokens: Token[]): Statement[] {
  const keyword = clauseKeyword(tokens);
  if (!keyword) return simpleStatements(source, tokens);
  const headerLength = (splitAt(tokens, ":", 0)[0]?.length ?? 0) + 1;
  const clause = toStatement(source, tokens.slice(0, headerLength), keyword);
  clause.body = simpleStatements(source, tokens.slice(headerLength));
  for (const child of clause.body) child.parent = clause;
  return [clause];
}

/** The nesting of statements, read from indentation alone, so that any text has one. */
export function outline(source: string): Outline {
  const tokens = tokenize(source);
  const comments = tokens.filter(({ kind }) => kind === "comment");
  const result: Outline = { source, body: [], statements: [], comments };
  const open: Statement[] = [];
  let decorators: Statement[] = [];
  for (const statement of logicalLines(tokens).flatMap((line) => readLogicalLine(source, line))) {
    if (statement.keyword === "@") {
      decorators.push(statement);
      continue;
    }
    while ((open.at(-1)?.indent.length ?? -1) >= statement.indent.length) open.pop();
    statement.parent = open.at(-1) ?? null;
    statement.decorators = decorators;
    decorators = [];
    (statement.parent ?? result).body.push(statement);
    result.statements.push(statement, ...statement.body);
    if (statement.keyword && open.length < DEEPEST_NESTING) open.push(statement);
  }
  return result;
}

/** The tokens of each line of code, with lines that brackets or backslashes join as one. */
export function logicalLines(tokens: Token[]): Token[][] {
  let line: Token[] = [];
  const lines = [line];
  for (const token of tokens) {
    if (token.kind === "newline") lines.push((line = []));
    else if (token.kind !== "comment") line.push(token);
  }
  return lines.filter(({ length }) => length > 0);
}

/** Where a statement begins, counting its decorators. */
export const openingOf = (statement: Statement): Statement => statement.decorators[0] ?? statement;

/** Where a statement ends, counting its body. */
export function closingOf(statement: Statement): Statement {
  const last = statement.body.at(-1);
  return last ? closingOf(last) : statement;
}

export function topLevelOf(statement: Statement): Statement {
  return statement.parent ? topLevelOf(statement.parent) : statement;
}

/** The function or class that a statement is directly in, or null at module level. */
export function scopeOf({ parent }: Statement): Statement | null {
  if (!parent) return null;
  return parent.keyword === "def" || parent.keyword === "class" ? parent : scopeOf(parent);
}

export function descendantsOf(statement: Statement): Statement[] {
  return statement.body.flatMap((child) => [child, ...descendantsOf(child)]);
}

export function hasDecorator(statement: Statement, pattern: RegExp): boolean {
  return statement.decorators.some(({ tokens }) => tokens.some(({ text }) => pattern.test(text)));
}
