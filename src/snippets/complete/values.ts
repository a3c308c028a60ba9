import type { Statement } from "../../parse/python/outline.ts";
import { declaredName, isImport, isTypeAlias, mentions, readDeclaration } from "../../parse/python/parts.ts";
import { findCloser, isOpener, joinTokens, type Token } from "../../parse/python/tokens.ts";
import { kindOf } from "./declarations.ts";
import { applyEdits, type Edit, insertAt } from "./edits.ts";
import { CAST, OMITTED } from "./scaffolding.ts";

const QUALIFIER = /^(?:Final|ClassVar|TypeAlias|Required|NotRequired|ReadOnly|InitVar)$/;

/** An expression of exactly the declared type, which `Any` is not for every checker. Null for a qualifier. */
export function valueOfType(source: string, annotation: Token[], renames: Edit[]): string | null {
  if (annotation.length === 0 || mentions(annotation, QUALIFIER)) return null;
  const type = joinTokens(
    annotation.map((token) => ({ ...token, text: applyEdits(source, renames, token.start, token.end) })),
  );
  const isQuoted = annotation.length === 1 && annotation[0]?.kind === "string";
  return `${CAST}(${isQuoted ? type : JSON.stringify(type)}, ${OMITTED})`;
}

/** Gives `u: A | B` a value. */
export function bindDeclared(source: string, statement: Statement, renames: Edit[]): Edit[] {
  const declaration = readDeclaration(statement.tokens);
  if (statement.keyword || declaration.value.length > 0 || !declaredName(declaration)) return [];
  const value = valueOfType(source, declaration.annotation, renames);
  return value ? [insertAt(statement.end, ` = ${value}`)] : [];
}

const isTrailer = (before: Token | undefined): boolean =>
  before?.kind === "name" || /^[)\]]$/.test(before?.text ?? "");

function editEllipsis(tokens: Token[], index: number, opener: number | undefined, keyword: string): Edit[] {
  const [before, token, after] = [tokens[index - 1], tokens[index] as Token, tokens[index + 1]];
  if (/^(?:is|not|==|!=)$/.test(before?.text ?? "")) return [];
  if (before?.text === "{" && after?.text === "}")
    return [{ start: before.start, end: after.end, text: OMITTED }];
  const inCall = opener !== undefined && tokens[opener]?.text === "(" && isTrailer(tokens[opener - 1]);
  const isArgument = inCall && /^[(,]$/.test(before?.text ?? "") && /^[),]$/.test(after?.text ?? "");
  const isBase = keyword === "class" && token.depth === 1;
  const rest = after?.text === ")" ? `*${OMITTED}, **${OMITTED}` : `*${OMITTED}`;
  return [{ start: token.start, end: token.end, text: isArgument && !isBase ? rest : OMITTED }];
}

/** Reads `...` as a value that was left out, wherever it is not part of a type or a whole statement. */
export function fillEllipses(source: string, statement: Statement, renames: Edit[]): Edit[] {
  const { tokens, keyword } = statement;
  if (tokens.length === 1 || !tokens.some(({ text }) => text === "...")) return [];
  if (isImport(tokens) || isTypeAlias(tokens) || kindOf(statement) === "type-variable") return [];
  const { annotation, value } = readDeclaration(keyword ? [] : tokens);
  const [first] = value;
  const isWhole = /^(?:\.\.\.|\{\.\.\.\}|\[\.\.\.\])$/.test(
    value
      .slice(0, 4)
      .map(({ text }) => text)
      .join(""),
  );
  const typed =
    isWhole && statement.parent?.keyword !== "class" ? valueOfType(source, annotation, renames) : null;
  if (first && typed && first.line === statement.lastLine)
    return [{ start: first.start, end: statement.end, text: typed }];
  const edits: Edit[] = [];
  const openers: number[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (token.text === "[" && isTrailer(tokens[index - 1])) index = findCloser(tokens, index);
    else if (isOpener(token)) openers[token.depth] = index;
    else if (token.text === "..." && !annotation.includes(token)) {
      edits.push(...editEllipsis(tokens, index, openers[token.depth - 1], keyword));
    }
  }
  return edits;
}
