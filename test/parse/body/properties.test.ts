import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { trials } from "../../support/quick.ts";
import { MAX_LINE_LENGTH, MAX_MARKDOWN_LINES, MAX_QUOTE_DEPTH } from "../../../src/parse/body/limits.ts";
import { forumPost, outline, splitLast, splitPosts } from "./split.ts";

const MARKS = ["", "", "", "> ", ">> ", ">>> ", " > > ", "| ", "    ", "\t", "- ", "1. ", "? ? ", "# "];
/** Each § becomes a word that occurs once in the thread. No fence has one for its label. */
const LINES = [
  ...[
    "",
    "",
    "§",
    "§ § § § § § § §.",
    "the same eight words come up time and again",
    "§:",
    "§ says:",
    '"§ §"',
    "§ ".repeat(90),
  ],
  ...[
    "def §(§):",
    "§ = §(",
    ")",
    "class §: ...",
    '"""§',
    "... §",
    "§(§);",
    "if (§) {",
    "}",
    "$ §",
    "+§ = 1",
    "@@ -1 +1 @@ §",
  ],
  ...[
    "```",
    "```python",
    "~~~",
    "§ ```python § = 1",
    "§ ``` §",
    "[quote]",
    '[quote="ada, post:1"] §',
    "§ [/quote] §",
  ],
  ...[
    "On 3 May 2021, § wrote:",
    "From: §",
    "Subject: §",
    "-----Original Message-----",
    "-- ",
    "Cheers,",
    "_".repeat(40),
    "§ mailing list",
  ],
  ...[
    "[a]: §",
    "§ [a] [^1]",
    "[^1]: §",
    "| § | § |",
    "|---|---|",
    "===",
    "<div>§",
    "Traceback (most recent call last):",
    "a.py:1: error: §",
    "<pre>§",
    "<blockquote>§",
    "§ </blockquote>",
    "[code]",
    "<!-- § -->",
  ],
  ...[
    "§ wrote: > § one two three four five six > > § one two three four five six. § ".repeat(3),
    `${"§ ".repeat(40)}so: class A: § Then it goes on §`,
  ],
];
const line = fc.tuple(fc.constantFrom(...MARKS), fc.constantFrom(...MARKS), fc.constantFrom(...LINES));
const body = fc
  .array(line, { maxLength: 25, size: "max" })
  .map((lines) => lines.map((parts) => parts.join("")).join("\n"));
const RUNS = { seed: 3, numRuns: trials(Number(process.env.FUZZ_RUNS ?? 300)) };

const wordsOf = (text: string) => text.match(/w\d+x/g) ?? [];

describe.each(["text", "markdown"] as const)("blocks of %s", (format) => {
  it("cover the body, with no text lost", () => {
    fc.assert(
      fc.property(body, body, (...patterns) => {
        let count = 0;
        const [first = "", second = ""] = patterns.map((pattern) =>
          pattern.replaceAll("§", () => `w${count++}x`),
        );
        const bodies = [first, `${second}\n${first}`];
        splitPosts(...bodies.map((text) => ({ body: text, format }))).forEach((blocks, index) => {
          const kept = wordsOf(blocks.map(({ text }) => text).join("\n"));
          const written = wordsOf(bodies[index]!);
          // In Markdown a definition moves to the paragraphs that use it.
          if (format === "text") expect(kept).toEqual(written);
          else expect(new Set(kept)).toEqual(new Set(written));
        });
      }),
      RUNS,
    );
  });

  it("are well formed for any input", () => {
    const noise = fc.oneof(
      body,
      fc.string({ unit: "binary" }),
      fc.string({ unit: fc.constantFrom(..."> `\n\r\t\0[]()\"'#:a=-|"), size: "medium" }),
    );
    fc.assert(
      fc.property(noise, noise, fc.constantFrom("mail", "text"), (first, second, venue) => {
        const thread = splitPosts(
          { body: first, format, venue },
          { body: `${first}\n${second}`, format, venue },
        );
        for (const blocks of thread) {
          expect(blocks.map(({ line }) => line)).toEqual(
            blocks.map(({ line }) => line).sort((a, b) => a - b),
          );
          for (const { kind, text, depth, language, origin, quotedAuthor } of blocks) {
            expect(text.trim()).not.toBe("");
            expect(language !== null).toBe(kind === "code" || kind === "output");
            if (depth === 0) expect([origin, quotedAuthor]).toEqual([null, null]);
            if (origin) expect(thread[Number(origin.messageId.slice(1))]![origin.block]!.depth).toBe(0);
          }
        }
      }),
      RUNS,
    );
  });
});

describe("past a limit", () => {
  it.each(["text", "markdown"] as const)("the deepest marks of %s stay in the text", (format) => {
    const blocks = splitLast({ body: `${"> ".repeat(MAX_QUOTE_DEPTH + 2)}Deep.`, format });
    expect(outline(blocks)).toEqual([`prose ${MAX_QUOTE_DEPTH}: > > Deep.`]);
  });

  it("a line is kept, but not tried as code", () => {
    const line = `sizes = [${"1,".repeat(MAX_LINE_LENGTH)}]`;
    expect(outline(splitLast(line))).toEqual([`prose 0: ${line}`]);
  });

  it("Markdown is read as text", () => {
    const blocks = splitLast(
      forumPost(`> Theirs.${"\n".repeat(MAX_MARKDOWN_LINES)}\`\`\`\nsize = 1\n\`\`\``),
    );
    expect(outline(blocks)).toEqual(["prose 1: Theirs.", "python 0: size = 1"]);
  });
});
