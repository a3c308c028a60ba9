import { expect, test } from "vitest";
import { openArchive } from "../../../src/archive/open.ts";
import { curated, frozenKeys, idOf, linkTo, mail, storeOf, threadOf } from "../../support/history.ts";

const LOCKED = "pep-7001-a-locked-true-class-keyword";
const store = await storeOf(
  frozenKeys(),
  mail(
    "a",
    "I support this PEP, because a checksum of the values would be the only other way to notice a write.",
    { subject: "PEP 7001" },
  ),
  mail(
    "b",
    "I don't like locked=True, because one frozen key is all that most of us will ever need to have.",
    { subject: "PEP 7001", from: "Cy Fenn" },
  ),
  mail(
    "c",
    "I think that a watermark would be better, since it can be checked long after the write was made.",
    { from: "Cyrus Fenn" },
  ),
);
const plain = openArchive(store);
const passageOf = (archive, name) => archive.messagePassages(idOf(name))[0];

test("a stance is corrected, confirmed and moved to what it is about", () => {
  const { archive } = curated(
    store,
    `stances:\n  - { passage: ${passageOf(plain, "a").id}, stance: against, about: ${LOCKED} }\n  - { passage: ${passageOf(plain, "c").id}, stance: for }`,
  );
  expect(passageOf(plain, "a")).toMatchObject({ stance: "for", confirmed: false });
  expect(archive.ideaHistory(LOCKED).passages[0]).toMatchObject({
    messageId: idOf("a"),
    stance: "against",
    confirmed: true,
  });
  expect(archive.proposalPassages("pep-7001")).toEqual([]);
  expect(passageOf(archive, "c")).toMatchObject({ stance: "for", confirmed: true });
});

test("links are added and removed, and a suggested side does not follow a passage", () => {
  const { archive } = curated(
    store,
    `links:
  - { action: add, from: "${linkTo("c", "thread")}", to: PEP 7001, reason: Its origin }
  - { action: remove, from: pep-7001, to: ${threadOf("a")} }
  - { action: remove, from: ${idOf("b")}, to: ${LOCKED} }
  - { action: add, from: ${idOf("a")}, to: ${idOf("c")} }`,
  );
  expect(archive.proposalHistory("pep-7001").discussions).toMatchObject([
    { thread: { id: threadOf("c") }, about: true, reasons: [{ reason: "Its origin", confirmed: true }] },
    { thread: { id: threadOf("b") } },
  ]);
  expect(archive.messageProposals(idOf("a"))).toEqual([]);
  expect(archive.ideaHistory(LOCKED).messageIds).toEqual([]);
  expect(
    archive
      .proposalPassages("pep-7001")
      .map(({ messageId, stance }) => [messageId, stance])
      .sort(),
  ).toEqual(
    [
      [idOf("b"), "neutral"],
      [idOf("c"), "neutral"],
    ].sort(),
  );
  expect(archive.links({ type: "message", id: idOf("c") })).toMatchObject([
    { from: { id: idOf("a") }, confirmed: true },
  ]);
});

test("a query defines an idea or a topic", () => {
  const { archive } = curated(
    store,
    `ideas:\n  - { id: marks, title: Marks, query: [checksum, "watermark author:cyrus"] }\ntopics:\n  - { id: audit, title: Audit, query: watermark }`,
  );
  expect(archive.idea("marks")?.fate).toBe("no-proposal");
  expect(archive.ideaHistory("marks").passages.map(({ stance }) => stance)).toEqual(["neutral", "neutral"]);
  expect(archive.topics().at(-1)).toMatchObject({ id: "audit", ideaIds: ["marks"] });
  expect(archive.topicDiscussions("audit").map(({ thread }) => thread.id)).toEqual([threadOf("c")]);
});

test("authors are merged and notes are added", () => {
  const [kept, other] = ["b", "c"].map((name) => plain.message(idOf(name))?.authorId);
  const { archive } = curated(
    store,
    `authors:\n  - merge: [${kept}, ${other}]\nnotes:\n  - { about: ${LOCKED}, text: Raised at a meeting too. }`,
  );
  expect(archive.message(idOf("c"))).toMatchObject({ authorId: kept, author: "Cy Fenn" });
  expect(passageOf(archive, "c")?.author).toBe("Cy Fenn");
  expect(archive.notes(LOCKED)).toEqual(["Raised at a meeting too."]);
});

test("each entry whose target has changed or gone is reported by its line, and changes nothing", () => {
  const { archive, warnings } = curated(
    store,
    `stances:
  - { passage: ${idOf("a")}-00000000, stance: against }
  - { passage: ${passageOf(plain, "a").id}, stance: against, about: pep-7001-old-title }
links:
  - { action: add, from: pep-7001, to: gone }
authors:
  - merge: [nobody]
notes:
  - { about: gone, text: a }
hidden:
  - message: gone
topics:
  - { id: typeddict, proposals: [pep-7999] }`,
  );
  expect(warnings.map((line) => Number(/^FILE:(\d+): /.exec(line)?.[1])).sort((a, b) => a - b)).toEqual([
    3, 4, 6, 8, 10, 12, 14,
  ]);
  expect(passageOf(archive, "a")).toEqual(passageOf(plain, "a"));
});
