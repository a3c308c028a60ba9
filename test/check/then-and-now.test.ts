import { beforeAll, describe, expect, test, vi } from "vitest";
import { noProgress } from "../../src/base/progress.ts";
import { bisect } from "../../src/check/bisect.ts";
import { checkSnippets } from "../../src/check/check-snippets.ts";
import { CHECKERS, currentRelease } from "../../src/check/checkers/index.ts";
import { compareResults } from "../../src/check/compare.ts";
import type { ExportedSnippet } from "../../src/check/export-shape.ts";
import { install } from "../../src/check/install/install.ts";
import { findPythons } from "../../src/check/install/pythons.ts";
import { CHECKER_IDS } from "../../src/check/names.ts";
import { readThread } from "../../src/derive/read.ts";
import { normaliseType } from "../../src/parse/python/type-text.ts";
import { readInput } from "../../ingest/read-input.ts";
import { typelore } from "../support/cli.ts";
import { corpusPath, lacksCorpus } from "../support/paths.ts";
import { lacksPython } from "../support/python.ts";
import { CHECKERS_CACHE, installCheckers, snippetsOf, WITH_CHECKERS } from "./fixtures.ts";

beforeAll(() => void vi.stubEnv("TYPELORE_CACHE", CHECKERS_CACHE));

test("the oldest Pyright runs, with settings of its own, and cannot parse what came after it", async () => {
  const snippets = snippetsOf('x: int = "a"\nreveal_type(len(""))', "def first[T](items: list[T]) -> T: ...");
  const [typed, newer] = await checkSnippets(snippets, { asOf: CHECKERS.pyright.releases.at(-1)!.date });
  expect(typed!.results).toMatchObject([
    { era: "then", verdict: "errors", settings: "Python 3.8, default mode", reveals: [{ type: "int" }] },
  ]);
  expect(newer!.results).toMatchObject([{ verdict: "syntax" }]);
});

describe.skipIf(lacksPython())("the history of the newer checkers", () => {
  test.each(["ty", "pyrefly"] as const)(
    "the oldest %s is understood, and sees nothing above it",
    async (checker) => {
      const snippets = snippetsOf(
        'x: int = "a"\nreveal_type(hash(x))',
        "from ...outside import x\nprint(x)",
        "def f() -> int: ...",
      );
      const examples = await checkSnippets(snippets, {
        checkers: [checker],
        asOf: CHECKERS[checker].releases.at(-1)!.date,
      });
      expect(examples.map(({ results }) => results[0])).toMatchObject([
        { verdict: "errors", reveals: [{ type: "int" }] },
        { verdict: "incomplete" },
        { verdict: "clean" },
      ]);
    },
  );
});

test("bisecting finds the neighbouring releases between which `in` began to narrow", async () => {
  const snippets = snippetsOf(
    'class A(TypedDict):\n    foo: int\nclass B(TypedDict):\n    bar: int\ndef f(u: A | B):\n    if "foo" in u:\n        reveal_type(u)',
  );
  // An installed release is tried first, which spares this test the other installs.
  await install({ ...currentRelease("pyright"), version: "1.1.318" }, noProgress);
  const [changes] = await bisect(snippets, {
    checkers: ["pyright"],
    asOf: "2023-07-12",
    progress: noProgress,
  });
  expect(changes!.map(({ before, after }) => [before.version, after.version])).toEqual([
    ["1.1.317", "1.1.318"],
  ]);
});

describe.skipIf(lacksCorpus() || lacksPython())("the TypedDict threads", () => {
  beforeAll(installCheckers);

  test("narrowing by `in` gave T1 | T3 in March 2022, and Pyright gives T1 today", async () => {
    const { messages } = await readInput(corpusPath("typeddict", "discourse-43582.txt"));
    const third = readThread(messages).flatMap(({ snippets }) => snippets)[2]!;
    const [example] = await checkSnippets([third], {
      checkers: CHECKER_IDS,
      history: true,
      dateOf: () => "2022-03-14",
    });
    const narrowed = example!.results.map(({ checker, era, reveals: [first], verdict }) => [
      `${checker} ${era}`,
      first ? normaliseType(first.type) : verdict,
    ]);
    const runsOldMypy = (await findPythons()).some(({ minor }) => minor >= 8 && minor <= 10);
    expect(Object.fromEntries(narrowed)).toEqual({
      "pyright then": "T1 | T3",
      "pyright now": "T1",
      "mypy then": runsOldMypy ? "T1 | T3" : "failed",
      "mypy now": "T1 | T3",
      "ty now": "T1 | (T3 & <TypedDict with items 'foo'>)",
      "pyrefly now": "T1 | T3",
    });
    expect(compareResults(example!)).toMatchObject({ disagree: true, changed: true });
  });

  test("extra=True is accepted as of 2022-03-14 and rejected today", async () => {
    const resultsWith = async (...flags: string[]) => {
      const text = corpusPath("typeddict", "typing-sig-extra-fields.txt");
      const { stdout } = await typelore(["check", text, "--json", "--checker", "pyright", ...flags], {
        env: WITH_CHECKERS,
      });
      return (JSON.parse(stdout).snippets as ExportedSnippet[]).find(({ code }) =>
        code.includes("extra=True"),
      )?.results;
    };
    const [then, now] = await Promise.all([resultsWith("--as-of", "2022-03-14"), resultsWith()]);
    expect(then).toMatchObject([{ version: "1.1.229", verdict: "clean" }]);
    expect(now).toMatchObject([{ era: "now", verdict: "errors" }]);
  });
});
