/** What has been read, what was refused, and how far sync has come. */
import { sql, type Store } from "./store.ts";
import type { Refusal } from "./model/copies.ts";

/** How many messages an input held, if it was read before. */
export function findReadInput(store: Store, digest: string): number | undefined {
  return sql<number>(store, "SELECT messages FROM read_inputs WHERE digest = ?").pluck().get(digest);
}

export function markInputRead(store: Store, digest: string, messages: number): void {
  sql(store, "REPLACE INTO read_inputs VALUES (?, ?)").run(digest, messages);
}

export function recordRefusal(store: Store, refusal: Refusal): void {
  sql(store, "REPLACE INTO refusals VALUES (@input, @place, @reason)").run(refusal);
}

export function clearRefusals(store: Store, input: string): void {
  sql(store, "DELETE FROM refusals WHERE input = ?").run(input);
}

export function listRefusals(store: Store): Refusal[] {
  return sql<Refusal>(store, "SELECT input, place, reason FROM refusals ORDER BY input, place").all();
}

export function getSyncState(store: Store, key: string): string | undefined {
  return sql<string>(store, "SELECT value FROM sync_state WHERE key = ?").pluck().get(key);
}

export function setSyncState(store: Store, key: string, value: string): void {
  sql(store, "REPLACE INTO sync_state VALUES (?, ?)").run(key, value);
}

/** The keys that begin with the prefix, without it. */
export function listSyncKeys(store: Store, prefix: string): string[] {
  return sql<string>(
    store,
    "SELECT substr(key, length(@prefix) + 1) FROM sync_state WHERE instr(key, @prefix) = 1 ORDER BY key",
  )
    .pluck()
    .all({ prefix });
}
