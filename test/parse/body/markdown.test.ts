import { expect, it } from "vitest";
import { forumPost, outline, ownWords, splitLast } from "./split.ts";

const split = (body: string) => splitLast(forumPost(body));

it("nests quote tags, and credits each", () => {
  const blocks = split(
    '[quote="Bo Marsh, post:2, topic:7, username:bo"]\nAs in\n[quote="ada, post:1, topic:7"]Is it so?[/quote]\n> a manual\n[/quote]\nIt is.',
  );
  expect(blocks.map(({ depth, text, quotedAuthor, line }) => [depth, text, quotedAuthor, line])).toEqual([
    [1, "As in", "Bo Marsh", 2],
    [2, "Is it so?", "ada", 3],
    [2, "a manual", null, 4],
    [0, "It is.", null, 6],
  ]);
});

it("finds a short quotation in the post that its tag names", () => {
  const blocks = splitLast(
    forumPost("Why not?"),
    forumPost("Why not?"),
    forumPost('[quote="ada, post:1, topic:7"]\nWhy not?\n[/quote]'),
  );
  expect(blocks[0]!.origin).toEqual({ messageId: "m0", block: 0 });
});

it("leaves alone a tag in code, and one that is never closed", () => {
  expect(outline(split("```\n[quote]\n[/quote]\n```\n[quote]\nMine."))).toEqual([
    "other 0: [quote]\n[/quote]",
    "prose 0: [quote]\nMine.",
  ]);
});

it("ends a fence that a quotation cut short", () => {
  expect(outline(split("[quote]\n```python\nsize = 1\n[/quote]\nMine."))).toEqual([
    "python 1: size = 1",
    "prose 0: Mine.",
  ]);
});

it("takes code and quotations out of a list", () => {
  expect(
    outline(split("1. First:\n\n   ```py\n   size = 1\n   ```\n2. Second\n   > Theirs\n   > too")),
  ).toEqual(["prose 0: 1. First:", "python 0: size = 1", "prose 0: 2. Second", "prose 1: Theirs\ntoo"]);
});

it("keeps a table or a short list whole, and parts a long list", () => {
  const item = `- ${"word ".repeat(80)}end`;
  expect(ownWords(split("| a | b |\n|---|---|\n| 1 | 2 |\n\n- one\n\n- two"))).toEqual([
    "| a | b |\n|---|---|\n| 1 | 2 |",
    "- one\n\n- two",
  ]);
  expect(ownWords(split(`${item}\n${item}`))).toEqual([item, item]);
});

it("gives each paragraph the definitions that it needs to render", () => {
  expect(
    ownWords(split("See [the spec][Spec].\n\nIt is old.[^1]\n\n[spec]: https://example.org/\n[^1]: Very.")),
  ).toEqual(["See [the spec][Spec].\n\n[spec]: https://example.org/", "It is old.[^1]\n\n[^1]: Very."]);
});

it("finds code whose fence was forgotten", () => {
  const code = "class Box:\n    size: int\n\n    def area(self): ...\n# later\nbox = Box()";
  expect(outline(split(`Like so:\n\n${code}\n\nOr:\n\n>>> box.area()\n4`))).toEqual([
    "prose 0: Like so:",
    `python 0: ${code}`,
    "prose 0: Or:",
    "python 0: >>> box.area()\n4",
  ]);
});

it("numbers the lines of a post that is parsed in parts", () => {
  const blocks = split(Array.from({ length: 500 }, (_, index) => `Point number ${index}.`).join("\n\n"));
  expect(blocks).toHaveLength(500);
  expect(blocks.at(-1)).toMatchObject({ line: 999, text: "Point number 499." });
});

it("reads a mail in HTML as a mail", () => {
  const body =
    "<div>Try:</div><div>size = area(box)</div><div>On 3 May 2021, Ada Quill wrote:</div><blockquote>Is it so?</blockquote>";
  expect(outline(splitLast({ body, format: "html" }))).toEqual([
    "prose 0: Try:",
    "python 0: size = area(box)",
    "attribution 0: On 3 May 2021, Ada Quill wrote:",
    "prose 1: Is it so?",
  ]);
});

it("reads the HTML and BBCode that forums allow", () => {
  const body =
    "<!-- Describe the bug -->\n\n[code]\nsize = 1\n[/code]\n\n<pre><code>a = b &lt; c\n</code></pre>\n\n<blockquote>\n\nTheirs.\n\n</blockquote>\n\nMine.";
  expect(outline(split(body))).toEqual([
    "footer 0: <!-- Describe the bug -->",
    "python 0: size = 1",
    "python 0: a = b < c",
    "prose 1: Theirs.",
    "prose 0: Mine.",
  ]);
});

it("keeps an unmarked line in its quotation, unless the original lacks it", () => {
  const claim = "A closed dictionary should refuse every key that it does not name.";
  const reply = forumPost(`> ${claim}\nI think not.`);
  expect(ownWords(splitLast(reply))).toEqual([]);
  expect(ownWords(splitLast(forumPost(claim), reply))).toEqual(["I think not."]);
});
