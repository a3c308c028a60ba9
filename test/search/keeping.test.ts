import { writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import type { Store } from "../../db/store.ts";
import { openArchive } from "../../src/archive/open.ts";
import { checkStore } from "../../src/check/check-store.ts";
import { noProgress } from "../../src/base/progress.ts";
import { isIndexFresh } from "../../src/search/freshness.ts";
import { siteIndexFiles } from "../../src/search/site-index.ts";
import { updateSearchIndex } from "../../src/search/update-index.ts";
import { scratchFolder } from "../support/paths.ts";
import { succeed } from "../support/site.ts";
import { addToStore, type Mail, namesFound, searchAll, storeOf, writeMbox } from "./mails.ts";

async function published(store: Store) {
  const archive = openArchive(store);
  await updateSearchIndex(store, archive, noProgress);
  return Object.fromEntries(siteIndexFiles(store, archive).map(({ path, content }) => [path, content()]));
}

/** One a day from 2020 on, each with enough words of its own that the index needs many files. */
const diary = (length: number): Mail[] =>
  Array.from({ length }, (_, day) => ({
    name: `day${day}`,
    date: new Date(Date.UTC(2020, 0, 1 + day)).toISOString(),
    body: `The entry of day${day} reads ${Array.from({ length: 20 }, (_, word) => `w${word}x${day}`).join(" ")}.`,
  }));

test("every mail is found in an index of many segments, shards and pages", async () => {
  const store = await storeOf(diary(450));
  expect(Object.keys(await published(store)).length).toBeGreaterThan(30);
  for (const day of [0, 123, 365, 366, 430, 449]) {
    expect(await namesFound(store, `"w18x${day} w19x${day}" entry`)).toEqual([`day${day}`]);
  }
  expect((await searchAll(store, "w19x", { limit: 1 })).hitCount).toBe(450);
});

test("a new mail leaves the older segments alone", async () => {
  const mails = diary(60);
  const store = await storeOf(mails.slice(0, -1));
  const before = await published(store);
  const after = await published(await addToStore(store, writeMbox(mails.slice(-1))));
  const changed = Object.keys(after).filter((path) => after[path] !== before[path]);
  expect(changed.filter((path) => !path.includes("/threads-latest-"))).toEqual([
    "search-index/thread-titles.json",
    "search-index/manifest.json",
  ]);
  expect(changed.length).toBeLessThan(Object.keys(after).length / 2);
  expect(await namesFound(store, "day59")).toEqual(["day59"]);
});

test("the index is the same whatever the order of ingest, threads that join included", async () => {
  const mails = diary(40).map((mail, day) => (day % 4 ? { ...mail, replyTo: `day${day - 1}` } : mail));
  const piecemeal = await storeOf(mails.filter((_, day) => day % 2));
  await published(piecemeal);
  await addToStore(piecemeal, writeMbox(mails.filter((_, day) => day % 2 === 0)));
  expect(await published(piecemeal)).toEqual(await published(await storeOf(mails)));
});

test("an update that was stopped is finished by the next", async () => {
  const mails = diary(150);
  const store = await storeOf(mails);
  const stop = () => {
    throw new Error("stopped");
  };
  await expect(updateSearchIndex(store, openArchive(store), stop)).rejects.toThrow("stopped");
  expect(await published(store)).toEqual(await published(await storeOf(mails)));
});

test("ingesting the same again leaves the index fresh", async () => {
  const store = await storeOf(diary(3));
  await published(store);
  await addToStore(store, writeMbox(diary(3)));
  expect(isIndexFresh(store, openArchive(store))).toBe(true);
});

test("new verdicts reach the index", async () => {
  const store = await storeOf([
    { name: "wrong", body: 'Look:\n\n    def size() -> int:\n        return "big"' },
  ]);
  expect(await namesFound(store, "verdict:errors")).toEqual([]);
  await checkStore(store, {}, noProgress);
  expect(await namesFound(store, "verdict:errors")).toEqual(["wrong"]);
  expect(await namesFound(store, "verdict:clean")).toEqual([]);
});

test("a read-only store is searched with what its index has not seen yet", async () => {
  const path = join(scratchFolder(), "typelore.db");
  const store = await storeOf(diary(1), path);
  await published(store);
  (await addToStore(store, writeMbox(diary(2)))).close();
  const readOnly = new Database(path, { readonly: true });
  expect(await namesFound(readOnly, "entry")).toEqual(["day1", "day0"]);
});

test("hidden and withdrawn messages leave the index, with what was quoted from them", async () => {
  const folder = scratchFolder();
  const secret = "My landlord keeps a capybara in the cellar, and must not hear of this.";
  const store = await storeOf(
    [
      { name: "secret", body: secret },
      { name: "reply", replyTo: "secret", date: "2021-06-02", body: `> ${secret}\n\nHow unusual.` },
      { name: "regretted", body: "A platypus." },
    ],
    join(folder, "typelore.db"),
  );
  const [hit] = (await searchAll(store, "capybara")).groups[0].hits;
  writeFileSync(join(folder, "typelore.curation.yaml"), `version: 1\nhidden:\n  - message: "${hit.id}"\n`);
  expect(JSON.stringify(await published(store))).not.toContain("capybara");
  store.exec("UPDATE messages SET withdrawn = 1 WHERE message_id LIKE 'regretted@%'");
  expect(JSON.stringify(await published(store))).not.toContain("platypus");
  expect(await namesFound(store, "unusual")).toEqual(["reply"]);
});

test("no address reaches the index, whole or as words", async () => {
  const body = `Write to wombat@burrow.example, wombat(a)burrow.example or wombat at
burrow.example today.

> Mine is <wombat at burrow.org>.

    def owner() -> str:
        return "wombat@burrow.example"`;
  const store = await storeOf([{ name: "leak", subject: "Ask wombat@burrow.example", body }]);
  expect(JSON.stringify(await published(store))).not.toMatch(/wombat|burrow/);
  expect(await namesFound(store, "today")).toEqual(["leak"]);
});

test("the command's workers write the same bytes as one thread does", async () => {
  // Enough for two large segments: what the mails say, and what they quote.
  const mails = Array.from({ length: 1520 }, (_, number) => ({
    name: `mail${number}`,
    replyTo: `mail${number - (number % 100)}`,
    body: `> Asked${number}?\n\nAnswered${number}.`,
  }));
  const folder = scratchFolder();
  const store = await storeOf(mails, join(folder, "typelore.db"));
  await succeed(folder, ["search", "answered7"]);
  expect(isIndexFresh(store, openArchive(store))).toBe(true);
  const byWorkers = await published(store);
  store.exec("DELETE FROM search_files");
  expect(await published(store)).toEqual(byWorkers);
});
