import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listChapterRevisions, listChapters } from "../../../../db/chapters.ts";
import { ruleLinks, todaysRules } from "../../../../site/models/specification-links.ts";
import { openArchive } from "../../../../src/archive/open.ts";
import { noProgress } from "../../../../src/base/progress.ts";
import { derive } from "../../../../src/derive/derive.ts";
import { exportRecords } from "../../../../src/publish/export.ts";
import { scratchFolder } from "../../../support/paths.ts";
import { ingestFile, ingestPaths, pep, writeFiles } from "../../support.ts";
import { index, LAMPS, makeSpecification, RECORDS } from "./fixtures.ts";

const shared = makeSpecification();
const outline = (store) =>
  listChapters(store).map(({ id, name, title }) => [
    name,
    title,
    ...listChapterRevisions(store, id).map(({ summary }) => summary),
  ]);
const WHOLE = [
  ["typeddict", "Typed records", "Add the specification", "Say which keys may be absent"],
  ["lamps", "Lamps", "Add the specification"],
  ["glossary", "Glossary", "Add the specification"],
];

function made(...args: string[]) {
  const path = join(scratchFolder(), "copy");
  shared.git(...args.map((arg) => (arg === "COPY" ? path : arg)));
  return path;
}

test.each([
  ["a clone", () => shared.folder],
  ["its docs/spec", () => join(shared.folder, "docs", "spec")],
  ["a bare clone", () => made("clone", "--bare", ".", "COPY")],
  ["a bundle", () => made("bundle", "create", "COPY", "--all")],
])("%s gives the chapters in order, with their commits, and nothing else", async (_, path) => {
  const { store, messages, proposals, warnings } = await ingestPaths([path()]);
  expect(outline(store)).toEqual(WHOLE);
  expect([messages, proposals, warnings]).toEqual([[], [], []]);
});

test("a shallow clone credits no commit with what came before it", async () => {
  const { store, warnings } = await ingestPaths([
    made("clone", "--depth=1", `file://${shared.folder}`, "COPY"),
  ]);
  expect(outline(store)).toEqual(WHOLE.map((row) => row.slice(0, 2)));
  expect(warnings).toEqual([expect.stringContaining("--unshallow")]);
});

test("a download with no history reads the same, whatever its line ends; another project's docs/spec is not taken", async () => {
  const files = {
    "docs/spec/index.rst": index("lamps"),
    "docs/spec/lamps.rst": `\ufeff${LAMPS.replaceAll("\n", "\r\n")}`,
  };
  expect(listChapters((await ingestPaths([writeFiles(files)])).store)).toMatchObject([
    { title: "Lamps", body: LAMPS },
  ]);
  const other = writeFiles({
    ...files,
    "docs/spec/index.rst": "Specification of the lamp\n=========================\n",
  });
  expect(listChapters((await ingestPaths([other])).store)).toEqual([]);
});

test("a newer copy replaces the stored one, and an older one does not", async () => {
  const { folder, commit } = makeSpecification();
  const { store } = await ingestPaths([folder]);
  expect((await ingestPaths([folder], {}, store)).report.added).toMatchObject({
    chapters: 0,
    chapterRevisions: 0,
  });
  rmSync(join(folder, "docs/spec/glossary.rst"));
  commit("Add candles", { "docs/spec/lamps.rst": `${LAMPS}\nCandles too.\n` });
  expect((await ingestPaths([folder], {}, store)).report.updated.chapters).toBe(1);
  await ingestPaths([shared.folder], {}, store);
  expect(outline(store)).toEqual([WHOLE[0], [...WHOLE[1]!, "Add candles"]]);
  commit("Revert the candles", { "docs/spec/lamps.rst": LAMPS });
  await ingestPaths([folder], {}, store);
  expect(listChapters(store)[1]!.body).toBe(LAMPS);
});

test("chapters have sections and examples, lead to each other, and are in no export", async () => {
  const { store } = await ingestPaths([shared.folder]);
  await derive(store, noProgress);
  const archive = openArchive(store);
  expect(archive.sections("spec-typeddict")[1]).toMatchObject({
    title: "Keys that may be absent",
    anchor: "required-notrequired",
    anchors: ["required-notrequired", "required", "keys-that-may-be-absent"],
  });
  expect(archive.sections("spec-glossary").map(({ anchor }) => anchor)).toEqual([
    "glossary",
    "term-slot",
    "term-wick",
  ]);
  expect(archive.examples("spec-typeddict")).toMatchObject([
    { chapterId: "spec-typeddict", proposalId: null },
  ]);
  expect(Object.values(ruleLinks(archive, RECORDS, "chapter")).map(({ target }) => target)).toEqual([
    "spec/glossary/#term-slot",
    "spec/lamps/#lamp-kinds",
    "spec/lamps/",
  ]);
  expect([archive.proposals(), [...exportRecords(archive)]]).toEqual([[], []]);
});

test("a banner leads to the stored section, or else to the public one", async () => {
  const banner =
    ".. canonical-typing-spec:: :ref:`typing:required-notrequired`,\n   :ref:`typing:paramspec`, :ref:`typing:new` and :ref:`python:with`";
  const { store } = await ingestFile(pep(7001, "Final").replace("Abstract", `${banner}\n\nAbstract`));
  const targets = () => {
    const archive = openArchive(store);
    return todaysRules(archive, archive.proposal("pep-7001")!).map(({ target }) => target);
  };
  const site = "https://typing.python.org/en/latest/spec/";
  expect(targets()).toEqual([
    `${site}typeddict.html#required-notrequired`,
    `${site}generics.html#paramspec`,
    site,
  ]);
  await ingestPaths([shared.folder], {}, store);
  expect(targets()).toEqual(["spec/typeddict/#required-notrequired", `${site}generics.html#paramspec`, site]);
});
