import { dirname, relative, resolve } from "node:path";
import { errorCode } from "./errors.ts";
import { sql, type Store } from "./store.ts";

export function lastSiteFolder(store: Store): string | undefined {
  const folder = sql<string>(store, "SELECT folder FROM last_site").pluck().get();
  return folder === undefined ? undefined : resolve(dirname(store.name), folder);
}

export function rememberSiteFolder(store: Store, folder: string): void {
  if (lastSiteFolder(store) === folder) return;
  try {
    sql(store, "INSERT OR REPLACE INTO last_site VALUES (1, ?)").run(relative(dirname(store.name), folder));
  } catch (error) {
    // A site can be built from a read-only store; `serve` then needs `--out`.
    if (!errorCode(error)?.startsWith("SQLITE_READONLY")) throw error;
  }
}
