import { groupBy } from "../../../db/model/groups.ts";
import { descendantsOf, scopeOf, type Statement } from "../../parse/python/outline.ts";
import { declaredName, readDeclaration, readSignature } from "../../parse/python/parts.ts";
import { isRead, type Module, type Occurrence } from "../../parse/python/scopes.ts";

/** The clause that goes on from a test, and the definition that a statement is a visible part of. */
function affectedBy(statement: Statement): { next?: Statement; owner?: Statement } {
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
  return { next: next && /^el/.test(next.keyword) ? next : undefined, owner: isVisible ? owner : undefined };
}

const usesInstance = ({ keyword, tokens }: Statement): boolean =>
  keyword !== "def" && tokens.some(({ text }) => /^(?:self|cls|super)$/.test(text));

/** The part of a function's body that one name in its header bears on. A decorator bears on none of it. */
function reachOf({ token, statement }: Occurrence): Statement[] {
  const { parameters, returns } = readSignature(statement);
  const parameter = parameters.find(({ annotation, value }) => [...annotation, ...value].includes(token));
  const name = parameter && declaredName(parameter)?.text;
  if (token.start < statement.start) return [];
  if (!name && !returns.includes(token)) return statement.body;
  return descendantsOf(statement).filter(({ tokens }) =>
    tokens.some(({ text }) => (name ? text === name : /^(?:return|yield)$/.test(text))),
  );
}

/** Every statement that depends, however indirectly, on one of these. A checker's word on them settles nothing. */
export function spreadDoubt({ occurrences }: Module, seeds: Statement[]): Set<Statement> {
  const doubted = new Set<Statement>();
  if (seeds.length === 0) return doubted;
  const bindings = groupBy(
    occurrences.filter(({ role }) => role === "bind"),
    ({ statement }) => statement,
  );
  const keyOf = ({ scope, token }: Occurrence): string => `${scope?.start} ${token.text}`;
  const mentions = groupBy(occurrences, keyOf);
  const doubtWhole = (statement: Statement): void => {
    for (const each of [statement, ...descendantsOf(statement)]) doubted.add(each);
  };
  seeds.forEach(doubtWhole);
  for (const statement of doubted) {
    const { next, owner } = affectedBy(statement);
    if (next) doubtWhole(next);
    if (owner) doubted.add(owner);
    const members = statement.keyword === "class" ? descendantsOf(statement) : [];
    members.filter(usesInstance).forEach(doubtWhole);
    const isDeclared = !statement.keyword && readDeclaration(statement.tokens).annotation.length > 0;
    for (const binding of bindings.get(statement) ?? []) {
      for (const other of mentions.get(keyOf(binding)) ?? []) {
        if (!isRead(other) && !isDeclared) continue;
        doubted.add(other.statement);
        (other.statement.keyword === "def" ? reachOf(other) : other.statement.body).forEach(doubtWhole);
      }
      mentions.delete(keyOf(binding));
    }
  }
  return doubted;
}
