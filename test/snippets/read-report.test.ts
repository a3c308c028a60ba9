import { expect, test } from "vitest";
import type { Cause } from "../../db/model/results.ts";
import type { SettingsGap, Snippet } from "../../db/model/snippets.ts";
import { readReport } from "../../src/snippets/read-report.ts";
import { lastSnippetOf } from "./posts.ts";

/** Reads a report of errors on the program's lines that hold these words. */
function read(snippet: Snippet, ...errors: [words: string, message: string, cause?: Cause][]) {
  const lines = snippet.program.source.split("\n");
  const diagnostics = errors.map(([words, message, cause = "other"]) => {
    const line = lines.findIndex((text) => text.includes(words)) + 1;
    return { line, severity: "error" as const, rule: null, message, cause };
  });
  return readReport(snippet, { failure: null, diagnostics, reveals: [] }, "mypy");
}

test("a checker that gave no answer settles nothing", () => {
  const report = { failure: "It crashed.", diagnostics: [], reveals: [] };
  expect(readReport(lastSnippetOf("x: int = 1  # OK"), report)).toMatchObject({
    verdict: "failed",
    reason: "It crashed.",
    outcomes: ["unknown"],
  });
});

test("an import that an old release lacks makes unknown only what depends on it", () => {
  const snippet = lastSnippetOf("x: ReadOnly[int] = ''  # error\ny: int = ''  # error");
  expect(
    read(snippet, ["import ReadOnly", "Module has no attribute 'ReadOnly'"], ["y:", "Bad"]),
  ).toMatchObject({
    verdict: "errors",
    diagnostics: [{ line: 2, message: "Bad" }],
    outcomes: ["unknown", "holds"],
  });
});

test("an undefined name makes it incomplete even if the checker never looked at it", () => {
  expect(read(lastSnippetOf("x: Annotated[int, Range(1)] = 1"))).toMatchObject({
    verdict: "incomplete",
    reason: "Not defined: Range.",
  });
});

test("an error that comes from an idiom is not shown, and settles nothing", () => {
  const snippet = lastSnippetOf("def f() -> int: ...  # error");
  expect(read(snippet, ["def f", "Missing return statement", "empty-body"])).toMatchObject({
    verdict: "clean",
    diagnostics: [],
    outcomes: ["unknown"],
  });
});

test.each(['"send" is not a known attribute of module "socket"', 'Name "socket.send" is not defined'])(
  "a module that was only guessed is not held against the author: %s",
  (message) => {
    expect(read(lastSnippetOf("socket.send(b'')"), ["send", message]).verdict).toBe("incomplete");
  },
);

test("messages use the author's names", () => {
  const snippet = lastSnippetOf("class A: ...\nclass A: ...\nA().x");
  expect(read(snippet, ["().x", '"A__2" has no x']).diagnostics).toMatchObject([
    { line: 3, message: '"A" has no x' },
  ]);
});

test("a fault in a class may be reported on its header or on the member", () => {
  const onHeader = lastSnippetOf("class B(dict):  # error\n    x: int");
  const onMember = lastSnippetOf("class B(dict):\n    x: int  # error");
  expect(
    [read(onHeader, ["x: int", "No"]), read(onMember, ["class B", "No"])].flatMap(({ outcomes }) => outcomes),
  ).toEqual(["holds", "holds"]);
});

test("an error that rests on a distant foo is not the author's", () => {
  const snippet = lastSnippetOf("def foo(x): ...", "def foo(): ...", "a = 1", "b = 1", "c = 1", "foo(1)");
  expect(read(snippet, ["foo(1)", "Too many arguments"])).toMatchObject({
    verdict: "incomplete",
    reason: expect.stringContaining("distant"),
  });
});

test("syntax that is newer than the checker is told from syntax that is not Python", () => {
  expect(read(lastSnippetOf("type X = int"), ["type X", "invalid syntax", "syntax"])).toMatchObject({
    verdict: "syntax",
    reason: "This checker does not accept the syntax of line 1.",
  });
});

test("in code with no types, a bare OK may be about running it", () => {
  expect(read(lastSnippetOf("len(1)  # OK"), ["len", "No"]).outcomes).toEqual(["unknown"]);
  expect(read(lastSnippetOf("len(1)  # passes type check"), ["len", "No"]).outcomes).toEqual(["fails"]);
});

test("a claim about one checker is judged for it alone, whatever is claimed of another", () => {
  const snippet = lastSnippetOf("x: int = ''  # mypy: OK, pyright: error");
  expect(read(snippet, ["x:", "No"]).outcomes).toEqual(["fails", "unknown"]);
});

test("silence about code after an exit settles nothing", () => {
  expect(read(lastSnippetOf("raise KeyError\nx: int = ''  # error")).outcomes).toEqual(["unknown"]);
});

const PLUG_IN = { checker: "mypy", name: "plugins", value: "x", section: null, block: 0 };

test("a claim cannot fail for want of the author's setting, or by one of Typelore's own", () => {
  const outcomeOf = (code: string, errorLines: number[], gap: Partial<SettingsGap>) => {
    const diagnostics = errorLines.map(
      (line) => ({ line, severity: "error", rule: null, message: "Bad", cause: "other" }) as const,
    );
    const report = { failure: null, diagnostics, reveals: [] };
    return readReport(lastSnippetOf(code), report, "mypy", { unapplied: [], own: [], ...gap }).outcomes;
  };
  const [typed, untyped] = [
    "size: int = 1  # error in mypy",
    'def coil(rope):\n    size: int = "x"  # OK in mypy',
  ];
  expect(outcomeOf(typed, [], {})).toEqual(["fails"]);
  expect(outcomeOf(typed, [], { unapplied: [PLUG_IN] })).toEqual(["unknown"]);
  expect(outcomeOf(untyped, [2], {})).toEqual(["fails"]);
  expect(outcomeOf(untyped, [2], { own: ["untyped-functions"] })).toEqual(["unknown"]);
});
