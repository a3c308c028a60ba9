import fc from "fast-check";
import type { Nodes } from "mdast";
import { describe, expect, it } from "vitest";
import { parseRstInline } from "../../../src/parse/rst/inline.ts";
import { parseRst } from "../../../src/parse/rst/parse.ts";
import { plainText } from "../../../src/parse/rst/plain-text.ts";

const walk = (node: Nodes): Nodes[] => [node, ...("children" in node ? node.children.flatMap(walk) : [])];
const links = (text: string) =>
  walk(parseRst(text)).flatMap((node) => (node.type === "link" ? [[plainText(node), node.url]] : []));

describe("roles", () => {
  it.each([
    [":class:`~lamps.Wick`", "inlineCode", "Wick"],
    [":py:class:`!lamps.Wick`", "inlineCode", "lamps.Wick"],
    [":func:`~lamps.trim`", "inlineCode", "trim()"],
    [":external+py3.13:data:`the wick <lamps.Wick>`", "inlineCode", "the wick"],
    [":term:`typing:structural`", "text", "structural"],
    [":ref:`elsewhere <typing:lamps>`", "text", "elsewhere"],
    ["`a title`", "emphasis", "a title"],
    ["`8`:pep:", "link", "PEP 8"],
  ])("reads %s", (source, type, words) => {
    expect(parseRstInline(source).map((node) => [node.type, plainText(node)])).toEqual([[type, words]]);
  });

  it("reads a header's links, and leaves a reference that leads nowhere as text", () => {
    expect(parseRstInline("`04-Mar-2022 <https://a.example/t/1>`__, lost_ [1]_")).toMatchObject([
      { type: "link", url: "https://a.example/t/1" },
      ...[", ", "lost", " ", "[1]"].map((value) => ({ type: "text", value })),
    ]);
  });
});

it("leads internal references to headings and labelled blocks", () => {
  const text =
    ":ref:`care`, `Wick Care`_, `this <spot_>`__\n\n.. _care:\n\nWick Care\n=========\n\n.. _spot:\n\nHere.";
  expect(links(text)).toEqual([
    ["Wick Care", "#wick-care"],
    ["Wick Care", "#wick-care"],
    ["this", "#spot"],
  ]);
  expect(parseRst(text).children.map((node) => node.data?.id)).toEqual([undefined, "wick-care", "spot"]);
});

it("gives up on targets that lead to each other", () => {
  expect(links("a_\n\n.. _a: b_\n.. _b: a_")).toEqual([]);
});

it("counts lines from the top of the file, whatever its line ends", () => {
  const text = "\uFEFFPEP: 1\r\nTitle: T\r\n\r\nText::\r\n\r\n   x = 1\r\n   y = 2\r\n";
  expect(parseRst(text).children).toMatchObject([
    { type: "paragraph", position: { start: { line: 4 } } },
    { type: "code", value: "x = 1\ny = 2", position: { start: { line: 6 }, end: { line: 7 } } },
  ]);
});

it("keeps the code of a directive that lacks its blank line", () => {
  expect(parseRst(".. code-block:: python\n   x = 1").children).toMatchObject([
    { lang: "python", value: "x = 1" },
  ]);
});

describe("malformed input", () => {
  const pieces = [
    ...[
      "\n",
      "\n\n",
      "\n   ",
      " ",
      "   ",
      "\t",
      "word",
      "\\",
      "`",
      "``",
      "*",
      "**",
      "_",
      "__",
      "|",
      "<a>",
      "::",
      "\0",
    ],
    ...[
      "* ",
      "1. ",
      ".. ",
      ".. _a:",
      "__ ",
      "a_",
      "[#]_",
      ".. [#] ",
      ":f: ",
      ":pep:`",
      ">>> ",
      "| ",
      "====",
      "----",
    ],
    ...[
      "+--+--+",
      "|  |  |",
      "== ==",
      ".. note::",
      ".. code::",
      ".. list-table::",
      ".. |a| replace:: ",
      "|a|",
    ],
  ];
  it("never throws, leaves no reference pending, and keeps lines in order", () => {
    const texts = fc
      .array(fc.constantFrom(...pieces), { maxLength: 60, size: "max" })
      .map((parts) => parts.join(""));
    fc.assert(
      fc.property(texts, (text) => {
        const root = parseRst(text);
        expect(walk(root).filter((node) => node.data?.pending)).toEqual([]);
        const starts = root.children.map((node) => node.position!.start.line);
        expect(starts).toEqual(starts.toSorted((a, b) => a - b));
        expect(Math.max(0, ...starts)).toBeLessThanOrEqual(text.split("\n").length);
      }),
      { numRuns: 3000 },
    );
  });

  it("keeps what is nested too deep as literal text", () => {
    const codes = walk(parseRst(`${"* ".repeat(20_000)}end`)).filter((node) => node.type === "code");
    expect(codes.map((node) => node.value.slice(-5))).toEqual(["* end"]);
  });
});
