import { errorCode } from "./errors.ts";
import { sql, type Store, transact } from "./store.ts";

export interface IndexEntry {
  owner: string;
  key: string;
  layer: "threads" | "quotes" | "proposals";
  date: string | null;
  digest: string;
}

export interface IndexFile {
  path: string;
  content: string;
}

const TABLES = ["search_stale", "search_documents", "search_files", "search_state", "search_vectors"];

export function getIndexStamp(store: Store): string | undefined {
  return sql<string>(store, "SELECT stamp FROM search_state").pluck().get();
}

/** Records a new stamp, under which everything has to be looked at again. */
export function restampIndex(store: Store, stamp: string): void {
  sql(store, "DELETE FROM search_state").run();
  sql(store, "INSERT INTO search_state VALUES (?)").run(stamp);
  sql(
    store,
    `INSERT OR IGNORE INTO search_stale
     SELECT id FROM threads UNION SELECT id FROM proposals UNION SELECT id FROM chapters
     UNION SELECT owner FROM search_documents`,
  ).run();
}

export function listStaleOwners(store: Store, limit: number): string[] {
  return sql<string>(store, "SELECT owner FROM search_stale LIMIT ?").pluck().all(limit);
}

export function countStaleOwners(store: Store): number {
  return sql<number>(store, "SELECT count(*) FROM search_stale").pluck().get() ?? 0;
}

export function replaceIndexEntries(store: Store, owner: string, entries: IndexEntry[]): void {
  sql(store, "DELETE FROM search_documents WHERE owner = ?").run(owner);
  const insert = sql(store, "INSERT INTO search_documents VALUES (@owner, @key, @layer, @date, @digest)");
  for (const entry of entries) insert.run(entry);
  sql(store, "DELETE FROM search_stale WHERE owner = ?").run(owner);
}

/** Each owner's together, and in the same order in every store. */
export function listIndexEntries(store: Store): IndexEntry[] {
  return sql<IndexEntry>(
    store,
    "SELECT owner, key, layer, date, digest FROM search_documents ORDER BY owner, key",
  ).all();
}

export function getIndexFile(store: Store, path: string): string | undefined {
  return sql<string>(store, "SELECT content FROM search_files WHERE path = ?").pluck().get(path);
}

export function listIndexPaths(store: Store): string[] {
  return sql<string>(store, "SELECT path FROM search_files ORDER BY path").pluck().all();
}

export function putIndexFile(store: Store, { path, content }: IndexFile): void {
  sql(store, "INSERT OR REPLACE INTO search_files VALUES (?, ?)").run(path, content);
}

export function deleteIndexFile(store: Store, path: string): void {
  sql(store, "DELETE FROM search_files WHERE path = ?").run(path);
}

/** By the digest of the text that each stands for. */
export function listVectors(store: Store): Map<string, Buffer> {
  return new Map(sql(store, "SELECT digest, vector FROM search_vectors").raw().all() as [string, Buffer][]);
}

export function putVector(store: Store, digest: string, vector: Buffer): void {
  sql(store, "INSERT OR REPLACE INTO search_vectors VALUES (?, ?)").run(digest, vector);
}

export function deleteVector(store: Store, digest: string): void {
  sql(store, "DELETE FROM search_vectors WHERE digest = ?").run(digest);
}

const shadowed = new WeakSet<Store>();

/** Changes the index, all or nothing. A read-only store gets a copy of it that lasts until the store is closed. */
export function changeIndex<Value>(store: Store, work: () => Value): Value {
  if (shadowed.has(store)) return store.transaction(work).deferred();
  try {
    return transact(store, work);
  } catch (error) {
    if (!errorCode(error)?.startsWith("SQLITE_READONLY")) throw error;
    TABLES.forEach((table) => shadow(store, table));
    shadowed.add(store);
    return changeIndex(store, work);
  }
}

/** A temporary table takes precedence over a stored one of the same name. */
function shadow(store: Store, table: string): void {
  const definition = sql<string>(store, "SELECT sql FROM main.sqlite_schema WHERE name = ?")
    .pluck()
    .get(table);
  store.exec(String(definition).replace("CREATE TABLE", "CREATE TEMP TABLE"));
  store.exec(`INSERT INTO temp.${table} SELECT * FROM main.${table}`);
}
