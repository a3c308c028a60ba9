import { expect, test } from "vitest";
import type { Result } from "../../db/model/results.ts";
import type { Claim } from "../../db/model/snippets.ts";
import { compareResults } from "../../src/check/compare.ts";

const CODE = "a = 1\nb = 2\nc = 3\nd = {\n  1: 2,\n}";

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
    compareResults({ code: CODE, claims: [], results: [one, { ...other, ...change }] });
  expect(compare({ checker: "mypy" })).toEqual({ disagree: differ, changed: false, claimFails: false });
  expect(compare({ era: "then" })).toEqual({ disagree: false, changed: differ, claimFails: false });
  expect(compare({ checker: "mypy", era: "then" }).changed).toBe(false);
});

test("a claim fails only by today's checkers, and a wish never does", () => {
  const fails = (wish: boolean, era: Result["era"]) =>
    compareResults({
      code: CODE,
      claims: [{ wish } as Claim],
      results: [result({ era, outcomes: ["fails"] })],
    }).claimFails;
  expect([fails(false, "now"), fails(false, "then"), fails(true, "now")]).toEqual([true, false, false]);
});

test("a name that a checker has since learnt is a change, but one that it lacks is no disagreement", () => {
  const lacking = (fields: Partial<Result>) =>
    compareResults({
      code: CODE,
      claims: [],
      results: [result(), result({ verdict: "incomplete", ...fields })],
    });
  expect([lacking({ era: "then" }).changed, lacking({ checker: "mypy" }).disagree]).toEqual([true, false]);
});
