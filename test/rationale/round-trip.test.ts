import fc from "fast-check";
import { remark } from "remark";
import remarkGfm from "remark-gfm";
import { describe, expect, it } from "vitest";
import { draftOf } from "../../src/rationale/draft.ts";
import { partText, quotePlainText, wordsPart } from "../../src/rationale/quotation.ts";
import { quoteMarkdown } from "../../src/rationale/quote-tree.ts";
import { leaves } from "../../src/history/ideas/profile.ts";
import { renderCitation, renderDraft } from "../../src/rationale/render/render.ts";
import { plainText } from "../../src/parse/rst/plain-text.ts";
import { readWithDocutils, sphinxLint } from "../support/docutils.ts";
import { lacksPython } from "../support/python.ts";
import { passage, source } from "./citations.ts";

const RUNS = 600;

const MARKUP = [
  ..."\\`*_|:-=+#>[]()<{}\"'~!&$@./^“”—•é漢😀",
  ...[
    "**kwargs",
    "name_",
    "name__",
    "__init__",
    "``",
    "```",
    "::",
    "..",
    ">>>",
    "--",
    "====",
    "~~",
    "[1]_",
    "[^1]",
  ],
  ...[
    ".. note::",
    ":pep:`8`",
    ":role:",
    "|sub|",
    "1.",
    "(a)",
    "iv)",
    "#.",
    "&amp;",
    "<b>",
    "<!--",
    "-->",
    "[quote]",
  ],
  ...[
    "https://a.example/b_",
    "www.a.example",
    "javascript:go(1)",
    "data:x",
    "T@f",
    "well-",
    "word",
    "a",
    "x".repeat(70),
    "=".repeat(70),
  ],
];
const piece = fc.oneof(
  { weight: 10, arbitrary: fc.constantFrom(...MARKUP) },
  { weight: 6, arbitrary: fc.constantFrom(" ", " ", " ", "\n", "\n\n", "\t") },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 3 }) },
);
const text = (maxLength: number) =>
  fc.array(piece, { minLength: 1, maxLength, size: "max" }).map((pieces) => pieces.join(""));
const quotation = fc
  .oneof(
    text(4).map(quotePlainText),
    text(60).map(quotePlainText),
    fc.array(fc.record({ text: text(5), code: fc.boolean() }), { maxLength: 12 }).map(wordsPart),
  )
  .filter((parts) => parts.length > 0);

const quotations = fc.sample(quotation, RUNS);
const squeeze = (words: string) => words.replace(/\s+/g, " ");
const tooLong = (rst: string) =>
  rst.split("\n").filter((line) => [...line].length > 79 && !line.includes("://"));

describe("any quoted text", () => {
  it("loses nothing but white space when it is quoted", () => {
    const printable = text(60).filter((words) => !/[^\P{Cc}\n\t]|@|\(a\)/u.test(words));
    fc.assert(
      fc.property(printable, (words) => {
        expect(quotePlainText(words).map(partText).join(" ")).toBe(squeeze(words).trim());
      }),
    );
  });

  it("comes out of remark as the same text", () => {
    for (const parts of quotations) {
      const written = renderCitation(passage(parts, { confirmed: true }), "md");
      const [, quote, ...rest] = remark().use(remarkGfm).parse(written).children;
      const read =
        quote?.type === "blockquote" && quote.children.map((child) => `${child.type} ${plainText(child)}`);
      expect([read, rest], written).toEqual([parts.map((part) => `paragraph ${partText(part)}`), []]);
    }
  });

  it.skipIf(lacksPython())(
    "comes out of docutils as the same text, within 79 columns, with no warning and no link but to the web",
    async () => {
      const texts = quotations.map((parts) => renderCitation(passage(parts), "rst"));
      const readings = await readWithDocutils(texts);
      readings.forEach(({ warnings, quotes, paragraphs, links }, index) => {
        expect(
          links.filter((url) => !/^https?:/.test(url)),
          texts[index],
        ).toEqual([]);
        const wanted = quotations[index]!.map(partText);
        expect([warnings, quotes.length, paragraphs.slice(1).map(squeeze)], texts[index]).toEqual([
          "",
          1,
          wanted,
        ]);
      });
      expect(texts.flatMap(tooLong)).toEqual([]);
      expect(await sphinxLint(texts)).toBe("");
    },
  );
});

it.skipIf(lacksPython())("links only to the web, whatever a post or an edited draft links to", async () => {
  const words =
    "See [this](javascript:go(1)), <JavaScript:go(2)>, vbscript:go, view-source:x, mailto:a and [that](https://a.example/).";
  const edited = wordsPart([{ text: "here", url: "javascript:go(3)" }]);
  const cited = passage(
    [...quoteMarkdown(words), ...quotePlainText(words.replace(/ and .*/, "")), ...edited],
    { source: source({ url: null }) },
  );
  const [reading] = await readWithDocutils([renderCitation(cited, "rst")]);
  const fromRemark = leaves([remark().use(remarkGfm).parse(renderCitation(cited, "md"))], "link");
  expect([reading.links, fromRemark.map(({ url }) => url)]).toEqual([
    ["https://a.example/"],
    ["https://a.example/"],
  ]);
});

it.skipIf(lacksPython())("keeps any heading, name, subject and note from becoming markup", async () => {
  const texts = fc
    .sample(fc.tuple(text(12), text(8), text(8), text(20)), RUNS / 3)
    .map(([heading, author, title, note]) => {
      const cited = { kind: "message" as const, source: source({ author, title }), quotation: [] };
      return renderDraft(
        draftOf([{ heading, level: 1, items: [{ kind: "todo", text: note }, cited] }]),
        "rst",
      );
    });
  (await readWithDocutils(texts)).forEach(({ warnings, sections, paragraphs, links }, index) => {
    expect([warnings, sections.length, paragraphs.length, links.at(-1)], texts[index]).toEqual([
      "",
      1,
      1,
      source().url,
    ]);
  });
  expect(texts.flatMap(tooLong)).toEqual([]);
});
