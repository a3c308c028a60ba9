import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../support/paths.ts";
import { ingestFile, ingestInTurn, ingestPaths, pep, records, writeFiles } from "../../support.ts";
import { makeRepository } from "./repository.ts";

test("headers are unfolded, and authors are names only", async () => {
  const authors =
    "Ada Quill <a@one.example>, Bo Tern, Jr. <b at one.example>,\n  c@one.example (Cy Wren), d@one.example, Di Lark,";
  const text = `PEP: 728\nTitle: Typing \\*\\*kwargs with \`\`Unpack\`\`\nAuthor: ${authors}\nStatus: Final\nPost-History:\nCreated: 12-Sep-2023\n\nText: here\n`;
  const [proposal] = (await ingestFile(text)).proposals;
  expect(proposal).toMatchObject({
    id: "pep-0728",
    title: "Typing **kwargs with Unpack",
    authors: ["Ada Quill", "Bo Tern, Jr.", "Cy Wren", "Di Lark"],
    created: "2023-09-12",
    url: "https://peps.python.org/pep-0728/",
    body: text,
  });
  expect(Object.keys(proposal!.headers)).toEqual([
    "PEP",
    "Title",
    "Author",
    "Status",
    "Post-History",
    "Created",
  ]);
});

test.each([pep(9999), pep("XXX"), pep("<REQUIRED: pep number>"), pep(1).replace("PEP: 1\n", "")])(
  "a draft has no number or link",
  async (text) => {
    expect((await ingestFile(text)).proposals).toMatchObject([
      { id: "draft-closed-dicts", number: null, url: null },
    ]);
  },
);

test("an author's edit replaces the stored draft", async () => {
  const { proposals, report } = await ingestInTurn(pep(9999), pep(9999, "Draft", "Better."));
  expect([proposals[0]!.body.includes("Better."), report.updated.proposals]).toEqual([true, 1]);
});

describe("a clone", () => {
  const { folder, git, commit } = makeRepository();
  commit("Draft it", { "pep-9999.txt": pep(9999), "README.rst": "Not a PEP." });
  git("mv", "pep-9999.txt", "pep-0900.rst");
  commit("Number it", { "pep-0900.rst": pep(900) });
  mkdirSync(join(folder, "peps"));
  git("mv", "pep-0900.rst", "peps");
  commit("Move it");
  commit("Accept it", { "peps/pep-0900.rst": pep(900, "Accepted") });

  test("gives each change of text, through renamings and moves", async () => {
    const { revisions, messages, report, store } = await ingestPaths([folder]);
    expect(revisions).toMatchObject([
      {
        proposalId: "pep-0900",
        summary: "Draft it",
        date: "2024-01-01T10:00:00.000Z",
        author: "Edda Editor",
      },
      { summary: "Number it", status: "Draft" },
      { summary: "Accept it", status: "Accepted" },
    ]);
    expect([messages, report.added.proposals, report.skipped]).toEqual([[], 1, []]);
    expect(Object.values((await ingestPaths([folder], {}, store)).report.added)).toEqual(Array(8).fill(0));
  });

  test("reads the same from a bundle or a bare clone", async () => {
    const [bundle, bare] = [join(scratchFolder(), "saved"), scratchFolder()];
    git("bundle", "create", bundle, "HEAD");
    git("clone", "--bare", ".", bare);
    const expected = records((await ingestPaths([folder])).store);
    for (const path of [bundle, bare]) expect(records((await ingestPaths([path])).store)).toEqual(expected);
  });

  test("an old copy of a PEP never displaces a newer commit, and an edit is never displaced", async () => {
    for (const [text, status] of [
      [pep(900), "Accepted"],
      [pep(900, "Final"), "Final"],
    ]) {
      const copy = writeFiles({ copy: text! });
      const bare = scratchFolder();
      git("clone", "--bare", ".", bare);
      for (const order of [
        [copy, bare],
        [bare, copy],
        [copy, folder],
        [folder, copy],
      ]) {
        expect((await ingestPaths(order)).proposals[0]!.status).toBe(status);
      }
    }
  });
});
