import type { Derivable } from "./staleness.ts";
import { sql, type Store } from "./store.ts";

/** Those whose links and arguments are missing, or were found by other code or against other proposals. */
export function listUnlinked(store: Store, table: Derivable, stamp: string): string[] {
  return sql<string>(
    store,
    `SELECT id FROM ${table} WHERE linked_with IS NOT ? AND derived_with IS NOT NULL ORDER BY id`,
  )
    .pluck()
    .all(stamp);
}

export function markLinked(store: Store, table: Derivable, id: string, stamp: string): void {
  sql(store, `UPDATE ${table} SET linked_with = ? WHERE id = ?`).run(stamp, id);
}
