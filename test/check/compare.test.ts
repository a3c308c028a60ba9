import { expect, test } from "vitest";
import type { Result } from "../../db/model/results.ts";
import type { Claim, Program } from "../../db/model/snippets.ts";
import { compareResults } from "../../src/check/compare.ts";
import { findDisagreement } from "../../src/check/disagreement.ts";

const CODE = "a = 1\nb = 2\nc = 3\nd = {\n  1: 2,\n}";

const SNIPPET = {
  code: CODE,
  program: { settings: [], adaptedLines: [], syntaxError: null } as unknown as Program,
};

const result = (fields: Partial<Result> = {}): Result => ({
  ...{ checker: "pyright", version: "1", settings: "", era: "now", verdict: "clean", reason: null },
  ...{ diagnostics: [], reveals: [], outcomes: [] },
  ...fields,
});
const errorsOn = (message: string, ...lines: number[]) =>
  result({
    verdict: "errors",
    diagnostics: lines.map((line) => ({ line, severity: "error", rule: null, message })),
  });
const revealing = (type: string) => result({ reveals: [{ line: 1, expression: "u", type }] });
const warning = result({ diagnostics: [{ line: 1, severity: "warning", rule: null, message: "unused" }] });

test.each([
  ["other words, and two errors on a line", errorsOn("bad", 2, 2), errorsOn("wrong", 2), false],
  ["errors on other lines", errorsOn("bad", 2), errorsOn("bad", 3), true],
  ["an error and none", errorsOn("bad", 2), result(), true],
  ["a warning and none", warning, result(), false],
  ["two spellings of a union", revealing("Union[A, B]"), revealing("B | A"), false],
  ["a narrower type", revealing("A | B"), revealing("A"), true],
  ["two lines of one statement", errorsOn("bad", 4), errorsOn("bad", 5), false],
  [
    "ty's refinements",
    revealing("A | B"),
    revealing("(A & ~Top[list[int]]) | (B & <TypedDict with items 'x'>)"),
    false,
  ],
  ["defaults left out", revealing("Box[int, str]"), revealing("Box[int]"), false],
  ["tuples of two lengths", revealing("tuple[int, str]"), revealing("tuple[int]"), true],
  ["a class in two notations", revealing("type[A]"), revealing("def (x: int) -> A"), false],
  ["two classes", revealing("type[A]"), revealing("<class 'B'>"), true],
  ["a float, spelled out", revealing("float | int"), revealing("float"), false],
  ["a type and silence", revealing("Never"), result(), false],
  [
    "syntax errors at two places",
    { ...errorsOn("", 1), verdict: "syntax" },
    { ...errorsOn("", 2), verdict: "syntax" },
    false,
  ],
  ["a crash and an error", result({ verdict: "failed" }), errorsOn("bad", 2), false],
] as [string, Result, Result, boolean][])("%s", (_, one, other, differ) => {
  const compare = (change: Partial<Result>) =>
    compareResults({ ...SNIPPET, claims: [], results: [one, { ...other, ...change }] });
  expect(compare({ checker: "mypy" })).toEqual({ disagree: differ, changed: false, claimFails: false });
  expect(compare({ era: "then" })).toEqual({ disagree: false, changed: differ, claimFails: false });
  expect(compare({ checker: "mypy", era: "then" }).changed).toBe(false);
});

test("a claim fails only by today's checkers, and a wish never does", () => {
  const fails = (wish: boolean, era: Result["era"]) =>
    compareResults({
      ...SNIPPET,
      claims: [{ wish } as Claim],
      results: [result({ era, outcomes: ["fails"] })],
    }).claimFails;
  expect([fails(false, "now"), fails(false, "then"), fails(true, "now")]).toEqual([true, false, false]);
});

test("a name that a checker has since learnt is a change, but one that it lacks is no disagreement", () => {
  const lacking = (fields: Partial<Result>) =>
    compareResults({
      ...SNIPPET,
      claims: [],
      results: [result(), result({ verdict: "incomplete", ...fields })],
    });
  expect([lacking({ era: "then" }).changed, lacking({ checker: "mypy" }).disagree]).toEqual([true, false]);
});

const among = (results: Record<string, Result>, code = CODE, program = {}) =>
  findDisagreement({
    code,
    claims: [],
    program: { ...SNIPPET.program, ...program },
    results: Object.entries(results).map(([checker, one]) => ({ ...one, checker })),
  });

test("a disagreement is said in a line", () => {
  const error = errorsOn("bad", 1);
  expect(among({ pyright: result(), mypy: error, ty: error })?.text).toBe(
    "line 1: mypy and ty report an error; Pyright does not",
  );
  expect(among({ pyright: warning, mypy: error })?.text).toBe(
    "line 1: mypy reports an error; Pyright only warns",
  );
  const types = { pyright: revealing("A"), mypy: revealing("Union[A, B]"), ty: revealing("B | A") };
  expect(among(types)?.text).toBe("line 1: `u` is `A` to Pyright; `A | B` to mypy and ty");
});

test("what comes from the set-up, or from one checker's settings, is no disagreement", () => {
  const split = { pyright: result(), mypy: errorsOn("bad", 2) };
  expect(among(split, "def f(a: int):\n    b = {}")).not.toBeNull();
  expect(among(split, "def f(a):\n    b = {}")).toBeNull();
  expect(among(split, "\nm: TypedDict[{'a': int}]")).toBeNull();
  expect(among(split, CODE, { adaptedLines: [2] })).toBeNull();
  expect(among(split, CODE, { settings: [{ checker: "mypy", name: "strict" }] })).toBeNull();
  expect(among(split, CODE, { syntaxError: { line: 1 } })).toBeNull();
});

test("a disagreement about typed code outranks an even split about other code", () => {
  const error = errorsOn("bad", 1);
  const even = among({ pyright: error, mypy: error, ty: result(), pyrefly: result() })!;
  const lone = (code?: string) => among({ pyright: error, mypy: result(), ty: result() }, code)!;
  expect(lone("a: int = 1").interest).toBeGreaterThan(even.interest);
  expect(even.interest).toBeGreaterThan(lone().interest);
});
