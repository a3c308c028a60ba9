import type { Statement } from "../../parse/python/outline.ts";
import { isImport } from "../../parse/python/parts.ts";
import type { Module } from "../../parse/python/scopes.ts";
import { statementsWith } from "./lines.ts";

/** A name or an operator that a message is about, and that is therefore written on its line. */
const KEY_NAME =
  /(?:^|(?<![Mm]issing (?:\w+ )?)\b(?:[Aa]ttribute|member|[Ff]unction|[Mm]ethod|Name|[Kk]ey|Argument|[Oo]perator|import|abstract class) )["'`]([A-Za-z]\w*|[-+*/%<>|&@]+)["'`]/g;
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
  [/\bimport/, ({ tokens }) => isImport(tokens)],
  [
    /^(?:Argument|No (?:arg|overload|matching)|Too (?:many|few) (?:pos|arg))/,
    (statement) => has(statement, /^\($/) && statement.keyword !== "def",
  ],
];

/** The lines of the statements that a message can be about. Undefined if it could be about any. */
export function linesFitting(module: Module, message: string): number[] | undefined {
  const named = [
    ...[...message.matchAll(KEY_NAME)].flatMap(([, name = ""]) => statementsWith(module, name)),
    ...[...message.matchAll(CALLEE)].flatMap(([, name = ""]) => statementsWith(module, `${name}(`)),
  ];
  const isOfKind = KINDS.find(([pattern]) => pattern.test(message))?.[1];
  const fits = named.length > 0 || !isOfKind ? named : module.statements.filter(isOfKind);
  return fits.length > 0 ? [...new Set(fits.map(({ line }) => line))].sort((a, b) => a - b) : undefined;
}
