import { isBuiltin } from "../../parse/python/builtins.ts";
import { readImport } from "../../parse/python/parts.ts";
import { freeNames, isRead, type Occurrence } from "../../parse/python/scopes.ts";
import { type Convention, conventionFor } from "./conventions.ts";
import { isPointedAt, isSettled, isUsedTooEarly } from "./left-alone.ts";
import { type Definition, isNear, lookUp, type Source, spanOf } from "./library.ts";
import { versionOf } from "./scaffolding.ts";
import { isEverydayName, isTypingName, standardImports } from "./standard-names.ts";

/** A definition that goes into the set-up. */
export interface Borrowing {
  definition: Definition;
  /** Its own name, unless that is taken by a nearer definition. */
  name: string;
  /** The module-level names in it, each with the name that it goes by in the set-up. */
  occurrences: Occurrence[];
  renamed: Map<string, string>;
}

export interface Needs {
  /** Each after those that it needs. */
  borrowings: Borrowing[];
  conventions: Map<string, Convention>;
  standard: Set<string>;
  undefinedNames: Set<string>;
}

interface Search extends Needs {
  /** What each name means so far. */
  meanings: Map<string, Definition | "code" | "supplied">;
  visited: Map<Definition, string>;
  versions: number;
}

const MOST_BORROWINGS = 100;

/** Versions from here on are older meanings, apart from those that the code itself makes. */
const FIRST_OLDER_VERSION = 100;

const textOf = (definition: Definition): string =>
  definition.source.module.source.slice(...spanOf(definition));

/** A PEP's sketch of how `Iterable` or `Self` might be defined is not what its later examples mean. */
function findDefinition(name: string, from: Source, offset: number): Definition | undefined {
  const found = isBuiltin(name) ? undefined : lookUp(name, from, offset);
  if (!found || found.source === from)
    return found?.kind === "import" && isStandard(found) ? undefined : found;
  if (found.kind === "import") return isStandard(found) ? undefined : found;
  if (!isNear(found, from) && found.kind !== "class" && conventionFor(name, from.module.source))
    return undefined;
  const isOwnClass = isEverydayName(name) && found.kind === "class" && isNear(found, from);
  return isTypingName(name) && !isOwnClass ? undefined : found;
}

function isStandard({ name, statements }: Definition): boolean {
  const [imported] = readImport(statements[0]?.tokens ?? []);
  return (
    isTypingName(name) &&
    /^(?:typing|(?:typing|mypy|pyre)_extensions|collections\.abc)$/.test(imported?.module ?? "")
  );
}

function supply(search: Search, name: string, text: string): void {
  if (isBuiltin(name) || search.meanings.has(name)) return;
  const convention = conventionFor(name, text);
  if (convention) {
    search.conventions.set(name, convention);
    // The code's own import of the maker comes too late for the set-up.
    if (search.meanings.get(convention.maker) === "code") search.standard.add(convention.maker);
    supply(search, convention.maker, text);
  } else if (standardImports(name, text).length > 0) search.standard.add(name);
  else return void search.undefinedNames.add(name);
  search.meanings.set(name, "supplied");
  search.undefinedNames.delete(name);
}

/** The name by which a borrowed definition reaches one that it needs. */
function satisfy(search: Search, { token, role }: Occurrence, needer: Definition): string {
  const name = token.text;
  const found = findDefinition(name, needer.source, spanOf(needer)[0] + 1);
  const meaning = search.meanings.get(name);
  if (!found || found === needer || search.visited.size >= MOST_BORROWINGS) {
    const isImportedLater = meaning === "code" && standardImports(name, textOf(needer)).length > 0;
    if (isImportedLater) search.standard.add(name);
    supply(search, name, needer.source.module.source);
    return name;
  }
  if (!meaning || meaning === found) return borrow(search, found, name);
  if (found.kind === "import") return meaning === "code" ? borrow(search, found, name) : name;
  const isSame = typeof meaning === "object" && textOf(meaning) === textOf(found);
  const needsOwn =
    found.kind === "type-variable" || (role === "read" && (meaning === "code" || name === needer.name));
  if (needsOwn && !isSame) return borrow(search, found, versionOf(name, search.versions++));
  return typeof meaning === "object" ? borrow(search, meaning, name) : name;
}

function borrow(search: Search, definition: Definition, name: string): string {
  const known = search.visited.get(definition);
  if (known) return known;
  search.visited.set(definition, name);
  if (!search.meanings.has(name)) search.meanings.set(name, definition);
  search.undefinedNames.delete(name);
  const [start, end] = spanOf(definition);
  const occurrences = definition.source.module.occurrences.filter(
    ({ scope, statement }) => !scope && statement.start >= start && statement.start < end,
  );
  const renamed = new Map<string, string>();
  for (const occurrence of occurrences.filter(isRead)) {
    const needed = occurrence.token.text;
    const isItself = needed === definition.name && occurrence.role !== "read";
    if (!renamed.has(needed)) renamed.set(needed, isItself ? name : satisfy(search, occurrence, definition));
  }
  search.borrowings.push({ definition, name, occurrences, renamed });
  return name;
}

/** All that a snippet uses and does not define, and all that those definitions use in turn. */
export function findNeeds(source: Source): Needs {
  const search: Search = {
    borrowings: [],
    conventions: new Map(),
    standard: new Set(),
    undefinedNames: new Set(),
    meanings: new Map(),
    visited: new Map(),
    versions: FIRST_OLDER_VERSION,
  };
  const free = new Set(freeNames(source.module).filter((name) => !isSettled(name, source)));
  for (const { role, scope, token } of source.module.occurrences) {
    if (role === "bind" && !scope && !free.has(token.text)) search.meanings.set(token.text, "code");
  }
  const definitions: Definition[] = [];
  for (const name of free) {
    if (isPointedAt(name, source)) continue;
    const mayBorrow = definitions.length < MOST_BORROWINGS && !isUsedTooEarly(name, source);
    const definition = mayBorrow ? findDefinition(name, source, 0) : undefined;
    if (definition) search.meanings.set(name, definition);
    if (definition) definitions.push(definition);
    else supply(search, name, source.module.source);
  }
  definitions.sort((a, b) => a.source.order - b.source.order || spanOf(a)[0] - spanOf(b)[0]);
  for (const definition of definitions) borrow(search, definition, definition.name);
  return search;
}
