/** A failure that the user can act on. Its message is one line: what, why, and what to do. */
export class UserError extends Error {
  override name = "UserError";
}

/** The command line itself is wrong. */
export class UsageError extends UserError {
  override name = "UsageError";
}

/** The `code` of a system or SQLite error, such as `ENOENT` or `SQLITE_FULL`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const STORE_FAULTS: [prefix: string, explanation: string][] = [
  ["SQLITE_FULL", "the disk is full. Free some space and run the command again; what was stored is kept."],
  ["SQLITE_IOERR", "it could not be written. Check the disk's free space and run the command again."],
  ["SQLITE_BUSY", "another command is writing to it. Wait for that one to end, then run this one again."],
  ["SQLITE_READONLY", "it or its folder is read-only. Make them writable, or choose another file with --db."],
  ["SQLITE_CANTOPEN", "it cannot be opened. Check that its folder exists and is writable, or use --db."],
  ["SQLITE_NOTADB", "it is not a SQLite database. Name another file with --db; this one was left alone."],
  ["SQLITE_CORRUPT", "it is damaged. Restore a backup, or move it aside and ingest again."],
];

/** SQLite's addon is compiled for one version of Node, and for one kind of machine. */
function explainAddonFault(error: unknown): unknown {
  const message = errorMessage(error);
  if (errorCode(error) !== "ERR_DLOPEN_FAILED" && !message.includes("locate the bindings file")) return error;
  const folder = /(?:^|'|→ )([^'\n→]+?)[\\/]node_modules[\\/]better-sqlite3[\\/]/m.exec(message)?.[1];
  const cause = message.includes("NODE_MODULE_VERSION")
    ? `was installed under another version of Node than this one, ${process.version}`
    : "is not built for this Node or this machine";
  const command = `npm rebuild better-sqlite3${folder ? ` --prefix "${folder}"` : ""}`;
  return new UserError(`SQLite's native module ${cause}. The store is unharmed. Mend it with: ${command}`, {
    cause: error,
  });
}

/** Rewords a SQLite failure that is not Typelore's own fault; returns any other error as it is. */
export function explainStoreFault(error: unknown, path: string): unknown {
  const fault = STORE_FAULTS.find(([prefix]) => errorCode(error)?.startsWith(prefix));
  return fault ? new UserError(`${path}: ${fault[1]}`, { cause: error }) : explainAddonFault(error);
}
