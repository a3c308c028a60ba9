import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { openStore, type Store } from "../../db/store.ts";
import { openArchive } from "../../src/archive/open.ts";
import { matchesMessage } from "../../src/query/match.ts";
import { parseQuery } from "../../src/query/query.ts";
import { SAMPLE } from "../support/site.ts";
import { addToStore, searchAll } from "./mails.ts";

let store: Store;
beforeAll(async () => {
  store = await addToStore(openStore(":memory:", { create: true }), SAMPLE);
});

test("the index and matchesMessage find the same messages", async () => {
  const archive = openArchive(store);
  // Only the index knows that a reply was the first to use its subject, and so owns it.
  const messages = archive
    .threads()
    .flatMap(({ id, title }) => archive.messages(id).filter(({ subject }) => subject.endsWith(title)));
  const compared = new Set(messages.map(({ id }) => id));
  const all = messages.map((message) => ({ message, blocks: archive.blocks(message.id) }));
  const words = all.flatMap(({ blocks }) =>
    blocks.flatMap(({ text }) => text.replaceAll('"', "").split(/\s+/)),
  );
  const at = fc.nat(words.length - 3);
  const term = fc.oneof(
    at.map((index) => words[index]),
    at.map((index) => `"${words.slice(index, index + 2).join(" ")}"`),
    at.map((index) => `-${words[index]}`),
    fc.constantFrom("in:code", "in:quote", "author:tobiah", "-author:wen", "after:2022", "source:discourse"),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(term, { minLength: 1, maxLength: 3 }), async (terms) => {
      const text = `is:message ${terms.join(" ")}`;
      const { groups } = await searchAll(store, text, { exact: true });
      const matched = all.filter((facts) => matchesMessage(parseQuery(text), facts));
      expect(
        groups
          .flatMap(({ hits }) => hits.map(({ id }) => id))
          .filter((id) => compared.has(id))
          .sort(),
      ).toEqual(matched.map(({ message }) => message.id).sort());
    }),
    { numRuns: 200 },
  );
});

test("no query throws, and every mark lies inside its excerpt", async () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ...'" - * ** @ = | -> [ ... _ __ \\ : key rest pep 9002 in: before: author: __proto__ constructor \ud83d'.split(
        " ",
      ),
      " ",
      " ",
    ),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: piece }), async (text) => {
      const { groups } = await searchAll(store, text, { limit: 3 });
      for (const { excerpt } of groups.flatMap(({ hits }) => hits)) {
        const edges = [0, ...excerpt.marks.flat(), excerpt.text.length];
        expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      }
    }),
    { numRuns: 300 },
  );
});

test("results cover messages, proposals, ideas and examples", async () => {
  const { groups } = await searchAll(store, "sealed=True");
  const types = new Set(groups.flatMap(({ hits }) => hits.map(({ type }) => type)));
  expect([...types]).toEqual(expect.arrayContaining(["example", "idea", "message", "proposal"]));
  expect(groups.every(({ invented }) => invented)).toBe(true);
});

test("a proposal's number finds the proposal first", async () => {
  expect((await searchAll(store, "pep 9002")).groups[0].route).toBe("proposals/pep-9002/");
});

test("every hit has the type and the group of what it stands for", async () => {
  const archive = openArchive(store);
  const { groups } = await searchAll(store, "source:peps");
  for (const { id, hits } of groups) {
    const ids = (type: string) => hits.flatMap((hit) => (hit.type === type ? hit.id : [])).sort();
    const ideas = archive.ideas().filter(({ proposalId }) => proposalId === id);
    expect([ids("idea"), ids("point"), ids("example")]).toEqual(
      [ideas, archive.proposalPoints(id), archive.examples(id)].map((all) =>
        all.map((each) => each.id).sort(),
      ),
    );
  }
  expect(groups).toHaveLength(archive.proposals().length);
});
