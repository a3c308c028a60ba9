import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { describe, expect, test } from "vitest";
import { MIGRATIONS } from "../../db/migrations/index.ts";
import { openStore } from "../../db/store.ts";
import { scratchFolder } from "../support/paths.ts";

function newStore() {
  const path = join(scratchFolder(), "typelore.db");
  const store = openStore(path, { create: true });
  store.exec(
    "INSERT INTO threads (id, title, venue, source, message_count) VALUES ('t', 'Kept', 'text', 'files', 0)",
  );
  store.close();
  return path;
}

function inspect(path) {
  const database = new Database(path, { readonly: true });
  const found = {
    version: database.pragma("user_version", { simple: true }),
    titles: database.prepare("SELECT title FROM threads").pluck().all(),
    hasLater: database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'later'").get() !== undefined,
  };
  database.close();
  return found;
}

describe("opening a store", () => {
  test("a missing one is not made unasked", () => {
    const path = join(scratchFolder(), "absent.db");
    expect(() => openStore(path)).toThrow(/no store here.*typelore ingest/);
    expect(existsSync(path)).toBe(false);
  });

  test("foreign keys hold", () => {
    const store = openStore(newStore());
    expect(() => store.exec("INSERT INTO former_threads VALUES ('old', 'nobody')")).toThrow(/FOREIGN KEY/);
  });

  test("one from a newer release is refused and left as it was", () => {
    const path = newStore();
    openStore(path, { migrations: [...MIGRATIONS, "CREATE TABLE later (x)"] }).close();
    const before = readFileSync(path);
    expect(() => openStore(path)).toThrow(/newer Typelore.*Upgrade/);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  test("another program's database and a text file are refused", () => {
    const other = join(scratchFolder(), "other.db");
    new Database(other).exec("CREATE TABLE theirs (x)").close();
    expect(() => openStore(other, { create: true })).toThrow(/not a Typelore store/);
    const text = join(scratchFolder(), "notes.db");
    writeFileSync(text, "some notes\n".repeat(200));
    expect(() => openStore(text, { create: true })).toThrow(/not a SQLite database/);
  });
});

describe("a migration", () => {
  const before = { version: MIGRATIONS.length, titles: ["Kept"], hasLater: false };

  test("runs after a backup", () => {
    const path = newStore();
    openStore(path, { migrations: [...MIGRATIONS, "CREATE TABLE later (x)"] }).close();
    expect(inspect(path)).toEqual({ version: MIGRATIONS.length + 1, titles: ["Kept"], hasLater: true });
    expect(inspect(`${path}.format-${MIGRATIONS.length}.backup`)).toEqual(before);
  });

  test("that fails changes nothing", () => {
    const path = newStore();
    const migrations = [...MIGRATIONS, "CREATE TABLE later (x); DELETE FROM threads", "NOT SQL"];
    expect(() => openStore(path, { migrations })).toThrow(/syntax error/);
    expect(inspect(path)).toEqual(before);
  });
});
