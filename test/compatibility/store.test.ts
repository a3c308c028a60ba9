import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/paths.ts";
import { SAMPLE, succeed } from "../support/site.ts";

const WRITTEN = [
  "SELECT id, thread_id, parent_id, message_id, subject, author, date, url, body FROM messages ORDER BY id",
  "SELECT id, number, title, status, body FROM proposals ORDER BY id",
];

/** The sample, ingested and checked by the first release. Never make it again: add one for a later format. */
function firstFormatStore() {
  const folder = scratchFolder();
  const fixture = join(import.meta.dirname, "fixtures", "format-1", "typelore.db.gz");
  writeFileSync(join(folder, "typelore.db"), gunzipSync(readFileSync(fixture)));
  return folder;
}

function withDatabase(folder, use) {
  const database = new Database(join(folder, "typelore.db"));
  try {
    return use(database);
  } finally {
    database.close();
  }
}

const writtenIn = (folder) =>
  withDatabase(folder, (database) => WRITTEN.map((query) => database.prepare(query).all()));

test("a store of the first format opens whole, and every command works on it", async () => {
  const folder = firstFormatStore();
  const [messages, proposals] = writtenIn(folder);
  const records = (await succeed(folder, ["export"]))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(records.map(({ id }) => id).sort()).toEqual([...messages, ...proposals].map(({ id }) => id).sort());
  expect(await succeed(folder, ["check"])).toMatch(/Pyright [\d.]+: \d+ clean/);
  expect(await succeed(folder, ["search", "TypedDict"])).toContain("TypedDict");
  expect(await succeed(folder, ["build"])).toMatch(/files written/);
  expect(writtenIn(folder)).toEqual([messages, proposals]);
});

test("its ids are those that today's ingest gives", async () => {
  const folder = firstFormatStore();
  const before = writtenIn(folder).map((rows) => rows.map(({ id }) => id));
  await succeed(folder, ["ingest", SAMPLE]);
  expect(writtenIn(folder).map((rows) => rows.map(({ id }) => id))).toEqual(before);
});

test("what other code derived is computed again from the stored bodies", async () => {
  const [folder, untouched] = [firstFormatStore(), firstFormatStore()];
  withDatabase(folder, (database) =>
    database.exec(`UPDATE threads SET derived_with = 0; UPDATE proposals SET derived_with = 0;
      UPDATE blocks SET text = 'stale'; UPDATE snippets SET code = 'stale', digest = 'stale'`),
  );
  withDatabase(untouched, (database) =>
    database.exec("UPDATE threads SET derived_with = NULL; UPDATE proposals SET derived_with = NULL"),
  );
  for (const each of [folder, untouched]) await succeed(each, ["check"]);
  expect(await succeed(folder, ["export"])).toBe(await succeed(untouched, ["export"]));
});
