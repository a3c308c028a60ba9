import { beforeAll, describe, expect, test, vi } from "vitest";
import { checkSnippets } from "../../src/check/check-snippets.ts";
import { CHECKERS } from "../../src/check/checkers/index.ts";
import { compareResults } from "../../src/check/compare.ts";
import type { ExportedSnippet } from "../../src/check/export-shape.ts";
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
