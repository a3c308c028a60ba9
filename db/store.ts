import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { explainStoreFault, UserError } from "./errors.ts";
import { MIGRATIONS } from "./migrations/index.ts";

export type Store = Database.Database;

/** "TyLo": tells a Typelore store from another program's database. */
const APPLICATION_ID = 0x54794c6f;
const WAIT_FOR_WRITER_MS = 30_000;

export interface OpenOptions {
  /** Make the store if there is none. */
  create?: boolean;
  migrations?: readonly string[];
}

/** Opens a store, or `:memory:`, and brings it to the current format. */
export function openStore(
  path: string,
  { create = false, migrations = MIGRATIONS }: OpenOptions = {},
): Store {
  if (path !== ":memory:" && !existsSync(path)) {
    if (!create) {
      throw new UserError(`${path}: there is no store here. Run "typelore ingest PATH" first, or use --db.`);
    }
    mkdirSync(dirname(path), { recursive: true });
  }
  let store: Store | undefined;
  try {
    store = new Database(path, { timeout: WAIT_FOR_WRITER_MS });
    store.pragma("foreign_keys = ON");
    migrate(store, migrations);
    store.pragma("synchronous = NORMAL");
    // Fewer checkpoints: each one copies pages that the next transaction would change again.
    store.pragma("wal_autocheckpoint = 16000");
    store.pragma("cache_size = -65536");
    return store;
  } catch (error) {
    store?.close();
    throw explainStoreFault(error, path);
  }
}

const statements = new WeakMap<Store, Map<string, Database.Statement>>();

/** A prepared statement, compiled once for each store. */
export function sql<Row = unknown>(store: Store, text: string): Database.Statement<unknown[], Row> {
  let prepared = statements.get(store);
  if (!prepared) statements.set(store, (prepared = new Map<string, Database.Statement>()));
  let statement = prepared.get(text);
  if (!statement) prepared.set(text, (statement = store.prepare(text)));
  return statement as Database.Statement<unknown[], Row>;
}

/** Does all of the work or none. Takes the write lock first, so that a second command waits its turn. */
export function transact<Value>(store: Store, work: () => Value): Value {
  const changes = sql<number>(store, "SELECT total_changes()").pluck();
  const noted = (): Value => {
    const before = changes.get();
    const value = work();
    if (changes.get() !== before)
      sql(store, "UPDATE last_change SET token = lower(hex(randomblob(8)))").run();
    return value;
  };
  return store.transaction(noted).immediate();
}

/** Changes with every `transact` that writes, and differs from store to store. */
export function changeToken(store: Store): string {
  return sql<string>(store, "SELECT token FROM last_change").pluck().get() ?? "";
}

/** Reads the store as it is now, whatever another command writes meanwhile. */
export async function inSnapshot<Value>(store: Store, read: () => Promise<Value>): Promise<Value> {
  store.exec("BEGIN DEFERRED");
  try {
    return await read();
  } finally {
    if (store.inTransaction) store.exec("COMMIT");
  }
}

/** Changes whenever another command has written to the store. */
export function dataVersion(store: Store): number {
  return sql<number>(store, "PRAGMA data_version").pluck().get() ?? 0;
}

function formatVersion(store: Store): number {
  return store.pragma("user_version", { simple: true }) as number;
}

function isForeign(store: Store): boolean {
  const foreign = sql<number>(
    store,
    "SELECT application_id <> ? AND EXISTS (SELECT 1 FROM sqlite_schema) FROM pragma_application_id",
  );
  return foreign.pluck().get(APPLICATION_ID) === 1;
}

function migrate(store: Store, migrations: readonly string[]): void {
  if (isForeign(store)) {
    throw new UserError(`${store.name}: this database is not a Typelore store. Name another file with --db.`);
  }
  const version = formatVersion(store);
  if (version > migrations.length) {
    throw new UserError(
      `${store.name}: it was written by a newer Typelore (format ${version}; this one reads up to ` +
        `${migrations.length}). Upgrade Typelore, or name another file with --db.`,
    );
  }
  if (version === migrations.length) return;
  if (version > 0) backUp(store, `${store.name}.format-${version}.backup`);
  store.pragma("journal_mode = WAL");
  const upgrade = store.transaction(() => {
    // Read again under the lock: another command may have migrated it meanwhile.
    for (const migration of migrations.slice(formatVersion(store))) store.exec(migration);
    store.pragma(`application_id = ${APPLICATION_ID}`);
    store.pragma(`user_version = ${migrations.length}`);
  });
  upgrade.immediate();
}

function backUp(store: Store, path: string): void {
  const partial = `${path}.${process.pid}.partial`;
  try {
    store.prepare("VACUUM INTO ?").run(partial);
    renameSync(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}
