import { groupBy } from "../../../db/model/groups.ts";
import { scopeOf, type Statement } from "../../parse/python/outline.ts";
import { readDeclaration, readSignature } from "../../parse/python/parts.ts";
import { isRead, type Module, type Occurrence } from "../../parse/python/scopes.ts";

/** The statements whose meaning changes with this one's: what it governs, and what it is a visible part of. */
function affectedBy(statement: Statement): Statement[] {
  const owner = scopeOf(statement);
  const word = statement.tokens[0]?.text ?? "";
  const setsAttribute = word === "self" && readDeclaration(statement.tokens).targets.length > 0;
  const isInferred =
    owner?.keyword === "def" && /^(?:return|yield)$/.test(word) && readSignature(owner).returns.length === 0;
  const isVisible = owner && (owner.keyword === "class" || setsAttribute || isInferred);
  const siblings = statement.parent?.body ?? [];
  const next = /^(?:if|elif)$/.test(statement.keyword)
    ? siblings[siblings.indexOf(statement) + 1]
    : undefined;
  return [
    ...statement.body,
    ...(isVisible ? [owner] : []),
    ...(next && /^el/.test(next.keyword) ? [next] : []),
  ];
}

/** Every statement that depends, however indirectly, on one of these. A checker's word on them settles nothing. */
export function spreadDoubt({ occurrences }: Module, seeds: Statement[]): Set<Statement> {
  const doubted = new Set(seeds);
  if (doubted.size === 0) return doubted;
  const bindings = groupBy(
    occurrences.filter(({ role }) => role === "bind"),
    ({ statement }) => statement,
  );
  const keyOf = ({ scope, token }: Occurrence): string => `${scope?.start} ${token.text}`;
  const mentions = groupBy(occurrences, keyOf);
  for (const statement of doubted) {
    for (const other of affectedBy(statement)) doubted.add(other);
    const isDeclared = !statement.keyword && readDeclaration(statement.tokens).annotation.length > 0;
    for (const binding of bindings.get(statement) ?? []) {
      for (const other of mentions.get(keyOf(binding)) ?? []) {
        if (isRead(other) || isDeclared) doubted.add(other.statement);
      }
      mentions.delete(keyOf(binding));
    }
  }
  return doubted;
}
