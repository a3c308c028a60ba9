import type { Statement } from "../../parse/python/outline.ts";
import { isImport } from "../../parse/python/parts.ts";
import type { Module } from "../../parse/python/scopes.ts";
import { statementsWith } from "./lines.ts";

/** A name or an operator that a message is about, and that is therefore written on its line. */
const KEY_NAME =
  /(?:^|(?<![Mm]issing (?:\w+ )?)\b(?:[Aa]ttribute|member|[Ff]unction|[Mm]ethod|Name|[Kk]ey|Argument|[Oo]perator|import|abstract class) )["'`]([A-Za-z]\w*|[-+*/%<>|&@]+)["'`](?! has no| is not assignable| is incompatible)/g;
const CALLEE = /\b(?:to|for|of) "(\w+)"/g;

const has = ({ tokens }: Statement, pattern: RegExp): boolean =>
  tokens.some(({ text }) => pattern.test(text));

/** The kind of statement that a kind of message is given for. The first that matches is taken. */
const KINDS: [RegExp, (statement: Statement) => boolean][] = [
  [
    /^Default value|implicitly return|[Mm]issing return|^Incompatible default/,
    ({ keyword }) => keyword === "def",
  ],
  [/^Return|return (?:value )?type/, (statement) => has(statement, /^(?:return|yield|lambda|def)$/)],
  [
    /type expression|annotation/,
    (statement) => has(statement, /^(?::|->|\[)$/) && /^(?:def|class|)$/.test(statement.keyword),
  ],
  [/\bcatch\b|exception handler|^Exception type/, ({ keyword }) => keyword === "except"],
  [
    /^(?:Object of type .* is not assignable to `|Incompatible types in assignment)/,
    (statement) => has(statement, /^(?:[-+|:]?=|for|as)$/),
  ],
  [/\bimport/, ({ tokens }) => isImport(tokens)],
  [
    /^(?:Argument|No (?:arg|overload|matching)|Too (?:many|few) (?:pos|arg))/,
    (statement) => statement.decorators.length > 0 || (has(statement, /^\($/) && statement.keyword !== "def"),
  ],
];

function namesIn(message: string): string[] {
  const callees = [...message.matchAll(CALLEE)].map(([, name]) => `${name}(`);
  return [...[...message.matchAll(KEY_NAME)].map(([, name = ""]) => name), ...callees];
}

const kindOf = (message: string): ((statement: Statement) => boolean) | undefined =>
  KINDS.find(([pattern]) => pattern.test(message))?.[1];

/** A message about names, or a kind of statement, of which the code has none is about other code. */
export function isForeign({ source, statements }: Module, message: string): boolean {
  if (!statements.some(kindOf(message) ?? Boolean)) return true;
  const names = namesIn(message).filter((name) => !name.startsWith("_"));
  return names.length > 0 && !names.some((name) => source.includes(name.replace(/\($/, "")));
}

/** The lines of the statements that a message can be about. Undefined if it could be about any. */
export function linesFitting(module: Module, message: string): number[] | undefined {
  const named = namesIn(message).flatMap((name) => statementsWith(module, name));
  const isOfKind = kindOf(message);
  const fits = named.length > 0 || !isOfKind ? named : module.statements.filter(isOfKind);
  return fits.length > 0 ? [...new Set(fits.map(({ line }) => line))].sort((a, b) => a - b) : undefined;
}
