import { beforeAll, describe, expect, test, vi } from "vitest";
import type { AuthorSetting, Program } from "../../db/model/snippets.ts";
import { checkSnippets } from "../../src/check/check-snippets.ts";
import { type CheckerId, currentRelease } from "../../src/check/checkers/index.ts";
import { CHECKER_IDS } from "../../src/check/names.ts";
import { applySettings, describeSettings } from "../../src/check/settings.ts";
import { lacksPython } from "../support/python.ts";
import { CHECKERS_CACHE, installCheckers, snippetsOf } from "./fixtures.ts";

/** `mypy strict`, `ty rules.empty-body=warn`, or `- python-version=3.12` for every checker. */
function setting(text: string): AuthorSetting {
  const [, checker, section = null, name, value = "true"] = /^(\S+) (?:(\w+)\.)?([^=]+)(?:=(.*))?$/s.exec(
    text,
  )!;
  return { checker: checker === "-" ? null : checker!, name: name!, value, section, block: 0 };
}

function snippetWith(code: string, changes: Partial<Program>) {
  const snippet = snippetsOf(code)[0]!;
  return { ...snippet, program: { ...snippet.program, ...changes } };
}

const apply = (checker: string, ...texts: string[]) =>
  applySettings(
    currentRelease(checker as CheckerId),
    snippetWith("x: int = 1", { settings: texts.map(setting) }).program,
  );

test.each([
  ["mypy warn_unreachable=True", ["--warn-unreachable"]],
  ["mypy disallow_any_generics=False", ["--allow-any-generics"]],
  ["mypy pretty", []],
  ["mypy disable_error_code=import-not-found", []],
  ["pyright strict", ["typeCheckingMode=strict"]],
  ["pyright reportPrivateUsage=error", ["reportPrivateUsage=error"]],
  ["ty rules.division-by-zero=error", ["--error=division-by-zero"]],
  ["pyrefly errors.bad-return=false", ["--ignore=bad-return"]],
])("%s is applied as %j", (text, options) => {
  expect(apply(text.split(" ")[0]!, text)).toMatchObject({ options, gap: { unapplied: [] } });
});

test.each([
  "mypy plugins=evil",
  "mypy mypy_path=/etc",
  "mypy enable-error-code=x --plugins=evil",
  "mypy overrides.warn_unreachable",
  "pyright extraPaths=/etc",
  "pyright extends=../other.json",
  "pyright typeCheckingMode=off",
  "ty extra-paths=/etc",
  "ty error=a\nb",
  "pyrefly python-interpreter-path=/bin/sh",
])("%s is not applied", (text) => {
  expect(apply(text.split(" ")[0]!, text)).toMatchObject({
    options: [],
    gap: { unapplied: [setting(text)] },
  });
});

test("the verdict names what was and was not applied, and what is Typelore's own", () => {
  const settings = apply(
    "mypy",
    "mypy strict",
    "mypy mypy_path=/home/ada",
    "ty error=all",
    "- python-version=3.12",
  );
  expect(describeSettings(settings)).toBe(
    "Python 3.12; the author's: --strict, Python 3.12; not applied: mypy_path",
  );
  expect([settings.gap.own, apply("mypy").gap.own]).toEqual([[], ["untyped-functions"]]);
  expect(apply("ty", "- python-version=3.12", "- python-version=3.13").options).toEqual([]);
});

describe.skipIf(lacksPython())("with every checker", () => {
  beforeAll(async () => {
    await installCheckers();
    vi.stubEnv("TYPELORE_CACHE", CHECKERS_CACHE);
  });

  test("the author's settings decide the verdict, and one that a release refuses is left out", async () => {
    const settings = [
      "pyright strict",
      "mypy strict",
      "ty error=division-by-zero",
      "ty error=no-such-rule",
      "pyrefly strict",
      "pyrefly error=no-such-rule",
    ];
    const snippet = snippetWith("def half(size):\n    return size, 1 / 0", {
      settings: [...settings, "- python-version=3.12"].map(setting),
    });
    const [example] = await checkSnippets([snippet], { checkers: CHECKER_IDS });
    expect(example!.results.map(({ verdict }) => verdict)).toEqual(CHECKER_IDS.map(() => "errors"));
    expect(example!.results[2]!.settings).toBe(
      "Python 3.12, default rules; the author's: --error=division-by-zero, Python 3.12; not applied: error=no-such-rule",
    );
  });

  test("a post's files are one program that no other post sees, and a stub is read as one", async () => {
    const files = [
      { name: "depot/crates.pyi", source: 'def weigh() -> int: ...\nwrong: int = ""\n', snippetId: "" },
    ];
    const examples = await checkSnippets(
      [
        snippetWith("from .crates import weigh\nreveal_type(weigh())", { fileName: "depot/main.py", files }),
        snippetWith("from depot.crates import weigh\nweigh()", {}),
        snippetWith("class Building: ...\nclass Depot(Building): ...", {
          source: "class Depot(Building): ...\nclass Building: ...\n",
          fileName: "depot.pyi",
        }),
      ],
      { checkers: CHECKER_IDS },
    );
    expect(examples.map(({ results }) => [...new Set(results.map(({ verdict }) => verdict))])).toEqual([
      ["clean"],
      ["incomplete"],
      ["clean"],
    ]);
    expect(examples[0]!.results.map(({ reveals }) => reveals[0]?.type)).toEqual(CHECKER_IDS.map(() => "int"));
  });
});
