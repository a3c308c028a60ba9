import { expect, test } from "vitest";
import type { Result } from "../../db/types/results.ts";
import type { Claim } from "../../db/types/snippets.ts";
import { compareResults } from "../../src/check/compare.ts";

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
  ["a type and silence", revealing("Never"), result(), false],
  [
    "syntax errors at two places",
    { ...errorsOn("", 1), verdict: "syntax" },
    { ...errorsOn("", 2), verdict: "syntax" },
    false,
  ],
  ["a crash and an error", result({ verdict: "failed" }), errorsOn("bad", 2), false],
  ["missing context and an error", result({ verdict: "incomplete" }), errorsOn("bad", 2), false],
] as [string, Result, Result, boolean][])("%s", (_, one, other, differ) => {
  const compare = (change: Partial<Result>) =>
    compareResults({ claims: [], results: [one, { ...other, ...change }] });
  expect(compare({ checker: "mypy" })).toEqual({ disagree: differ, changed: false, claimFails: false });
  expect(compare({ era: "then" })).toEqual({ disagree: false, changed: differ, claimFails: false });
  expect(compare({ checker: "mypy", era: "then" }).changed).toBe(false);
});

test("a claim fails only by today's checkers, and a wish never does", () => {
  const fails = (wish: boolean, era: Result["era"]) =>
    compareResults({ claims: [{ wish } as Claim], results: [result({ era, outcomes: ["fails"] })] })
      .claimFails;
  expect([fails(false, "now"), fails(false, "then"), fails(true, "now")]).toEqual([true, false, false]);
});
