import {
  closingOf,
  descendantsOf,
  hasDecorator,
  openingOf,
  scopeOf,
  type Statement,
} from "../../parse/python/outline.ts";
import { declaredName, mentions, readDeclaration, readSignature } from "../../parse/python/parts.ts";
import { isRead, type Module } from "../../parse/python/scopes.ts";
import { ADDED, type Edit, insertAt, lineEndOf, lineStartOf } from "./edits.ts";
import {
  ENCLOSING_CLASS,
  ENCLOSING_FUNCTION,
  OMITTED,
  TYPED_DICT,
  UNSHOWN_BASE,
  versionOf,
} from "./scaffolding.ts";

/** Statements that were shown without the class, function or loop that they are part of. */
export interface Enclosure {
  statements: Statement[];
  headers: string[];
  what: "class" | "function";
}

export function isMethod(statement: Statement): boolean {
  if (statement.keyword !== "def") return false;
  if (hasDecorator(statement, /^(?:classmethod|staticmethod|property|abstractmethod)$/)) return true;
  const [first] = readSignature(statement).parameters;
  const name = first && declaredName(first)?.text;
  const isPlain = first?.annotation.length === 0 || mentions(first?.annotation ?? [], /^Self$/);
  const needsClass = [statement, ...descendantsOf(statement)].some(({ tokens }) =>
    mentions(tokens, /^(?:super|Self)$/),
  );
  return (name === "self" && (isPlain || needsClass)) || (name === "cls" && needsClass);
}

const isField = ({ keyword, tokens }: Statement, qualifier: RegExp): boolean =>
  !keyword &&
  readDeclaration(tokens).annotation.some(({ text, depth }) => depth === 0 && qualifier.test(text));

function findMembers({ body, occurrences }: Module): Enclosure[] {
  const isBare = ({ keyword, tokens }: Statement): boolean =>
    !keyword && readDeclaration(tokens).value.length === 0;
  if (body.some((statement) => isField(statement, /^(?:(?:Not)?Required|ReadOnly)$/)) && body.every(isBare)) {
    return [{ statements: body, headers: [`class ${ENCLOSING_CLASS}(${TYPED_DICT}):`], what: "class" }];
  }
  const used = new Set(
    occurrences
      .filter((found) => !found.scope && isRead(found) && found.statement.keyword !== "def")
      .map(({ token }) => token.text),
  );
  const enclosures: Enclosure[] = [];
  body.forEach((statement, index) => {
    const isMember = isMethod(statement)
      ? !used.has(readSignature(statement).name?.text ?? "")
      : isField(statement, /^ClassVar$/);
    if (!isMember || statement.line === body[index - 1]?.lastLine) return;
    const last = enclosures.at(-1);
    if (last && last.statements.at(-1) === body[index - 1]) last.statements.push(statement);
    else {
      const name = last ? versionOf(ENCLOSING_CLASS, enclosures.length + 1) : ENCLOSING_CLASS;
      enclosures.push({
        statements: [statement],
        headers: [`class ${name}(${UNSHOWN_BASE}):`],
        what: "class",
      });
    }
  });
  return enclosures;
}

function isInLoop({ parent }: Statement): boolean {
  return parent !== null && (parent.keyword === "for" || parent.keyword === "while" || isInLoop(parent));
}

export function findEnclosures(module: Module): Enclosure[] {
  const loose = module.statements.filter((statement) => statement.keyword !== "def" && !scopeOf(statement));
  const has = (pattern: RegExp, among = loose): boolean =>
    among.some(({ tokens }) => tokens.some(({ kind, text }) => kind === "keyword" && pattern.test(text)));
  const headers = [
    ...(has(/^(?:return|yield|await|async)$/)
      ? [`${has(/^(?:await|async)$/) ? "async " : ""}def ${ENCLOSING_FUNCTION}():`]
      : []),
    ...(has(
      /^(?:break|continue)$/,
      loose.filter((statement) => !isInLoop(statement)),
    )
      ? [`while ${OMITTED}:`]
      : []),
  ];
  return headers.length > 0 ? [{ statements: module.body, headers, what: "function" }] : findMembers(module);
}

const STEP = "    ";

/** Puts the headers above the statements, and indents every line of them. */
export function enclose(source: string, { statements, headers }: Enclosure): Edit[] {
  const start = lineStartOf(source, openingOf(statements[0] as Statement).start);
  const end = closingOf(statements.at(-1) as Statement).end;
  const edits = [
    insertAt(start, headers.map((header, depth) => `${ADDED}${STEP.repeat(depth)}${header}\n`).join("")),
  ];
  for (let at = start; at < end; at = lineEndOf(source, at) + 1) {
    if (source[at] !== "\n") edits.push(insertAt(at, marginOf({ headers })));
  }
  return edits;
}

export const marginOf = ({ headers }: Pick<Enclosure, "headers">): string => STEP.repeat(headers.length);
