import { LONGEST_SNIPPET } from "../../src/snippets/limits.ts";

const fill = (unit: string, start = "", end = "") =>
  start + unit.repeat(Math.floor((LONGEST_SNIPPET - start.length - end.length) / unit.length)) + end;
const numbered = (line: (index: number) => string) =>
  Array.from({ length: LONGEST_SNIPPET }, (_, index) => line(index))
    .join("")
    .slice(0, LONGEST_SNIPPET)
    .replace(/\n[^\n]*$/, "");

/** The worst texts known for each pattern and loop, at the size limit. */
export const HOSTILE: Record<string, string> = {
  "open brackets": fill("("),
  "open brackets with comments": fill("( # a "),
  "nested subscripts": fill("A[", "x: "),
  "one long comment": fill("word ", "x = 1 y = 2 # "),
  "a comment of statements": fill("f(x) ", "x y # ", "!"),
  "many comments": fill("x = 1 # OK "),
  "many claims": fill("f(x)  # error\n", "def f(x: int): ...\n"),
  "many claimed types": fill("x = 1  # type is int\n", "x: int\n"),
  "a long claim": fill("is also ", "x: int = 1  # "),
  "many checkers": fill("mypy, ", "x: int = 1  # "),
  quotes: fill("\\'"),
  spaces: fill(" ", "x", "?"),
  "leading spaces": fill(" ", "x\n", "?"),
  "blank lines": fill("\n", "x y", "z"),
  "question marks": fill("? "),
  "missing colons": fill("def f()\n"),
  "nested headers": fill("if x: "),
  "deep indentation": numbered((index) => `${" ".repeat(index)}if x:\n`),
  conditions: fill("a if "),
  prompts: fill(">>> x: ... "),
  semicolons: fill("x;"),
  redeclarations: fill("x: T = ...\nx\n"),
  "a chain of classes": numbered((index) => `class C${index + 1}(C${index}): ...\n`),
  "many type variables": fill("def f(x: S, y: R, z: T1, p: P, "),
  "many unknown names": numbered((index) => `n${index}\n`),
  branches: fill("if u: u\n", "u: int | str\n"),
  "one long chain": fill("elif u: u\n", "u: int | str\nif u: u\n"),
  ellipses: fill("..., ", "f(", ")"),
  "quoted types": fill('cast("A"), ', "f(", ")"),
  methods: fill("def f(self): ...\n"),
  "interpolated strings": fill("{a", 'f"', '"'),
};
