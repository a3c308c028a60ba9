import { expect, test } from "vitest";
import { groupBlocks } from "../../site/models/quotes.ts";
import { threadPage, withParts } from "../../site/models/thread.ts";
import { debate, ledgers, post, SAID } from "../history/points/debate.ts";
import { archiveOf, idOf, threadOf } from "../support/history.ts";

const PASTED = ledgers("A ledger may be cleared at any time by its owner. ".repeat(30) + "\n\n");
const archive = await archiveOf(
  ...debate(),
  post("pasting", "Bö A. Marsh", `The whole text follows.\n\n${PASTED}`),
  post(
    "above",
    "Hal Orr",
    `Quite.\n\nOn Monday, Bo wrote:\n> > ${SAID.memory}\n>\n> ${SAID.measured}`,
    "measured",
  ),
  ...Array.from({ length: 9 }, (_, index) => post(`vote${index}`, "Ivy Lowe", "+1")),
);
const partsOf = (name) => groupBlocks(archive.blocks(idOf(name)));

test("a long thread has its points, each with the messages that discuss it", () => {
  const { points } = withParts(archive, threadPage(archive, archive.thread(threadOf("opening")), new Map()));
  expect(points.find(({ title }) => /pickle/i.test(title))).toMatchObject({
    route: expect.stringMatching(/^proposals\/pep-7003\/#pep-7003-point-/),
    messageIds: [idOf("pickle"), idOf("opcode")],
  });
});

test("a pasted proposal is one part, apart from the words before it", () => {
  expect(partsOf("pasting").map(({ type, blocks }) => [type, blocks[0].text.slice(0, 9)])).toEqual([
    ["own", "The whole"],
    ["pasted", "PEP: 7003"],
  ]);
});

test("quoted history that stands further up is cut to what names it", () => {
  expect(partsOf("above").at(-1)).toMatchObject({ answered: false, blocks: [{ text: SAID.measured }] });
});
