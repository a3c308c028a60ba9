import { findMentions, type Mentions, namesInType, tokensWithin } from "./mentions.ts";
import { type Outline, outline, scopeOf, type Statement } from "./outline.ts";
import { readDeclaration } from "./parts.ts";
import type { Token } from "./tokens.ts";

/** One place where a name is written. */
export interface Occurrence {
  token: Token;
  statement: Statement;
  /** The function or class whose variable it is; null for the module's, a builtin or an undefined one. */
  scope: Statement | null;
  /** `type` is a read in an annotation, and `late` a read in a function nested in the name's scope. */
  role: "bind" | "parameter" | "read" | "type" | "late";
}

export interface Module extends Outline {
  /** In the order of execution within each statement, and of the source across them. */
  occurrences: Occurrence[];
}

interface ScopeNames {
  /** Each variable, with where it is first bound. */
  variables: Map<string, number>;
  typeParameters: Set<string>;
}

export const TYPE_COMMENT = /^#\s*type:\s*(?!\s|ignore\b)([^#]*)/;

/** Beside anything else, such as a call, `# type: int` is only a remark. */
export const takesTypeComment = (statement: Statement | undefined): boolean =>
  statement !== undefined &&
  (statement.keyword !== "" || readDeclaration(statement.tokens).targets.length > 0);

function addTypeComments({ comments, statements }: Outline, mentioned: Mentions[]): void {
  let index = 0;
  for (const comment of comments) {
    const [whole = "", type = ""] = TYPE_COMMENT.exec(comment.text) ?? [];
    if (!type) continue;
    while ((statements[index + 1]?.start ?? Infinity) < comment.start) index++;
    if (!takesTypeComment(statements[index])) continue;
    const tokens = tokensWithin(comment, whole.length - type.length, whole.length);
    mentioned[index]?.readInTypes.push(...namesInType(tokens));
  }
}

function collectScopes(statements: Statement[], mentioned: Mentions[]): Map<Statement, ScopeNames> {
  const scopes = new Map<Statement, ScopeNames>();
  const outer: [ScopeNames | undefined, Token][] = [];
  statements.forEach((statement, index) => {
    const { bound, read, parameters, typeParameters } = mentioned[index] as Mentions;
    if (statement.keyword === "def" || statement.keyword === "class" || typeParameters.length > 0) {
      const variables = new Map(parameters.map(({ text }) => [text, 0]));
      scopes.set(statement, { variables, typeParameters: new Set(typeParameters.map(({ text }) => text)) });
    }
    const names = scopes.get(scopeOf(statement) as Statement);
    for (const { text } of bound) if (!names?.variables.has(text)) names?.variables.set(text, statement.end);
    if (/^(?:global|nonlocal)$/.test(statement.tokens[0]?.text ?? "")) {
      for (const token of read) outer.push([names, token]);
    }
  });
  for (const [names, { text }] of outer) names?.variables.delete(text);
  return scopes;
}

function resolve(
  scopes: Map<Statement, ScopeNames>,
  token: Token,
  statement: Statement,
  role: Occurrence["role"],
): Occurrence {
  if (role !== "bind" && scopes.get(statement)?.typeParameters.has(token.text)) {
    return { token, statement, scope: statement, role };
  }
  const innermost = scopeOf(statement);
  for (let scope = innermost; scope; scope = scopeOf(scope)) {
    const names = scopes.get(scope);
    const boundAt = names?.variables.get(token.text);
    // A class's variables are hidden from its methods, and `date: date` reads the outer name.
    const isVisible =
      scope.keyword === "def" || (scope === innermost && (role === "bind" || (boundAt ?? 0) < token.start));
    if ((boundAt !== undefined && isVisible) || names?.typeParameters.has(token.text)) {
      return { token, statement, scope, role };
    }
    if (scope.keyword === "def" && role === "read") role = "late";
  }
  return { token, statement, scope: null, role };
}

/** Outlines the code, and ties each name in it to its scope. */
export function analyse(source: string): Module {
  const outlined = outline(source);
  const mentioned = outlined.statements.map(findMentions);
  addTypeComments(outlined, mentioned);
  const scopes = collectScopes(outlined.statements, mentioned);
  const occurrences: Occurrence[] = [];
  outlined.statements.forEach((statement, index) => {
    const { read, readInTypes, bound, parameters } = mentioned[index] as Mentions;
    for (const token of read) occurrences.push(resolve(scopes, token, statement, "read"));
    for (const token of readInTypes) occurrences.push(resolve(scopes, token, statement, "type"));
    for (const token of bound) occurrences.push(resolve(scopes, token, statement, "bind"));
    for (const token of parameters)
      occurrences.push({ token, statement, scope: statement, role: "parameter" });
  });
  return { ...outlined, occurrences };
}

export const isRead = ({ role }: Pick<Occurrence, "role">): boolean =>
  role !== "bind" && role !== "parameter";

/** The module-level names that the code needs from elsewhere: never bound, or read before they are. */
export function freeNames({ occurrences }: Module): string[] {
  const global = occurrences.filter(({ scope }) => !scope);
  const everBound = new Set(global.filter(({ role }) => role === "bind").map(({ token }) => token.text));
  const bound = new Set<string>();
  const free = new Set<string>();
  for (const { token, role } of global) {
    if (role === "bind") bound.add(token.text);
    else if (!(role === "read" ? bound : everBound).has(token.text)) free.add(token.text);
  }
  return [...free];
}
