import type { Claim } from "../../../db/model/snippets.ts";
import { closingOf, openingOf, scopeOf, type Statement } from "../../parse/python/outline.ts";
import type { Module } from "../../parse/python/scopes.ts";
import { isValidPython } from "../../parse/python/syntax.ts";
import { continues, type Kind, kindOf } from "./declarations.ts";
import { isMethod } from "./enclosures.ts";

/** A restored snippet, as a place to look for definitions. */
export interface Source {
  id: string;
  /** Its place among all the snippets of the thread or proposal. */
  order: number;
  shelf: Shelf;
  module: Module;
  isValid: boolean;
  isStub: boolean;
  claims: Claim[];
  /** The sentence above it. */
  introduction: string;
}

export interface Definition {
  name: string;
  kind: Kind;
  source: Source;
  /** More than one for an overloaded function. */
  statements: Statement[];
}

/** The definitions of one message or proposal. */
export interface Shelf {
  definitions: Map<string, Definition[]>;
  /** The messages that it quotes, if it answers none. */
  quoted: Shelf[];
  parent: Shelf | null;
  /** Those of the whole thread so far. */
  thread: Map<string, Definition[]>;
}

const MOST_ANCESTORS = 200;

const REACH = 3;

function append(index: Map<string, Definition[]>, definition: Definition): void {
  const definitions = index.get(definition.name);
  if (definitions) definitions.push(definition);
  else index.set(definition.name, [definition]);
}

export function isShownAsMistake({ claims }: Source, statement: Statement): boolean {
  return claims.some(
    ({ expects, line, whole, wish, about }) =>
      // That one checker rejects a definition may be the very bug that is reported.
      expects === "error" &&
      !whole &&
      (wish || about.length === 0) &&
      line >= statement.line &&
      line <= statement.lastLine,
  );
}

/** Close enough that even `x` or `T` is the same: a few snippets away, or in the message that is answered. */
export function isNear({ source: { shelf, order } }: Definition, from: Source): boolean {
  return (
    shelf === from.shelf.parent || from.shelf.quoted.includes(shelf) || Math.abs(from.order - order) <= REACH
  );
}

const STOCK_NAME =
  /^(?:[a-z]\d?|foo|bar|baz|spam|eggs|ham|func|fun|fn|gen|coro|test|main|base|child|myclass)\d?$/i;

export function isGuess(definition: Definition, from: Source): boolean {
  const isOnlyOwn =
    definition.source.shelf === from.shelf && from.shelf.definitions.get(definition.name)?.length === 1;
  return (
    !isOnlyOwn &&
    definition.kind !== "import" &&
    STOCK_NAME.test(definition.name) &&
    !isNear(definition, from)
  );
}

/** Makes a snippet's top-level definitions available to others. */
export function shelve(source: Source): void {
  const latest = new Map<string, Definition>();
  for (const { role, token, statement } of source.module.occurrences) {
    if (role !== "bind" || scopeOf(statement)) continue;
    const kind = kindOf(statement);
    if (kind !== "import" && (statement.parent || (kind === "variable" && statement.keyword))) continue;
    if (kind !== "annotated" && kind !== "function" && isShownAsMistake(source, statement)) continue;
    const previous = latest.get(token.text);
    if (previous?.kind === "function" && continues(statement, previous.statements.at(-1) as Statement)) {
      previous.statements.push(statement);
    } else if (!(kind === "variable" && previous?.kind === "annotated")) {
      const definition = { name: token.text, kind, source, statements: [statement] };
      latest.set(token.text, definition);
      append(source.shelf.definitions, definition);
      append(source.shelf.thread, definition);
    }
  }
}

export function spanOf({ statements }: Definition): [start: number, end: number] {
  return [openingOf(statements[0] as Statement).start, closingOf(statements.at(-1) as Statement).end];
}

export const isVariable = ({ kind }: Definition): boolean => kind === "variable" || kind === "annotated";

function isUsable(definition: Definition): boolean {
  const { source, statements } = definition;
  return (
    !statements.some(isMethod) &&
    (source.isValid || isValidPython(source.module.source.slice(...spanOf(definition))))
  );
}

function* shelvesNear({ shelf }: Source): Generator<Shelf> {
  yield* shelf.quoted;
  let ancestor = shelf.parent;
  for (let count = 0; ancestor && count < MOST_ANCESTORS; count++, ancestor = ancestor.parent) yield ancestor;
}

function findNearest(name: string, from: Source, offset: number): Definition | undefined {
  const isEarlier = (definition: Definition): boolean =>
    definition.source === from ? spanOf(definition)[1] <= offset : definition.source.order < from.order;
  const own = from.shelf.definitions.get(name) ?? [];
  const inSnippet = own.filter(({ source }) => source === from);
  const forward = offset > 0 ? inSnippet.find((definition) => !isVariable(definition)) : undefined;
  const nearest = inSnippet.findLast(isEarlier) ?? forward ?? own.findLast(isEarlier);
  if (nearest) return nearest;
  for (const shelf of shelvesNear(from)) {
    const found = shelf.definitions.get(name)?.at(-1);
    if (found) return found;
  }
  const later = own.find(
    ({ source, kind }) => source.order > from.order && /^(?:class|alias|import)$/.test(kind),
  );
  return from.shelf.thread.get(name)?.findLast(isEarlier) ?? later;
}

/** What a name means at an offset of a snippet: its own message first, then the ancestors, then the thread. */
export function lookUp(name: string, from: Source, offset = 0): Definition | undefined {
  if (!from.shelf.thread.has(name)) return undefined;
  const found = findNearest(name, from, offset);
  if (!found || !isUsable(found)) return undefined;
  const isStale = isVariable(found) && /^_?[a-z]/.test(name) && !isNear(found, from);
  return isStale ? undefined : found;
}
