import { describe, expect, test } from "vitest";
import { lastSnippetOf } from "./posts.ts";

function claimsIn(statement: string, comment: string) {
  const { claims } = lastSnippetOf(`x: int\n${statement}  # ${comment}`);
  const words = claims.map(({ about, wish, expects, expected }) => [
    about.join("+"),
    wish && "wish",
    expects,
    expected,
  ]);
  return words.map((each) => each.filter(Boolean).join(" ")).join(", ");
}

const CALLS = {
  ok: [
    "OK",
    "okay!",
    "Also fine",
    "no error",
    "No errors here",
    "not an error",
    "this is allowed",
    "Type checks",
    "passes type check",
    "Accepted by type checkers",
    "valid, because x is an int",
    "✅",
    "❌ no error",
    "doesn't complain",
    "oops - no type error!",
    "OK for the checker, but crashes at runtime",
  ],
  error: [
    "error",
    "Error!",
    "E: Argument 1 has incompatible type",
    "E",
    "forbidden, by the spec",
    "not OK",
    "NOT valid",
    "not allowed",
    "type error",
    "Type checker error: x",
    "this throws a typing error",
    "doesn't type check",
    "Rejected (see above)",
    "<-- error here",
    "❌",
    "✅ error: as it should be",
    "✔ Error expected",
    "OK at runtime, but a type error",
    "this line errors",
    "expected error",
    "type: ignore  # error",
    "flagged by type checkers",
  ],
  "wish error": [
    "should be an error",
    "Should fail",
    "should not be allowed",
    "this ought to be rejected",
    "should not type check",
  ],
  "wish ok": ["should be OK", "should not be an error", "shouldn't fail", "should type check"],
  "mypy error": [
    "mypy error",
    "mypy: error",
    "mypy complains",
    "error in mypy",
    "rejected by mypy",
    "error (mypy)",
    "mypy: error: Argument 1 has incompatible type",
    "mypy flags this",
    "error: Incompatible types  [arg-type]",
  ],
  "ty error": [
    "error[invalid-argument-type]",
    "invalid-argument-type",
    "✅ ty rejects this",
    "Argument to function `f` is incorrect: Expected `int`, found `str`",
    "Bad call (invalid-argument-type) [Ln 2, Col 1]",
  ],
  "pyright error": ["reportArgumentType", 'Argument of type "str" cannot be assigned to parameter "x"'],
  "mypy+ty ok": ["mypy and ty accept this", "`mypy` and `ty` are both fine with this"],
  "pyright ok": [
    "pyright: OK",
    "Pyright is happy",
    "passes pyright",
    "no error in Pylance",
    "pyright is fine with this",
  ],
  "mypy error, pyright ok": [
    "mypy: error, pyright: OK",
    "error in mypy, fine in pyright",
    "mypy rejects this but pyright accepts it",
    "mypy: error; pyright: no error",
    "error with mypy but not with pyright",
    "mypy: ❌ pyright: ✅",
  ],
  "mypy+pyright ok": ["OK in mypy and pyright", "mypy, pyright: OK", "mypy/pyright: ok"],
  "": [
    "error handling goes here",
    "valid values are 1 and 2",
    "is this OK?",
    "error?",
    "could be TypeError if x is a str",
    "raises ValueError",
    "Runtime error",
    "fails at runtime",
    "OK at runtime",
    "may be rejected",
    "type: ignore[arg-type]",
    "pyright: ignore[reportArgumentType]",
    "noqa: E501",
    "pass the result on",
    "log the error",
    "mypy is wrong",
    "fails with `KeyError`",
    "ty: ignore[invalid-argument-type]",
    "Error: raises KeyError",
    "(1)",
    "TODO",
  ],
  "value 3": ["3", "=> 3", "returns 3"],
  "value {'a': 1}": ["{'a': 1}"],
};

const REVEALS = {
  "type int": [
    "int",
    'Revealed type is "int"',
    "N: Revealed type is 'int'",
    "revealed: int",
    'Type of "x" is "int"',
    "=> int",
    "int (as expected)",
    "`int`",
    "reveals int",
    "int, not str",
  ],
  "type dict[str, int] | None": ["dict[str, int] | None"],
  "type str, wish type int": [
    "expected `int` but got `str`",
    "str, should be int",
    "expected: int, actual: str",
  ],
  "wish type int": ["Expected: int", "should be int", "type should be int"],
  "mypy type int, pyright type Literal[1]": [
    "mypy: int, pyright: Literal[1]",
    "int in mypy, Literal[1] in pyright",
    "mypy says int, pyright says Literal[1]",
  ],
  "": ["...", "✅", "int?", "what now", "Narrowed by the check above"],
};

const cases = (table: Record<string, string[]>) =>
  Object.entries(table).flatMap(([claims, comments]) => comments.map((comment) => [comment, claims]));

describe("a comment beside a call", () => {
  test.each(cases(CALLS))("%s", (comment, claims) => expect(claimsIn("f(x)", comment)).toBe(claims));
});

describe("a comment beside reveal_type", () => {
  test.each(cases(REVEALS))("%s", (comment, claims) =>
    expect(claimsIn("reveal_type(x)", comment)).toBe(claims),
  );
});

test("a comment on the program's own error path claims nothing", () => {
  expect(claimsIn("raise ValueError(x)", "error")).toBe("");
});

test("a value that may rest on changes not in the set-up is not claimed", () => {
  expect(lastSnippetOf(">>> seen = [1]", ">>> seen\n[1]").claims).toHaveLength(1);
  expect(lastSnippetOf(">>> seen = []\n>>> seen.append(1)", ">>> seen\n[1]").claims).toEqual([]);
});
