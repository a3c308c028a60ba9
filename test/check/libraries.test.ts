import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test, vi } from "vitest";
import { noProgress } from "../../src/base/progress.ts";
import { checkSnippets } from "../../src/check/check-snippets.ts";
import { currentRelease } from "../../src/check/checkers/index.ts";
import { installLibraries } from "../../src/check/install/libraries.ts";
import { folderOf } from "../../src/check/install/locations.ts";
import { reportKey } from "../../src/check/jobs.ts";
import { CHECKER_IDS } from "../../src/check/names.ts";
import { scratchFolder } from "../support/paths.ts";
import { lacksPython } from "../support/python.ts";
import { CHECKERS_CACHE, installCheckers, snippetsOf } from "./fixtures.ts";

const ZIP =
  "import json, sys, zipfile\nwith zipfile.ZipFile(sys.argv[1], 'w') as z:\n  for n, t in json.loads(sys.argv[2]).items(): z.writestr(n, t)";

/** A wheel that leaves a file at `marker` if any of it runs. */
function writeWheel(folder: string, marker: string) {
  const mark = `import pathlib; pathlib.Path(${JSON.stringify(marker)}).touch()\n`;
  const files = {
    "crates/__init__.py": `${mark}def weigh() -> int: return 1\n`,
    "crates/py.typed": "",
    "crates.pth": mark,
    "sitecustomize.py": mark,
    "crate_kit-1.2.dist-info/METADATA": "Metadata-Version: 2.1\nName: crate-kit\nVersion: 1.2\n",
    "crate_kit-1.2.dist-info/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
  };
  const record = {
    "crate_kit-1.2.dist-info/RECORD": Object.keys(files)
      .map((name) => `${name},,\n`)
      .join(""),
  };
  execFileSync("python3", [
    "-c",
    ZIP,
    join(folder, "crate_kit-1.2-py3-none-any.whl"),
    JSON.stringify({ ...files, ...record }),
  ]);
}

test.skipIf(lacksPython())(
  "a library is read by every checker, never run, and named with the verdict",
  async () => {
    await installCheckers();
    const [cache, wheels] = [scratchFolder(), scratchFolder()];
    const marker = join(wheels, "ran");
    writeWheel(wheels, marker);
    vi.stubEnv("TYPELORE_CACHE", CHECKERS_CACHE);
    mkdirSync(join(cache, "checkers"));
    for (const folder of CHECKER_IDS.map(currentRelease).map(folderOf))
      symlinkSync(folder, join(cache, "checkers", basename(folder)));
    vi.stubEnv("TYPELORE_CACHE", cache).stubEnv("PIP_NO_INDEX", "1").stubEnv("PIP_FIND_LINKS", wheels);
    vi.stubEnv("UV_OFFLINE", "1").stubEnv("UV_FIND_LINKS", wheels);

    const snippets = snippetsOf("from crates import weigh\nreveal_type(weigh())", "x: int = 1");
    const keys = () =>
      snippets.map((snippet) => reportKey({ snippet, release: currentRelease("mypy"), era: "now" }));
    const before = keys();
    await installLibraries(["crate-kit"], noProgress);
    expect(keys().map((key, at) => key === before[at])).toEqual([false, true]);

    const [example] = await checkSnippets(snippets.slice(0, 1), { checkers: CHECKER_IDS });
    const expected = {
      verdict: "clean",
      reveals: [{ type: "int" }],
      settings: expect.stringMatching(/; with crate-kit 1\.2$/),
    };
    expect(example!.results).toMatchObject(CHECKER_IDS.map(() => expected));
    expect(existsSync(marker)).toBe(false);
  },
);
