import { expect, it } from "vitest";
import { reviewDraft } from "../../src/rationale/against/review.ts";
import { readDraftFile, writeDraftFile } from "../../src/rationale/draft-file.ts";
import { composeDraft } from "../../src/rationale/gather/compose.ts";
import { renderDraft } from "../../src/rationale/render/render.ts";
import { debate, SAID } from "../history/points/debate.ts";
import { archiveOf, pep } from "../support/history.ts";

const archive = await archiveOf(...debate());
const subject = { kind: "proposal", proposal: archive.proposal("pep-7003") };
const draft = composeDraft(archive, subject, 2);
const outline = ({ sections }) =>
  sections.map(({ heading, level, items }) => [
    `${"#".repeat(level)} ${heading.replace(/ and .*/, "")}`,
    ...items.map(({ kind, role }) => role ?? kind),
  ]);

it("gives each point a heading, one TODO, its objection and the answer, and leaves the unanswered open", () => {
  expect(outline(draft)).toEqual([
    ["# Rationale", "todo"],
    ["## Memory Overhead", "todo", "passage", "answer"],
    ["# Rejected Ideas"],
    ["## A New Opcode in the Pickle Format", "todo", "passage", "answer", "message"],
    ["## Colours", "todo", "message"],
    ["# Open Issues"],
    ["## Deprecation Schedule", "todo", "unanswered", "passage"],
  ]);
  const written = renderDraft(draft, "md");
  expect(written).toContain(`> ${SAID.memory}\n\nIn answer, from Bö A. Marsh`);
  expect(written).toMatch(/Of 8 passages, 2 are left out\. .*--passages/);
  expect(readDraftFile(writeDraftFile(draft), "draft.json")).toEqual(draft);
});

it("keeps the links and code of a quotation from a proposal, and drops its footnotes' marks", () => {
  expect(renderDraft(draft, "rst").replace(/\s+/g, " ")).toContain(
    "as `the report <https://tracker.example/41>`__ on ``__reduce__`` `shows <https://tracker.example/survey>`__. " +
      "See `Memory Overhead <https://peps.python.org/pep-7003/#memory-overhead>`__.",
  );
});

it("lists the points that a draft does not address", () => {
  const missing = (rst) =>
    outline(reviewDraft(archive, subject, 2, { name: "mine.rst", rst, examples: [] }))
      .map(([heading]) => heading)
      .filter((heading) => /Overhead|Schedule/.test(heading));
  expect(missing("A ledger records writes.")).toEqual(["## Memory Overhead", "## Deprecation Schedule"]);
  expect(missing("The memory overhead of the copy of old values is small.")).toEqual([
    "## Deprecation Schedule",
  ]);
  expect(missing(renderDraft(draft, "rst"))).toEqual([]);
});

it("stays under 700 lines by default, and names the ideas that had no room", async () => {
  const entry = (index) => `Idea Number ${index}\n${"-".repeat(20)}\n\n${"It is too slow. ".repeat(30)}\n`;
  const long = await archiveOf(
    pep(7004, "Many", `Rejected Ideas\n==============\n\n${[...Array(70).keys()].map(entry).join("\n")}`),
  );
  const rst = renderDraft(
    composeDraft(long, { kind: "proposal", proposal: long.proposal("pep-7004") }, 2),
    "rst",
  );
  expect(rst.split("\n").length).toBeLessThan(700);
  expect(rst.match(/Idea Number \d+/g)).toHaveLength(70);
});
