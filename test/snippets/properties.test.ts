import fc from "fast-check";
import { expect, test } from "vitest";
import { trials } from "../support/quick.ts";
import { isValidPython } from "../../src/parse/python/syntax.ts";
import { readReport } from "../../src/snippets/read-report.ts";
import { restore } from "../../src/snippets/restore/restore.ts";
import { completeProgram } from "../../src/snippets/runnable.ts";
import { HOSTILE } from "./hostile.ts";
import { lastSnippetOf, snippetsOf } from "./posts.ts";

const SIMPLE = [
  "x = 1",
  "u: A | None",
  "u: int = ...",
  "f(...)",
  "f(a)",
  "reveal_type(u)",
  "return u",
  "pass",
  "...",
  "List[T]",
  's = "“curly” ? at (a)b\u00a0"',
  'd = {\n    "k": ...,  # OK\n}',
  '"""\n>>> 1\n1\n"""',
  "import os; os.sep",
  "y = 1 + \\\n    2",
];
const HEADERS = [
  "def f(self, u: int | str):",
  "class A(B):",
  "if u is None:",
  "for a in u:",
  "@final\nclass A:",
  "async def g() -> T:",
];
const COMMENTS = [
  "",
  "",
  "  # OK",
  "  # error: see f(x)",
  "  # type is int",
  " # type: List[int]",
  "  # isn't ?? at all",
];

const indent = (text: string) => text.replace(/^/gm, "    ");
const comment = fc.constantFrom(...COMMENTS);
const simple = fc.tuple(fc.constantFrom(...SIMPLE), comment).map((parts) => parts.join(""));
const { suite: validCode } = fc.letrec<{ suite: string; statement: string }>((tie) => ({
  suite: fc
    .array(tie("statement"), { minLength: 1, maxLength: 4 })
    .map((statements) => statements.join("\n")),
  statement: fc.oneof(
    { maxDepth: 3 },
    simple,
    fc.tuple(fc.constantFrom(...HEADERS), simple).map((parts) => parts.join(" ")),
    fc
      .tuple(fc.constantFrom(...HEADERS), comment, tie("suite"))
      .map(([header, note, body]) => `${header}${note}\n${indent(body)}`),
  ),
}));

const PIECES = [
  ...SIMPLE,
  ...HEADERS,
  ...COMMENTS,
  ..."\n \n ( ) [ ] { } : , ' \" # @ ? \\ = >>> else lambda match case from type".split(" "),
  " ",
  "    ",
  "\t",
  "\r",
];
const anyText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 25 })
  .map((pieces) => `x${pieces.join("")}`);

test("restoring valid code leaves it as it was", () => {
  fc.assert(
    fc.property(validCode, (code) => {
      expect(restore(code)).toMatchObject({ code, repairs: [], problem: null });
    }),
    { numRuns: trials(300) },
  );
});

test("the program made of valid code is valid, and has each of its lines in order", () => {
  fc.assert(
    fc.property(validCode, validCode, (earlier, code) => {
      const snippet = lastSnippetOf(earlier, code);
      expect(
        [snippet.program.source, completeProgram(snippet), snippet.setup].filter(
          (text) => !isValidPython(text),
        ),
      ).toEqual([]);
      const lines = new Set(snippet.program.codeLines.filter((line) => line !== null));
      expect([...lines]).toEqual(code.split("\n").map((_, index) => index + 1));
    }),
    { numRuns: trials(300) },
  );
});

test("giving back line breaks loses none of the text", () => {
  fc.assert(
    fc.property(validCode, (code) => {
      const restored = restore(code.replace(/\s+/g, " "));
      fc.pre(restored.repairs.every(({ kind }) => kind === "line-breaks" || kind === "ambiguous"));
      expect(restored.code.replace(/[\s\\]/g, "")).toBe(code.replace(/[\s\\]/g, ""));
    }),
    { numRuns: trials(200) },
  );
});

test("any text makes a snippet, and any report on it stays within its lines", () => {
  fc.assert(
    fc.property(anyText, anyText, (earlier, text) => {
      const snippet = lastSnippetOf(earlier, text);
      const diagnostics = snippet.program.source
        .split("\n")
        .map(
          (_, index) =>
            ({ line: index + 1, severity: "error", rule: null, message: "No", cause: "other" }) as const,
        );
      const reading = readReport(snippet, { failure: null, diagnostics, reveals: [] });
      const lines = [...reading.diagnostics, ...snippet.claims].map(({ line }) => line);
      expect(lines.filter((line) => line < 1 || line > snippet.code.split("\n").length)).toEqual([]);
      expect(reading.verdict).not.toBe("clean");
    }),
    { numRuns: trials(400) },
  );
});

test.each(Object.entries(HOSTILE))("restoration ends on %s", (_, text) => {
  expect(snippetsOf(text, "C900, x, f").map(({ original }) => original.length)).toEqual([text.length, 10]);
});
