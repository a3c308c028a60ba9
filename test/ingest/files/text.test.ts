import { expect, test } from "vitest";
import { findPermalink } from "../../../db/permalinks.ts";
import { checkHints } from "../../../ingest/shared/hints.ts";
import { readThread } from "../../../src/derive/read.ts";
import { ingestFile, ingestPaths, readOne, writeFiles } from "../support.ts";

test("a bare text has no author, date or link, and takes its title from its first line", async () => {
  const message = await readOne("Closed dicts\n\nNote: they close.\n");
  expect(message).toMatchObject({
    venue: "text",
    subject: "Closed dicts",
    author: null,
    date: null,
    url: null,
  });
});

test("flags supply what it lacks, can be corrected, and are not lost by ingesting it bare", async () => {
  const url = "https://forum.example/t/closed/77";
  const { store } = await ingestFile(
    "A text.",
    checkHints({ url, author: "Ada Quil", date: "14 March 2022" }),
  );
  await ingestFile("A text.", { store, author: "Ada Quill" });
  const { messages } = await ingestFile("A text.", { store, name: "elsewhere.txt" });
  expect(messages).toMatchObject([{ url, author: "Ada Quill", date: "2022-03-14T00:00:00.000Z" }]);
  expect(findPermalink(store, "https://forum.example/t/77")?.threadId).toBe(messages[0]!.threadId);
});

test.each([
  { url: "javascript:alert(1)" },
  { date: "01/02/2022" },
  { author: "a@one.example" },
  { encoding: "runes" },
])("%j is wrong usage", (hints) => expect(() => checkHints(hints)).toThrow(`--${Object.keys(hints)[0]}`));

test("a Python file is one snippet, whatever its docstrings hold", async () => {
  const source = '"""Closed dicts.\n\nThis is prose, with a fence:\n```\n"""\n\n\nx: int = 1';
  const { messages } = await ingestFile(source, { name: "EXAMPLE.PY" });
  expect(messages[0]!.subject).toBe("Closed dicts.");
  expect(readThread(messages)[0]!.snippets.map(({ original }) => original)).toEqual([source]);
});

test.each([
  ['[quote="ada"]\nHi\n[/quote]', "markdown"],
  ["Try:\n\n```python\nx = 1\n```", "markdown"],
  ['{"a": 1} is a dict, and I want to type it.', "text"],
  ["From what I see, it works.\nDate: none", "text"],
  ["<p>Hello</p>", "html"],
])("%j is %s", async (content, format) => {
  expect(await readOne(content)).toMatchObject({ venue: "text", format, body: content });
});

test("a folder's clutter is passed over", async () => {
  const files = {
    "a.html": "<p>Hi</p>",
    "a_files/x.png": "\0\0",
    ".DS_Store": "\0",
    "typelore.db": "\0",
    "typelore.curation.yaml": "a: 1",
  };
  const { messages, warnings } = await ingestPaths([writeFiles(files)]);
  expect([messages.length, warnings]).toEqual([1, []]);
});
