import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { groupBlocks } from "../../site/models/quotes.ts";
import { diffHunks } from "../../site/render/diff.ts";
import { highlightLines } from "../../site/render/highlight.ts";
import { formatPeriod } from "../../site/render/names.ts";
import { plainTextHtml } from "../../site/render/plain-text.ts";
import { renderProposal } from "../../site/render/proposal-text.ts";
import { proseHtml } from "../../site/render/prose.ts";
import { TimeScale } from "../../site/render/timeline.ts";
import { elementsOf } from "../support/site-files.ts";

const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&quot;", '"')
    .replaceAll("&amp;", "&");
const squeezed = (text) => text.replace(/\s+/g, "");
const pieces = (...tokens) =>
  fc.array(fc.oneof(fc.constantFrom(...tokens), fc.string({ maxLength: 6 }))).map((parts) => parts.join(""));

describe("mail text", () => {
  test("wrapped lines are joined, and the author's own breaks are kept", () => {
    const wrapped = "This line was broken by a mail program at about the usual width, and\nit goes on here.";
    expect(textOf(plainTextHtml(`${wrapped}\n- one\n- two\nThanks,\nKim`))).toBe(
      `${wrapped.replace("\n", " ")}\n- one\n- two\nThanks,\nKim`,
    );
  });

  test("a table keeps its columns, and an underlined line is a heading", () => {
    expect(plainTextHtml("before    12 ms\nafter      9 ms")).toBe(
      '<pre class="aligned">before    12 ms\nafter      9 ms</pre>',
    );
    expect(plainTextHtml("Motivation\n==========")).toBe('<p class="subhead">Motivation</p>');
  });

  test("a link stops before punctuation, and only the proposals meant are linked", () => {
    const html = plainTextHtml("(see https://a.example/x?y=1&z=2). PEP 589, not PEP-438.", (number) =>
      number === 589 ? "/p/" : undefined,
    );
    expect(elementsOf(html).flatMap(({ attributes }) => attributes.href ?? [])).toEqual([
      "https://a.example/x?y=1&z=2",
      "/p/",
    ]);
  });

  test("no character is lost or added", () => {
    fc.assert(
      fc.property(pieces("\n", "\n\n", "`", "https://a.example/", "<b>", "PEP 1", "   ", "&amp;"), (text) => {
        expect(squeezed(textOf(plainTextHtml(text, () => "/p/")))).toBe(squeezed(text));
        expect(textOf(highlightLines(text).join("\n"))).toBe(text);
      }),
    );
  });
});

describe("a proposal's text", () => {
  const render = (body, examples = []) => renderProposal(body, examples, () => undefined).pieces;

  test("footnotes keep their place and number, even when nothing refers to them", () => {
    const [html] = render("See [2]_.\n\n.. [1] Unused.\n.. [2] Used.\n\nThe end.\n");
    expect(squeezed(textOf(html))).toBe("See[2].[1]Unused.[2]Used.Theend.");
    expect(html).toMatch(/href="#site-note-2"[^]*id="site-note-2"/);
  });

  test("an example stands at its code, or else after its playground link", () => {
    const url = "https://play.example/?code=abc";
    const examples = [
      { line: 1, playgroundUrl: url },
      { line: 5, playgroundUrl: `${url}def` },
    ];
    const shown = render(`Try \`it <${url}>\`_.\n\nOr::\n\n    x = 1\n\nThe end.\n`, examples);
    expect(shown.map((piece) => (typeof piece === "string" ? squeezed(textOf(piece)) : piece))).toEqual([
      "Tryit.",
      examples[0],
      "Or:",
      examples[1],
      "Theend.",
    ]);
  });
});

describe("Markdown", () => {
  const render = (text) => proseHtml({ text, markup: "markdown" });

  test("a definition or a footnote that stands alone is still shown", () => {
    expect(render("[spec]: https://a.example/spec")).toContain('href="https://a.example/spec"');
    expect(textOf(render("[^1]: An aside."))).toContain("An aside.");
  });

  test("it never yields a script, an image or a link that is not a web address", () => {
    fc.assert(
      fc.property(
        pieces(
          "[a](",
          "![a](",
          "javascript:x",
          "https://a.example",
          ")",
          "<script>",
          "<",
          ">",
          "\n",
          "`",
          "[a]: ",
        ),
        (text) => {
          for (const { name, attributes } of elementsOf(render(text))) {
            expect(["script", "img", "input"]).not.toContain(name);
            expect(attributes.href ?? "https://").toMatch(/^https?:\/\//);
          }
        },
      ),
    );
  });
});

test("quotations of two people are never folded under one name", () => {
  const block = (kind, depth, from) => ({
    kind,
    depth,
    text: "words",
    quotedAuthor: null,
    origin: from ? { messageId: from, block: 0 } : null,
  });
  const parts = groupBlocks([
    block("attribution", 0),
    block("prose", 2, "first"),
    block("prose", 1, "second"),
    block("prose", 1, "third"),
    block("prose", 0),
    block("signature", 0),
    block("footer", 0),
  ]);
  expect(parts.map((part) => [part.type, (part.blocks ?? [part.block]).map(({ index }) => index)])).toEqual([
    // The history within a traced quotation can be read further up the page.
    ["quote", [2]],
    ["quote", [3]],
    ["own", [4]],
    ["closing", [5, 6]],
  ]);
});

test("a diff names its section and marks the words that changed", () => {
  const text = (word) =>
    `Title\n\n\n\nSpecification\n=============\n\nOne.\nTwo.\nOther keys are typed with ${word} here.\n`;
  const [hunk] = diffHunks(text("dunder"), text("keyword"));
  expect(hunk.section).toBe("Specification");
  expect(hunk.runs.at(-1)).toEqual({
    kind: "edited",
    html: "Other keys are typed with <del>dunder</del><ins>keyword</ins> here.\n",
  });
});

test("the months that a source lacks are gaps on the timeline", () => {
  const scale = new TimeScale(["2020-03-01", "2020-11-30"]);
  const gaps = scale.gaps(["2019-12", "2020-01", "2020-02", "2020-06"]);
  expect(gaps.map(({ x }) => x)).toEqual([scale.x("2020-03"), scale.x("2020-07")]);
  expect(gaps[0].x + gaps[0].width).toBeCloseTo(scale.x("2020-06"));
});

test.each([
  ["2017-11-01", "2017-11-01", "1 Nov 2017"],
  ["2017-11-01", "2017-11-20", "1–20 Nov 2017"],
  ["2017-11-28", "2017-12-01", "28 Nov – 1 Dec 2017"],
  ["2017-12-28", "2018-01-02", "28 Dec 2017 – 2 Jan 2018"],
  [null, null, "Undated"],
])("the period from %s to %s", (first, last, text) => expect(formatPeriod(first, last)).toBe(text));
