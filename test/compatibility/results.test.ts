import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { openStore } from "../../db/store.ts";
import { scratchFolder } from "../support/paths.ts";

test("nothing that the first release's checkers said survives, since they could read outside a snippet", () => {
  const path = join(scratchFolder(), "typelore.db");
  writeFileSync(
    path,
    gunzipSync(readFileSync(join(import.meta.dirname, "fixtures", "format-1", "typelore.db.gz"))),
  );
  const holds = (store: Database.Database) => {
    const found = ["results", "reports"].map((table) => !!store.prepare(`SELECT 1 FROM ${table}`).get());
    store.close();
    return found;
  };
  expect(holds(new Database(path))).toEqual([true, true]);
  expect(holds(openStore(path))).toEqual([false, false]);
});
