import { expect, test } from "vitest";
import { toPlainMarkdown } from "../../../../ingest/sources/discourse/markup.ts";

const BASE = "https://forum.example";

test.each([
  [
    "It works^[mostly, see [this](https://a.example)].",
    "It works[^1].\n\n[^1]: mostly, see [this](https://a.example)",
  ],
  ["A^[of `list[int]`] b[^1]\n\n[^1]: Mine.", "A[^2] b[^1]\n\n[^1]: Mine.\n\n[^2]: of `list[int]`"],
  ['At [date=2025-03-01 time=14:30:00 timezone="Europe/Oslo"].', "At 2025-03-01 14:30 (Europe/Oslo)."],
  ["[date-range from=2025-03-01T09:00:00 to=2025-03-02]", "2025-03-01 09:00 to 2025-03-02"],
  ["[poll type=regular results=always]\n* Yes\n* No\n[/poll]\nVote.", "*(Poll)*\n\n* Yes\n* No\n\nVote."],
  ["[log.txt|attachment](upload://aB3.txt) (2 KB)", `[log.txt](${BASE}/uploads/short-url/aB3.txt) (2 KB)`],
])("%j", (raw, plain) => {
  expect(toPlainMarkdown(raw, BASE, "")).toBe(plain);
});

test.each([
  "`^[a-z]` and ``x ^[1]``",
  "```python\nre.compile('^[a-z]')\n\nrows[poll]\n```",
  "~~~\n^[a-z]",
  "- item\n  ```\n  ^[a-z]\n  ```",
  "Code:\n\n    x = y ^[1]\n    z = '[date=2025-01-01]'",
  "[code]^[a-z][/code]",
  String.raw`Escaped \^[note].`,
  "Index it as rows[poll] or read [poll](https://a.example).",
])("%j stays as it is", (raw) => {
  expect(toPlainMarkdown(raw, BASE, "")).toBe(raw);
});

test("the cooked text gives an image's address, and tells brackets that are no footnote", () => {
  const cooked = '<p>^[a-z] <img src="//cdn.example/1.png" alt="plot" data-base62-sha1="aB3"></p>';
  expect(toPlainMarkdown("^[a-z] ![plot|690x388](upload://aB3.png)", BASE, cooked)).toBe(
    "^[a-z] ![plot](https://cdn.example/1.png)",
  );
});
