/** The store keeps addresses as digests: enough to recognise one, and not to read it back. */
import { sql, type Store } from "./store.ts";

export function listSenderAddresses(store: Store): string[] {
  return sql<string>(store, "SELECT DISTINCT account FROM envelopes").pluck().all();
}

export function addDoubtfulAddresses(store: Store, digests: Iterable<string>): void {
  for (const each of digests) sql(store, "INSERT OR IGNORE INTO doubtful_addresses VALUES (?)").run(each);
}

/** The doubtful addresses that a sender has turned out to have. When this changes, so does what may be shown. */
export function listProvenAddresses(store: Store): string[] {
  return sql<string>(
    store,
    `SELECT digest FROM doubtful_addresses WHERE EXISTS (SELECT 1 FROM envelopes WHERE account = digest)
     ORDER BY digest`,
  )
    .pluck()
    .all();
}
