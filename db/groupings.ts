import { errorCode } from "./errors.ts";
import { sql, type Store } from "./store.ts";

export function getGrouping(store: Store, debateId: string, stamp: string): string | undefined {
  return sql<string>(store, "SELECT points FROM groupings WHERE debate_id = ? AND stamp = ?")
    .pluck()
    .get(debateId, stamp);
}

/** It is only a cache, so a store that is read-only, being read in a snapshot or being written goes without. */
export function keepGrouping(store: Store, debateId: string, stamp: string, points: string): void {
  if (store.readonly || store.inTransaction) return;
  const patience = store.pragma("busy_timeout", { simple: true }) as number;
  store.pragma("busy_timeout = 0");
  try {
    sql(store, "INSERT OR REPLACE INTO groupings (debate_id, stamp, points) VALUES (?, ?, ?)").run(
      debateId,
      stamp,
      points,
    );
  } catch (error) {
    if (!/^SQLITE_(?:BUSY|READONLY)/.test(errorCode(error) ?? "")) throw error;
  } finally {
    store.pragma(`busy_timeout = ${patience}`);
  }
}
