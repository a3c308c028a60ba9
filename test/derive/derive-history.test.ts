import fc from "fast-check";
import { expect, test } from "vitest";
import { openStore } from "../../db/store.ts";
import { openArchive } from "../../src/archive/open.ts";
import { derive } from "../../src/derive/derive.ts";
import { noProgress } from "../../src/base/progress.ts";
import { addTo, everythingIn, frozenKeys, linkTo, mail, storeOf } from "../support/history.ts";

const OBJECTION =
  "I don't like locked=True on a TypedDict, because one frozen key is all that most of us need.";
const DOCUMENTS = [
  frozenKeys(`Discussions-To: ${linkTo("a", "thread")}\n`),
  mail("a", OBJECTION),
  mail(
    "b",
    `> ${OBJECTION}\n\nI support this PEP, because it gives a checker what it needs to catch such writes.`,
    { replyTo: "a", from: "Cy Fenn", day: "2031-03-02" },
  ),
  mail("c", `As ${linkTo("b")} says, PEP 7001 would help here; see also example/checker#41.`),
];

test("any order of ingest gives the same history", async () => {
  const expected = everythingIn(openArchive(await storeOf(...DOCUMENTS)));
  expect(JSON.stringify(expected)).toContain('"stance":"for"');
  const orders = fc.shuffledSubarray(DOCUMENTS, { minLength: DOCUMENTS.length });
  const property = fc.asyncProperty(orders, async (order) => {
    const store = openStore(":memory:");
    for (const document of order) {
      await addTo(store, document);
      await derive(store, noProgress);
    }
    expect(everythingIn(openArchive(store))).toEqual(expected);
  });
  await fc.assert(property, { numRuns: 12 });
});

test.each(["Finding ideas", "Finding code and arguments in threads"])(
  "a run stopped at %j is finished by the next",
  async (stop) => {
    const store = openStore(":memory:");
    await addTo(store, ...DOCUMENTS);
    const stopped = derive(store, (stage) => {
      if (stage === stop) throw new Error("stopped");
    });
    await expect(stopped).rejects.toThrow("stopped");
    await derive(store, noProgress);
    expect(everythingIn(openArchive(store))).toEqual(everythingIn(openArchive(await storeOf(...DOCUMENTS))));
  },
);

test("nothing new is no work, and one new mail is one thread", async () => {
  const store = await storeOf(...DOCUMENTS);
  const stages = [];
  const record = (stage, _, total) => stages.push([stage, total]);
  await derive(store, record);
  expect(stages).toEqual([]);
  await addTo(store, mail("d", "Agreed.", { replyTo: "b", day: "2031-03-03" }));
  await derive(store, record);
  expect(stages.filter(([stage]) => /ideas|arguments/.test(stage))).toEqual([
    ["Finding code and arguments in threads", 1],
  ]);
});
