import fc from "fast-check";
import { expect, test } from "vitest";
import { passagesOf } from "../../../src/archive/rank-passages.ts";
import { findExcerpts } from "../../../src/history/prose/spans.ts";
import { archiveOf, frozenKeys, idOf, mail } from "../../support/history.ts";

const POINT =
  "I think that tuples should be left alone, because nobody can assign to their items in any case.";
const OTHER =
  "Sets would need the same treatment as lists, and I would rather not go down that road this year.";
const quotes = (archive, name) => archive.messagePassages(idOf(name)).map(({ quote }) => quote);

test("a passage is whole sentences, with no greeting, thanks, name or bare vote", async () => {
  const archive = await archiveOf(
    mail("a", `Hi all,\nThanks for the draft! ${POINT}\nAda\n\n+1`),
    mail("b", "+1"),
  );
  expect(archive.messagePassages(idOf("a"))).toMatchObject([
    { quote: POINT, author: "Ada Quill", quoted: false, confirmed: false, proposalId: null },
  ]);
  expect(quotes(archive, "b")).toEqual([]);
});

test("a reply that quotes a passage is shown under it, and does not repeat it", async () => {
  const archive = await archiveOf(
    mail("a", `${POINT} That was settled long ago.\n\n${OTHER} They are rare as values.`),
    mail("b", `> ${POINT}\n\nTrue.`, { replyTo: "a", from: "Cy Fenn", day: "2031-03-02" }),
    mail("c", `Noted.\n\n> ${OTHER}`, { replyTo: "a", from: "Di Holt", day: "2031-03-03" }),
  );
  expect(archive.messagePassages(idOf("a")).map(({ replyIds }) => replyIds)).toEqual([[idOf("b")], []]);
  expect([...quotes(archive, "b"), ...quotes(archive, "c")]).toEqual([]);
});

test("a quotation stands in once for a missing original, and is not the quoter's", async () => {
  const quoting = `On Monday, 3 March 2031, Eve Tarn wrote:\n> ${POINT}\n\nTrue.`;
  const archive = await archiveOf(
    mail("a", quoting),
    mail("b", quoting, { replyTo: "a", from: "Cy Fenn", day: "2031-03-05" }),
    mail("c", `> ${OTHER}\n\nTrue.`),
  );
  expect(archive.messagePassages(idOf("a"))).toMatchObject([
    { quote: POINT, quoted: true, author: "Eve Tarn", date: null },
  ]);
  expect(quotes(archive, "b")).toEqual([]);
  expect(archive.messagePassages(idOf("c"))).toMatchObject([{ quoted: true, author: null }]);
});

test("text pasted from a proposal is no argument, even from a draft that differs", async () => {
  const copied =
    "A TypedDict may list frozen keys, whose values a caller must leave alone after the dictionary has been built, I think.";
  const archive = await archiveOf(
    frozenKeys(),
    mail("a", `${POINT} It is all below.\n\nPEP: 7001\nTitle: Frozen Keys\n\n${OTHER}`, {
      subject: "PEP 7001",
    }),
    mail("b", copied, { subject: "PEP 7001" }),
  );
  expect([...quotes(archive, "a"), ...quotes(archive, "b")]).toEqual([`${POINT} It is all below.`]);
});

test("substance ranks first, and a near-repeat is folded into the first saying", async () => {
  const archive = await archiveOf(
    mail("a", OTHER),
    mail("b", POINT),
    mail("c", `Again, ${POINT}`, { day: "2031-04-01" }),
  );
  expect(passagesOf(archive, ["c", "a", "b"].map(idOf)).map(({ messageId }) => messageId)).toEqual([
    idOf("b"),
    idOf("a"),
  ]);
});

test("excerpts are exact slices of any text, in order and apart", () => {
  const pieces = fc.constantFrom(
    POINT,
    OTHER,
    " ",
    "\n",
    "\n\n",
    "(",
    '"',
    "e.g. ",
    "Hi,",
    "Thanks.",
    ":",
    "😀",
    "?",
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(pieces, fc.string()), { maxLength: 40 }), (parts) => {
      const text = parts.join("");
      let end = 0;
      for (const excerpt of findExcerpts([{ kind: "prose", depth: 0, text }], 0)) {
        expect(excerpt.start).toBeGreaterThanOrEqual(end);
        expect(excerpt.text).toBe(text.slice(excerpt.start, (end = excerpt.end)).trim());
      }
    }),
  );
});
