import { describe, expect, it } from "vitest";
import type { Passage } from "../../db/model/history.ts";
import type { Message } from "../../db/model/records.ts";
import { isValidPython } from "../../src/parse/python/syntax.ts";
import { citePassage, type CitedResult, type Source } from "../../src/rationale/citable.ts";
import { draftOf } from "../../src/rationale/draft.ts";
import { titleCase } from "../../src/rationale/gather/title-case.ts";
import { foldCode } from "../../src/rationale/render/fold-code.ts";
import { renderCitation, renderDraft } from "../../src/rationale/render/render.ts";
import { example, passage, source } from "./citations.ts";

const opening = (changes: Partial<Source>) =>
  renderCitation(passage("Words.", { confirmed: true, source: source(changes) }), "md").split("\n")[0];

describe("a citation", () => {
  it("gives no stance that nobody confirmed, and links to the very post", () => {
    expect(renderCitation(passage("Pass **kwargs to name_ or `x`, as in __init__."), "rst")).toBe(
      [
        "From `Ada Invented, 04-Mar-2022 <https://forum.example/t/7/2>`__:",
        "    Pass \\*\\*kwargs to name\\_ or \\`x\\`, as in __init__.\n",
      ].join("\n\n"),
    );
  });

  it.each([
    [{ date: null }, "[Ada Invented](https://forum.example/t/7/2)"],
    [{ author: null }, "[“Sealed lanterns”, 04-Mar-2022](https://forum.example/t/7/2)"],
    [{ author: null, date: null, url: null }, "“Sealed lanterns”"],
    [{ url: "javascript:alert(1)", date: null }, "Ada Invented"],
    [{ url: null, date: null, invented: true }, "Ada Invented, “Sealed lanterns” (from an invented sample)"],
  ])("leaves out what is unknown: %j", (changes, credit) => {
    expect(opening(changes)).toBe(`Against, from ${credit}:`);
  });

  const message = {
    id: "m",
    threadId: "t",
    subject: "Wicks",
    author: "The Quoter",
    date: "2022-03-04T10:00:00Z",
    invented: false,
    url: "https://lists.example/archives/list/lamps@lists.example/message/A/",
  } as Message;
  const cite = (changes: Partial<Passage>) =>
    citePassage(
      { id: "p", quote: "Words.", markup: "plain", stance: "for", confirmed: true, ...changes } as Passage,
      message,
    );

  it.each([
    ["Bo Invented", "Bo Invented"],
    [null, "an earlier post"],
  ])("never credits the quoter, or their date (%s)", (author, name) => {
    expect(renderCitation(cite({ quoted: true, author }), "md")).toBe(
      `In favour, from ${name}, as quoted in [“Wicks”](${message.url}):\n\n> Words.\n`,
    );
  });

  it("gives Markdown as it reads, and mail as it was typed", () => {
    const quote = "A *very*[^1] [long](https://a.example) `wick`s \\_ &amp; ~~oil~~";
    expect(renderCitation(cite({ quote, markup: "markdown" }), "rst")).toContain(
      "    A very `long <https://a.example>`__ ``wick``\\ s \\_ & ~~oil~~\n",
    );
    expect(cite({ quote }).quotation).toEqual([{ kind: "words", spans: [{ text: quote }] }]);
  });

  it("holds no email address that Markdown had disguised", () => {
    const cited = cite({
      quote: "Ask ada&#64;lamps.example or bo\\@lamps.example.",
      markup: "markdown",
    });
    expect(JSON.stringify(cited.quotation)).not.toContain("@");
    expect(renderCitation(cited, "rst")).toContain("Ask [address] or [address].");
  });
});

describe("an example", () => {
  const result = (changes: Partial<CitedResult>): CitedResult => ({
    checker: "pyright",
    version: "1.1.414",
    era: "now",
    verdict: "clean",
    reason: null,
    errors: [],
    reveals: [],
    ...changes,
  });

  it("says what each checker and version said, and never calls a crash clean", () => {
    const results = [
      result({}),
      result({ checker: "mypy", version: "1.19" }),
      result({
        version: "1.1.229",
        era: "then",
        verdict: "errors",
        errors: [{ line: 1, message: "Not an int" }],
      }),
      result({ checker: "ty", version: "0.1", verdict: "failed", reason: "It crashed." }),
    ];
    expect(renderCitation(example({ results }), "md").split("\n").slice(-4, -1)).toEqual([
      "- Pyright 1.1.414, mypy 1.19: no errors.",
      "- Pyright 1.1.229 (current when posted): 1 error. Line 1: “Not an int”.",
      "- ty 0.1: no verdict, as the checker did not finish.",
    ]);
  });

  it("is folded to 79 columns, says so, and keeps errors on their lines", () => {
    const code = `trim(wick)  # ${"a long remark ".repeat(7)}\nlight(${'"a, # b", '.repeat(9)}0)`;
    const results = [result({ verdict: "errors", errors: [{ line: 2, message: "No" }] })];
    const rst = renderCitation(example({ code, results }), "rst");
    expect(rst.split("\n").filter((line) => line.length > 79)).toEqual([]);
    expect(rst.replace(/\s+/g, " ")).toMatch(/with long lines folded:: .* Line 4: “No”/);
    const { text } = foldCode(code, 75);
    expect([isValidPython(text), text.split("\n")[3]]).toEqual([
      true,
      expect.stringMatching(/^light\("a, # b"/),
    ]);
  });

  it.each([`x = f(1)  # type: ignore ${"x".repeat(70)}`, `"""\n${"(a, b) ".repeat(14)}\n"""`])(
    "is left long where folding would change it: %j",
    (code) => {
      expect(foldCode(code, 75).text).toBe(code);
      expect(renderCitation(example({ code }), "rst")).toContain("Note: Shorten the example's lines");
    },
  );
});

it("writes headings, the author's text and Post-History as PEP 12 has them", () => {
  const sections = [
    { heading: "Rejected Ideas", level: 1 as const, items: [] },
    {
      heading: titleCase("using `dict` with a key_name in mypy-style."),
      level: 2 as const,
      items: [{ kind: "text" as const, text: "See PEP 8 on `x`." }],
    },
  ];
  const postings = [
    { date: "2022-03-04", url: "https://forum.example/t/7" },
    { date: "2023-01-09", url: null },
  ];
  expect(renderDraft(draftOf(sections, postings), "rst").split("\n").slice(3)).toEqual([
    "Post-History: `04-Mar-2022 <https://forum.example/t/7>`__,",
    "              09-Jan-2023",
    ...["", "", "Rejected Ideas", "==============", "", ""],
    "Using ``dict`` with a key_name in Mypy-style",
    "--------------------------------------------",
    ...["", "See :pep:`8` on ``x``.", ""],
  ]);
});
