import { scopeOf, type Statement } from "../../parse/python/outline.ts";
import { declaredName, readDeclaration, readSignature } from "../../parse/python/parts.ts";
import type { Module, Occurrence } from "../../parse/python/scopes.ts";
import type { Token } from "../../parse/python/tokens.ts";
import { kindOf } from "./declarations.ts";
import type { Borrowing } from "./needs.ts";

function declaredType({ role, statement, token }: Occurrence): Token[] {
  if (role === "parameter") {
    return (
      readSignature(statement).parameters.find((parameter) => declaredName(parameter) === token)
        ?.annotation ?? []
    );
  }
  if (role !== "bind" || statement.keyword) return [];
  const { annotation, value } = readDeclaration(statement.tokens);
  return kindOf(statement) === "alias" ? value : annotation;
}

/** Tells whether a name that is read was declared as a union, directly or by an alias, here or in the set-up. */
export function createUnionTest(
  module: Module,
  borrowings: Borrowing[],
): (occurrence: Occurrence) => boolean {
  const unions = new Map<Statement | null, Set<string>>([[null, new Set()]]);
  const isUnion = ({ kind, text, depth }: Token, outermost: number): boolean =>
    depth === outermost &&
    (/^(?:\||Union|Optional)$/.test(text) ||
      (kind === "string" ? /\||Union|Optional/.test(text) : unions.get(null)?.has(text) === true));
  for (const occurrence of [...borrowings.flatMap(({ occurrences }) => occurrences), ...module.occurrences]) {
    const type = declaredType(occurrence);
    const isLiterals = type[0]?.text === "Literal" && type.some(({ text }) => text === ",");
    if (!isLiterals && !type.some((token) => isUnion(token, type[0]?.depth ?? 0))) continue;
    const scope = occurrence.role === "parameter" ? occurrence.scope : scopeOf(occurrence.statement);
    unions.set(scope, (unions.get(scope) ?? new Set()).add(occurrence.token.text));
  }
  return ({ scope, token }) =>
    !/^[A-Z]\w*[a-z]/.test(token.text) && unions.get(scope)?.has(token.text) === true;
}
