import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import type { Report } from "../../db/model/results.ts";
import { CHECKERS } from "../../src/check/checkers/index.ts";
import { CHECKER_IDS } from "../../src/check/names.ts";
import { checkBatch } from "../../src/check/run/batch.ts";
import { checkIsolating } from "../../src/check/run/isolate.ts";
import { LIMITS } from "../../src/check/run/limits.ts";
import { normaliseType } from "../../src/parse/python/type-text.ts";
import { scratchFolder } from "../support/paths.ts";
import { lacksPython } from "../support/python.ts";
import { CHECKERS_CACHE, ENDLESS, installCheckers, programOf, settingsOf } from "./fixtures.ts";

const noPython = lacksPython();
const WRONG = 'x: int = "a"\n';

const PROGRAMS = {
  unparsable: "def f(:\n    pass\n",
  loosens: `# mypy: ignore-errors\n# pyright: reportAssignmentType=false\n${WRONG}`,
  tightens: "# pyright: strict\n# mypy: disallow-untyped-defs\ndef f(a): return a\n",
  plugin: "# mypy: plugins=evil\nshared = 1\n",
  stray: "break\n",
  relative: "from . import sibling\n",
  wrong: WRONG,
  untyped: "def f(a): return a\n",
  borrower: "from snippet import shared\n",
  hostPackages: "import pip\nimport on_python_path\n",
  undefined: "print(shared)\n",
  unsupplied: "from typing import Imaginary\n",
  reveals:
    "class A: ...\nclass B: ...\ndef f(u: A | B | None):\n    if u is not None:\n        reveal_type(u)\n",
  inline: 'from typing import TypedDict\nmovie: TypedDict[{"name": str}]\n',
  reformats: `# mypy: show-column-numbers, pretty, warn-unreachable\n${WRONG}`,
  encodes: `# coding: utf-7\n#+AAo-# mypy: show-column-numbers\n${WRONG}`,
  breaksLines: `from warnings import deprecated\n@deprecated("a\\nb")\ndef f(): ...\nf()\n${WRONG}`,
  climbs: "from ..outside import VALUE\nreveal_type(VALUE)\n",
  climbsHigher:
    "from ...outside import VALUE\nfrom . \\\n. . .outside import VALUE as B\nreveal_type((VALUE, B))\n",
  searchesUp: "from outside import VALUE\nreveal_type(VALUE)\n",
  script: '# /// script\n# [tool.ty.environment]\n# extra-paths = ["../.."]\n# ///\nimport outside\n',
  ownPackage: "import ty, mypy, pyrefly\n",
  noRule: "x = 1\ny = 2\nz = 3\nreturn\n",
};

const errorsOf = ({ diagnostics }: Report) =>
  diagnostics.filter(({ severity }) => severity === "error").map(({ line, cause }) => `${line} ${cause}`);

beforeAll(async () => {
  if (!noPython) await installCheckers();
  const packages = scratchFolder();
  mkdirSync(join(packages, "on_python_path"));
  writeFileSync(join(packages, "on_python_path", "__init__.py"), "");
  // The folder above the checkers' holds a module, and settings that would silence them.
  const above = {
    "outside.py": 'from typing import Final\nVALUE: Final = "Tarnhollow"\n',
    "__init__.py": "",
    ".gitignore": "*\n",
    ".ignore": "*\n",
    "pyproject.toml":
      '[tool.mypy]\nignore_errors = true\n[tool.pyright]\nignore = ["**"]\n[tool.ty.rules]\ninvalid-assignment = "ignore"\n[tool.pyrefly.errors]\nbad-assignment = false\n',
  };
  const temporary = scratchFolder();
  for (const [name, text] of Object.entries(above)) writeFileSync(join(temporary, name), text);
  vi.stubEnv("TMPDIR", temporary);
  vi.stubEnv("PYTHONPATH", packages).stubEnv("MYPYPATH", packages).stubEnv("TYPELORE_CACHE", CHECKERS_CACHE);
});

describe.each(noPython ? (["pyright"] as const) : CHECKER_IDS)("a batch for %s", (checker) => {
  let reports: Record<keyof typeof PROGRAMS, Report>;
  beforeAll(async () => {
    const answers = await checkBatch(settingsOf(checker), Object.values(PROGRAMS).map(programOf), LIMITS);
    reports = Object.fromEntries(
      Object.keys(PROGRAMS).map((name, at) => [name, answers[at]]),
    ) as typeof reports;
  });

  test("is not blocked by programs that do not compile", () => {
    expect(errorsOf(reports.unparsable)).toContain("1 syntax");
    expect(errorsOf(reports.stray)).toHaveLength(1);
    expect(errorsOf(reports.wrong)).toEqual(["1 other"]);
  });

  test("keeps one program's settings and names from the others", () => {
    expect(errorsOf(reports.untyped)).toEqual([]);
    expect(errorsOf(reports.undefined)).toEqual(["1 undefined-name"]);
    expect(errorsOf(reports.borrower)).toEqual(["1 unresolved-import"]);
    expect(errorsOf(reports.relative)).toEqual(["1 unresolved-import"]);
    expect(reports.plugin.failure).toBeNull();
  });

  test("sees none of the host's packages", () => {
    expect(errorsOf(reports.hostPackages)).toEqual(["1 unresolved-import", "2 unresolved-import"]);
  });

  test("sees nothing in the folders above it, or of the checkers themselves", () => {
    expect(JSON.stringify(reports)).not.toContain("Tarnhollow");
    for (const name of ["climbs", "climbsHigher", "searchesUp", "ownPackage"] as const)
      expect(errorsOf(reports[name])).toContain("1 unresolved-import");
    expect(errorsOf(reports.script)).toEqual(["5 unresolved-import"]);
  });

  test("loses no error to a program that would change its output", () => {
    expect(errorsOf(reports.reformats)).toEqual(["2 other"]);
    expect(errorsOf(reports.encodes)).toEqual(["3 other"]);
    expect(errorsOf(reports.breaksLines)).toContain("5 other");
  });

  test("takes a name that a module lacks for missing context", () => {
    expect(errorsOf(reports.unsupplied)).toEqual(["1 unresolved-import"]);
  });

  test("does not take the key of an inline TypedDict for missing context", () => {
    expect(errorsOf(reports.inline)).not.toContain("2 undefined-name");
  });

  test("reveals types, even in functions with no return type, and never names its own files", () => {
    expect(reports.reveals.diagnostics).toEqual([]);
    expect(reports.reveals.reveals.map(({ line, type }) => [line, normaliseType(type)])).toEqual([
      [5, "A | B"],
    ]);
    expect(JSON.stringify(reports)).not.toMatch(/m[0-9a-f]{16}|typelore-check/);
  });

  if (checker !== "pyright") return;
  test("does not take an error with no rule for a syntax error", () => {
    expect(reports.noRule.diagnostics).toContainEqual(
      expect.objectContaining({ line: 4, rule: null, cause: "other" }),
    );
  });
});

test.each([
  [
    "mypy",
    JSON.stringify([
      { file: "m.py", code: 1, stderr: "", stdout: "m.py:1: note: Fine\nm.py:2:7: error: Bad\n" },
    ]),
  ],
  ["ty", "m.py:1:1: info[revealed-type] Revealed type: `int`\nm.py(2): error: Bad\n"],
] as const)("a line from %s that is not understood spoils the whole answer", (checker, stdout) => {
  const sources = { textOf: () => "", isValidPython: () => true };
  expect(() => CHECKERS[checker].read({ code: 0, stdout, stderr: "" }, sources, settingsOf(checker))).toThrow(
    "not understood",
  );
});

describe("one bad program is isolated", () => {
  const around = (bad: string) => [WRONG, bad, "pass\n"].map(programOf);
  const outcome = (reports: Report[]) => reports.map((report) => report.failure ?? errorsOf(report).length);

  test("when Pyright gives up on it", async () => {
    const deep = `x = ${"[".repeat(5000)}${"]".repeat(5000)}\n`;
    const reports = await checkIsolating(settingsOf("pyright"), around(deep), LIMITS);
    expect(outcome(reports)).toEqual([1, "It stopped with an internal error.", 0]);
  });

  test.skipIf(noPython)("when it crashes the checker", async () => {
    const deep = `x = ${"[".repeat(50_000)}${"]".repeat(50_000)}\n`;
    const reports = await checkIsolating(settingsOf("ty"), around(deep), LIMITS);
    expect(outcome(reports)).toEqual([1, expect.stringMatching(/^It crashed: .*overflow/), 0]);
  });

  test.skipIf(noPython)("when it hangs the checker", async () => {
    const reports = await checkIsolating(settingsOf("pyrefly"), around(ENDLESS), {
      seconds: 1,
      megabytes: 1e6,
    });
    expect(outcome(reports)).toEqual([1, "It went over the limit of 1 second.", 0]);
  });

  test.skipIf(noPython)("when it takes too much memory", async () => {
    const reports = await checkIsolating(settingsOf("mypy"), around(ENDLESS), {
      seconds: 60,
      megabytes: 200,
    });
    expect(outcome(reports)).toEqual([1, "It went over the limit of 200 MB.", 0]);
  });
});
