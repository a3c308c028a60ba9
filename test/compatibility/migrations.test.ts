import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { MIGRATIONS } from "../../db/migrations/index.ts";
import { openStore } from "../../db/store.ts";
import { scratchFolder } from "../support/paths.ts";

test("a released store keeps every snippet, and no result from before checkers were isolated", () => {
  const path = join(scratchFolder(), "typelore.db");
  writeFileSync(path, gunzipSync(readFileSync(new URL("fixtures/format-1/typelore.db.gz", import.meta.url))));
  const rowsAt = (version: number) => {
    const store = openStore(path, { migrations: MIGRATIONS.slice(0, version) });
    const [snippets, results] = ["snippets", "results"].map((table) =>
      store.prepare(`SELECT * FROM ${table} ORDER BY 1, 2, 3`).all(),
    );
    expect(store.pragma("foreign_key_check")).toEqual([]);
    store.close();
    return { snippets, results };
  };
  const before = rowsAt(6);
  expect(before.results).not.toEqual([]);
  expect(rowsAt(MIGRATIONS.length)).toMatchObject({ snippets: before.snippets, results: [] });
});
