import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { listSnippets } from "../../db/snippets.ts";
import { openStore } from "../../db/store.ts";
import { messageAnchor, routes } from "../../src/base/routes.ts";
import { ingestPaths, records, writeFiles } from "../ingest/support.ts";
import { succeed } from "../support/site.ts";

/** `typelore.db.gz` is what the first release made of `saved/`, each file of which it misread. Never make it again. */
const FIXTURES = join(import.meta.dirname, "fixtures", "misread");
const SAVED = join(FIXTURES, "saved");

function openReleased() {
  const folder = writeFiles({ "typelore.db": gunzipSync(readFileSync(join(FIXTURES, "typelore.db.gz"))) });
  return { folder, store: openStore(join(folder, "typelore.db")) };
}

test("what the first release misread is corrected when it is ingested again", async () => {
  const { store } = openReleased();
  const { messages } = await ingestPaths([SAVED], {}, store);
  store.close();
  expect(messages.filter(({ withdrawn }) => withdrawn)).toMatchObject([{ body: "Thrown away." }]);
  expect(messages.filter(({ withdrawn }) => !withdrawn)).toEqual((await ingestPaths([SAVED])).messages);
});

test("the links to its messages and examples keep working", async () => {
  const { folder, store } = openReleased();
  const before = records(store).messages.filter(({ body }) => body !== "Thrown away.");
  const examples = before.flatMap(({ id }) => listSnippets(store, id));
  store.close();
  await succeed(folder, ["ingest", SAVED]);
  await succeed(folder, ["build"]);
  const pageAt = (route) => readFileSync(join(folder, "out", route, "index.html"), "utf8");
  for (const { id, threadId } of before) {
    const page = pageAt(routes.thread(threadId));
    const movedTo = /href="\/([^"]+)" data-moved-to/.exec(page)?.[1];
    expect(movedTo ? pageAt(movedTo) : page).toContain(`id="${messageAnchor(id)}"`);
  }
  expect(examples.map(({ id }) => existsSync(join(folder, "out", routes.example(id))))).toEqual([true, true]);
});
