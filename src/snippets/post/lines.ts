import type { Statement } from "../../parse/python/outline.ts";
import { isImport, isPlaceholder, readDeclaration, readSignature } from "../../parse/python/parts.ts";
import { isRead, type Module } from "../../parse/python/scopes.ts";
import { joinTokens } from "../../parse/python/tokens.ts";
import { findRevealed, type Probe } from "../complete/probes.ts";

export const squeeze = (code: string): string => code.replace(/\s+/g, "");

export const only = <Value>(values: Value[]): Value | undefined =>
  values.length === 1 ? values[0] : undefined;

export const statementAt = ({ statements }: Module, line: number): Statement | undefined =>
  statements.find((each) => (each.decorators[0] ?? each).line <= line && line <= each.lastLine);

export const revealsOf = ({ statements }: Module): Statement[] =>
  statements.filter((statement) => findRevealed(statement).length > 0);

/** The one statement that holds some code which the words quote, or else the last that does something. */
export function mainLine(module: Module, words = ""): number {
  const { statements } = module;
  const quoted = (words.match(/`[^`]+`/g) ?? [])
    .slice(0, 20)
    .map((code) => only(statementsWith(module, code.slice(1, -1))));
  const pointed = quoted.findLast(
    (statement) => statement && statement.keyword !== "class" && !isImport(statement.tokens),
  );
  if (pointed) return pointed.line;
  const substantial = statements.filter(
    ({ tokens, keyword }) =>
      !isPlaceholder(tokens) && !isImport(tokens) && !/^(?:else|try|finally)$/.test(keyword),
  );
  const unasked = substantial.filter(({ tokens }) => !/^reveal_type\([\w.]+\)$/.test(joinTokens(tokens)));
  return (unasked.at(-1) ?? substantial.at(-1) ?? statements.at(-1))?.line ?? 1;
}

/** The statements that hold a piece of code, such as `a + b`. A definition counts only if nothing uses it. */
export function statementsWith({ statements }: Module, code: string): Statement[] {
  const isName = /^\w+$/.test(code);
  const holds = ({ tokens }: Statement): boolean =>
    isName || !/\w/.test(code)
      ? tokens.some(({ text }) => text.replace(/^["']|["']$/g, "") === code)
      : squeeze(joinTokens(tokens)).includes(squeeze(code));
  const holders = statements.filter(holds);
  const isDefinition = (each: Statement): boolean =>
    isImport(each.tokens) ||
    (/^(?:def|class)$/.test(each.keyword) && readSignature(each).name?.text === code.replace(/\($/, ""));
  return holders.every(isDefinition) ? holders : holders.filter((each) => !isDefinition(each));
}

/** Where a type is claimed, and what must be asked of a checker there. */
export interface TypePlace {
  line: number;
  probe?: Probe;
  /** The annotation of the name that is narrowed. */
  declared?: string;
}

function declaredType({ occurrences }: Module, name: string): string | undefined {
  const annotations = occurrences.flatMap(({ token, role, statement }) => {
    if (token.text !== name || isRead({ role })) return [];
    const declarations =
      role === "parameter" ? readSignature(statement).parameters : [readDeclaration(statement.tokens)];
    return declarations.filter(
      ({ targets, annotation }) => annotation.length > 0 && targets.flat().includes(token),
    );
  });
  const annotation = only(annotations)?.annotation;
  return annotation && joinTokens(annotation);
}

/** The first statement under the one `if` that tests a declared name. */
function placeNarrowed(module: Module, subject: string | null): TypePlace | undefined {
  const isMeant = (name: string): boolean =>
    subject ? name === subject : declaredType(module, name) !== undefined;
  const tested = module.occurrences.filter(
    (each) => each.statement.keyword === "if" && isMeant(each.token.text),
  );
  const { token, statement: test } = tested[0] ?? {};
  const statement = test?.body[0];
  if (
    !token ||
    !statement ||
    tested.some((each) => each.statement !== test || each.token.text !== token.text)
  )
    return undefined;
  // After a guard that leaves, it is the code below that is meant.
  const leaves = /^(?:return|raise|continue|break)$/.test(statement.tokens[0]?.text ?? "");
  if (leaves && !statement.tokens.some(({ text }) => text === token.text)) return undefined;
  const { line } = statement;
  return {
    line,
    probe: { tokens: [token], side: "before", statement, line },
    declared: declaredType(module, token.text),
  };
}

function placeAssigned({ occurrences }: Module, subject: string | null): TypePlace | undefined {
  const bindings = occurrences.filter(
    ({ role, token, statement }) =>
      role === "bind" &&
      (subject ? token.text === subject : !statement.keyword && !isImport(statement.tokens)),
  );
  const { token, statement } = only(bindings) ?? {};
  if (!token || !statement || statement.keyword || statement.parent?.keyword === "class") return undefined;
  const { line, tokens } = statement;
  const isTypeName = /^_?[A-Z]/.test(token.text) && !subject;
  return readDeclaration(tokens).value.length > 0 && !isTypeName
    ? { line, probe: { tokens: [token], side: "after", statement, line } }
    : undefined;
}

/** The one place that prose about a type can mean. */
export function placeType(
  module: Module,
  subject: string | null,
  isNarrowing: boolean,
): TypePlace | undefined {
  const askedIn = (statement: Statement): string => joinTokens(findRevealed(statement)[0] ?? []);
  const [reveal, second] = revealsOf(module).filter((statement) => {
    const asked = squeeze(askedIn(statement));
    return !subject || [asked, `reveal_type(${asked})`, "reveal_type"].includes(squeeze(subject));
  });
  if (second) return undefined;
  if (reveal) return { line: reveal.line, declared: declaredType(module, askedIn(reveal)) };
  return isNarrowing ? placeNarrowed(module, subject) : placeAssigned(module, subject);
}
