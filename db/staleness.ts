import { sql, type Store } from "./store.ts";

export type Derivable = "threads" | "proposals";

/** The column holds integers, so it keeps as much of a version's digest as fits in one exactly. */
function asInteger(version: string): number {
  return parseInt(version.slice(0, 13), 16);
}

/** Those whose blocks and snippets are missing, or were found by another version of the code. */
export function listUnderived(store: Store, table: Derivable | "chapters", version: string): string[] {
  return sql<string>(store, `SELECT id FROM ${table} WHERE derived_with IS NOT ? ORDER BY id`)
    .pluck()
    .all(asInteger(version));
}

/** New blocks call for new links and arguments, so this clears their stamp. */
export function markDerived(store: Store, table: Derivable | "chapters", id: string, version: string): void {
  const unlink = table === "chapters" ? "" : ", linked_with = NULL";
  sql(store, `UPDATE ${table} SET derived_with = ?${unlink} WHERE id = ?`).run(asInteger(version), id);
}
