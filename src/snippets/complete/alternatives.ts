import { openingOf, type Statement } from "../../parse/python/outline.ts";
import type { Module, Occurrence } from "../../parse/python/scopes.ts";
import { continues, kindOf, readMaker } from "./declarations.ts";
import type { Edit } from "./edits.ts";
import type { Pointer } from "./pointed.ts";
import { versionOf } from "./scaffolding.ts";

/** Renames one occurrence, with the string of `T = TypeVar("T")`. */
export function rename({ token, statement, role }: Occurrence, name: string): Edit[] {
  const label = role === "bind" ? readMaker(statement)?.label : undefined;
  const edits = [{ start: token.start, end: token.end, text: name }];
  return label?.text.slice(1, -1) === token.text
    ? [...edits, { start: label.start + 1, end: label.end - 1, text: name }]
    : edits;
}

/** The occurrences of each variable of the module and of its functions. */
export function groupByVariable({ occurrences }: Module): Occurrence[][] {
  const scopes = new Map<Statement | null, Map<string, Occurrence[]>>();
  for (const occurrence of occurrences) {
    const { scope, token } = occurrence;
    if (scope && scope.keyword !== "def") continue;
    const variables = scopes.get(scope) ?? new Map<string, Occurrence[]>();
    const group = variables.get(token.text) ?? [];
    group.push(occurrence);
    scopes.set(scope, variables.set(token.text, group));
  }
  return [...scopes.values()].flatMap((variables) => [...variables.values()]);
}

function findRedeclarations(variable: Occurrence[], isSupplied: boolean, isSession: boolean): Statement[] {
  const again: Statement[] = [];
  let previous: Statement | undefined;
  for (const { role, statement, scope } of variable) {
    if (role !== "bind" || statement.parent !== scope || statement === previous) continue;
    const kind = kindOf(statement);
    const assigns = kind === "variable" || (kind === "alias" && previous && kindOf(previous) === "annotated");
    const declares =
      kind !== "import" &&
      (!assigns || (isSession && !statement.keyword && !(previous && kindOf(previous) === "annotated")));
    const isKnown = previous ? !continues(statement, previous) : isSupplied && !scope;
    if (declares && isKnown) again.push(statement);
    previous = statement;
  }
  return again;
}

/**
 * Gives each later declaration of a name a name of its own. Merely ignoring the checker's complaint would not
 * do: it would go on to judge every use by one of the declarations.
 */
export function separateAlternatives(
  variables: Occurrence[][],
  supplied: Set<string>,
  isSession: boolean,
  pointsAt: Pointer,
): { edits: Edit[]; statements: Map<Statement, string> } {
  const edits: Edit[] = [];
  const statements = new Map<Statement, string>();
  for (const variable of variables) {
    const name = variable[0]?.token.text ?? "";
    const again = findRedeclarations(variable, supplied.has(name), isSession).filter(
      (statement) => !pointsAt(statement, "redeclaration"),
    );
    for (const statement of again) statements.set(statement, name);
    let passed = 0;
    for (const occurrence of again.length > 0 ? variable : []) {
      const { statement, role } = occurrence;
      while (again[passed] && openingOf(again[passed] as Statement).start <= statement.start) passed++;
      const version = passed + (statement === again[passed - 1] && role === "read" ? 0 : 1);
      if (version > 1 && kindOf(statement) !== "import")
        edits.push(...rename(occurrence, versionOf(name, version)));
    }
  }
  return { edits, statements };
}
