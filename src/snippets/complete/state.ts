import { readDeclaration } from "../../parse/python/parts.ts";
import { isRead } from "../../parse/python/scopes.ts";
import { type Definition, isVariable, type Source, spanOf } from "./library.ts";

/**
 * Whether the author may have changed a borrowed object since defining it. Set-up holds only definitions,
 * so a value that the author then saw could not be had again.
 */
export function mayHaveChanged(definition: Definition, borrower: Source): boolean {
  const { source, name } = definition;
  if (isVariable(definition) && borrower.order - source.order > 1) return true;
  const [, end] = spanOf(definition);
  return source.module.occurrences.some((occurrence) => {
    const { token, statement, scope } = occurrence;
    if (token.text !== name || scope || !isRead(occurrence) || statement.start < end) return false;
    if (isVariable(definition)) return statement.tokens.length > 1 && statement.tokens[0]?.text !== "print";
    return statement.tokens[0] === token && readDeclaration(statement.tokens).targets.length > 0;
  });
}
