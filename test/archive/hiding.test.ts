import { expect, test } from "vitest";
import { openArchive } from "../../src/archive/open.ts";
import {
  curated,
  everythingIn,
  frozenKeys,
  idOf,
  linkTo,
  mail,
  storeOf,
  threadOf,
} from "../support/history.ts";

const SECRET = "I don't like locked=True, because the zeppelin team at my employer has been burnt by it.";
const subject = "Frozen keys";
const store = await storeOf(
  frozenKeys(),
  mail("a", "Shall a TypedDict have frozen keys?", { subject }),
  mail(
    "b",
    `${SECRET} See PEP 7001 and https://discuss.python.org/t/zeppelin/909090\n\n\`\`\`python\nclass Ship(TypedDict, locked=True):\n    zeppelin: int\n\`\`\``,
    { subject, replyTo: "a", from: "Cy Fenn", day: "2031-03-02" },
  ),
  mail(
    "c",
    `On Sunday, Cy Fenn wrote:\n> ${SECRET}\n\nMine was not.\n\n\`\`\`python\nship: Ship = make()\nprint(ship)\n\`\`\``,
    { subject, replyTo: "b", day: "2031-03-03" },
  ),
  mail("d", `As in ${linkTo("b")}`, { subject: "Elsewhere" }),
);
const TRACES = new RegExp(`zeppelin|Cy Fenn|909090|"${idOf("b")}`);

test("a hidden message leaves no words, examples, passages or links behind", () => {
  const before = JSON.stringify(everythingIn(openArchive(store)));
  for (const trace of ["zeppelin", "Cy Fenn", "909090"]) expect(before).toContain(trace);
  const { archive, warnings } = curated(store, `hidden:\n  - message: ${linkTo("b")}`);
  expect(JSON.stringify(everythingIn(archive))).not.toMatch(TRACES);
  expect(warnings).toEqual([]);
  expect(archive.message(idOf("b"))).toBeUndefined();
  expect(archive.thread(threadOf("a"))?.messageCount).toBe(2);
  expect(archive.message(idOf("c"))).toMatchObject({ parentId: idOf("a") });
  expect(archive.blocks(idOf("c")).map(({ text }) => text)).toContain("Mine was not.");
  expect(archive.blocks(idOf("c"))).toHaveLength(openArchive(store).blocks(idOf("c")).length);
  expect(archive.threadProposals(threadOf("a"))).toEqual([]);
});

test("a thread with nothing left is gone", () => {
  const { archive } = curated(store, `hidden:\n  - message: ${idOf("d")}`);
  expect(archive.threads().map(({ id }) => id)).toEqual([threadOf("a")]);
  expect(archive.links({ type: "message", id: idOf("b") }).filter(({ kind }) => kind === "cites")).toEqual(
    [],
  );
});

test("a withdrawn message is hidden with no entry", () => {
  store.prepare("UPDATE messages SET withdrawn = 1 WHERE id = ?").run(idOf("b"));
  expect(JSON.stringify(everythingIn(openArchive(store)))).not.toMatch(TRACES);
});
