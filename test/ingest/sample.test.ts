import { beforeAll, expect, test } from "vitest";
import { openStore } from "../../db/store.ts";
import { openArchive } from "../../src/archive/open.ts";
import type { Archive } from "../../src/archive/types.ts";
import { addToStore } from "../search/mails.ts";
import { SAMPLE } from "../support/site.ts";

let archive: Archive;
beforeAll(async () => {
  archive = openArchive(await addToStore(openStore(":memory:", { create: true }), SAMPLE));
});

const messages = () => archive.threads().flatMap(({ id }) => archive.messages(id));

test("all of the sample is marked as invented, and has no permalink", () => {
  const records = [...archive.threads(), ...messages(), ...archive.proposals()];
  expect(records).toHaveLength(6 + 36 + 3);
  expect(records.filter(({ invented, url }) => !invented || url !== null)).toEqual([]);
});

test("the sample shows each kind of block, damage and claim", () => {
  const blocks = messages().flatMap(({ id }) => archive.blocks(id));
  const examples = messages().flatMap(({ id }) => archive.examples(id));
  const shown = [
    ...blocks.flatMap(({ kind, language }) => [kind, language]),
    ...examples.flatMap(({ repairs }) => repairs.map(({ kind }) => kind)),
    ...examples.flatMap(({ claims }) => claims.map(({ expects, wish }) => (wish ? "wish" : expects))),
    ...examples.flatMap((example) =>
      (["quoted", "playgroundUrl", "pastedOutput"] as const).filter((key) => example[key]),
    ),
  ];
  const wanted = `attribution signature footer checker typescript line-breaks wrapping at-sign prompts
    ok error type value wish quoted playgroundUrl pastedOutput`.split(/\s+/);
  expect(wanted.filter((feature) => !shown.includes(feature))).toEqual([]);
});

test("the sample's proposals resolve their links, but for one missing thread", () => {
  const histories = archive.proposals().map(({ id }) => archive.proposalHistory(id));
  const decided = histories.flatMap(({ events }) => events.filter(({ kind }) => kind === "resolution"));
  expect(decided.map(({ messageId }) => archive.message(messageId!)?.author)).toEqual([
    "Noor Castellane",
    "Priya Thornquist",
  ]);
  expect(histories.flatMap(({ missing }) => missing.map(({ url }) => url))).toEqual([
    expect.stringContaining("9077"),
  ]);
});

test("every idea of the sample is argued over in its threads", () => {
  expect(new Set(archive.ideas().map(({ fate }) => fate))).toEqual(
    new Set(["rejected", "open", "no-proposal"]),
  );
  expect(archive.ideas().filter(({ id }) => archive.ideaHistory(id).passages.length === 0)).toEqual([]);
});
