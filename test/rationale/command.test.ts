import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { openStore } from "../../db/store.ts";
import { openArchive } from "../../src/archive/open.ts";
import type { Draft } from "../../src/rationale/draft.ts";
import { composeDraft } from "../../src/rationale/gather/compose.ts";
import { findSubject } from "../../src/rationale/gather/subject.ts";
import { typelore } from "../support/cli.ts";
import { scratchFolder } from "../support/paths.ts";
import { SAMPLE, succeed } from "../support/site.ts";

const cwd = scratchFolder();
const rationale = (...args: string[]) => succeed(cwd, ["rationale", ...args]);
let store, archive;
const draftFor = async (name: string, passages = 2): Promise<Draft> =>
  composeDraft(archive, await findSubject(store, archive, name), passages);
const passagesOf = ({ sections }: Draft) =>
  sections.flatMap(({ items }) => items).filter((item) => item.kind === "passage");

beforeAll(async () => {
  writeFileSync(join(cwd, "post.txt"), "A post about lanterns.");
  await succeed(cwd, ["ingest", SAMPLE]);
  await succeed(cwd, ["ingest", "post.txt", "--url", "https://discuss.example/t/lanterns/77"]);
  store = openStore(join(cwd, "typelore.db"));
  archive = openArchive(store);
  return () => store.close();
});

it("tells a PEP, a topic, a thread and a query apart", async () => {
  const thread = archive.threads()[0]!;
  const spellings = {
    proposal: [
      "9001",
      "PEP 9001",
      "pep-9001",
      "PEP9001",
      "peps/pep-9001.rst",
      "https://peps.python.org/pep-9001/#x",
    ],
    topic: ["TypedDict", "typed dict"],
    thread: [
      thread.id,
      archive.messages(thread.id)[1]!.id,
      `https://a.example/lore/threads/${thread.id}/`,
      "https://discuss.example/t/77?u=x",
    ],
    query: ["sealed=True", "pep:9001 unsound", '"TypedDict"'],
  };
  for (const [kind, texts] of Object.entries(spellings)) {
    for (const text of texts) expect((await findSubject(store, archive, text)).kind, text).toBe(kind);
  }
});

it("arranges a proposal by point and idea, quotes nothing twice, and writes no reasoning of its own", async () => {
  const draft = await draftFor("9002");
  const outline = draft.sections.map(({ heading, level }) => `${"#".repeat(level)} ${heading}`).join("\n");
  expect(outline).toMatch(
    /^# Rationale\n(?:## .*\n)*# Rejected Ideas\n## Allowing Other Keys with `open=True`\n(?:## .*\n)+# Open Issues\n## Deleting/,
  );
  const ids = passagesOf(draft).map(({ id }) => id);
  expect(ids.length).toBeGreaterThan(5);
  expect(ids).toEqual([...new Set(ids)]);
  expect(draft.sections.flatMap(({ items }) => items).filter(({ kind }) => kind === "text")).toEqual([]);
  expect(draft.postHistory.length).toBeGreaterThan(0);
});

it("quotes more when asked, and keeps to the thread or the query", async () => {
  const [few, all] = await Promise.all([1, Infinity].map((count) => draftFor("9001", count)));
  expect(passagesOf(all!).length).toBeGreaterThan(passagesOf(few!).length);
  expect(JSON.stringify(all)).not.toContain("left out");
  const pages = passagesOf(await draftFor("forum-example-9102")).map(
    ({ source }) => source.page.split("#")[0],
  );
  expect([...new Set(pages)]).toEqual(["threads/forum-example-9102/"]);
  expect((await draftFor("sealed=True")).sections.map(({ heading }) => heading)).toContain(
    "A `sealed=True` Class Keyword",
  );
});

it("leaves out a message that curation hides", async () => {
  const { id } = passagesOf(await draftFor("9001"))[0]!.source;
  writeFileSync(join(cwd, "hide.yaml"), `version: 1\nhidden:\n  - message: ${id}\n`);
  expect(await rationale("9001", "--json", "--curation", "hide.yaml")).not.toContain(id);
});

describe("--against", () => {
  const PROPOSES =
    "Specification\n=============\n\nA ``sealed=True`` class keyword closes a TypedDict::\n\n    x: int = 1  # OK\n    y: int = ''  # OK\n\n.. We should mention isinstance().\n";
  const OBJECTION = "The problem with sealed=True is that it is false";
  async function review(rst: string) {
    writeFileSync(join(cwd, "mine.rst"), rst);
    const [, objections, ideas, examples] = (
      await rationale("9001", "--against", "mine.rst", "--format", "md", "--passages", "all")
    ).split(/^## /m);
    return { objections, ideas, examples };
  }

  it("lists objections to what the draft proposes, the ideas it lacks, and its failing claims", async () => {
    const { objections, ideas, examples } = await review(PROPOSES);
    expect(objections).toContain(OBJECTION);
    expect(ideas!.match(/^### .*/gm)).toEqual([
      "### Narrowing Only Classes Marked `@final`",
      "### Supporting `isinstance()`",
    ]);
    expect(examples).toMatch(
      /A claim fails in 1 of 1 example\.\n\n`mine.rst:7` says “.*OK” of `y: int = ''`\. Pyright [\d.]+ reports “/,
    );
  });

  it("drops what was said against an idea once the draft rejects it", async () => {
    const rst =
      "Rejected Ideas\n==============\n\nA ``sealed=True`` Class Keyword\n-------------------------------\n\nIt would not help.\n";
    expect((await review(rst)).objections).not.toContain(OBJECTION);
  });
});

it.each([
  [["8"], 1, "PEP 8 is not in the store"],
  [["https://discuss.example/t/5"], 1, "typelore ingest https://discuss.example/t/5"],
  [["zzyzx"], 1, "no message matches it"],
  [["9001", "--against", "absent.rst"], 1, "absent.rst: there is no such file"],
  [["9001", "--against", "typelore.db"], 1, "typelore.db: it is"],
  [["9001", "--passages", "0"], 2, "Give a number from 1"],
  [[" "], 2, "The subject is empty"],
])("refuses %j", async (args, exit, cause) => {
  const { code, stdout, stderr } = await typelore(["rationale", ...args], { cwd });
  expect([code, stdout, stderr]).toEqual([exit, "", expect.stringContaining(cause)]);
});
