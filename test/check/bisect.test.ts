import { expect, test, vi } from "vitest";
import { noProgress } from "../../src/base/progress.ts";
import { bisect } from "../../src/check/bisect.ts";
import { checkJobs } from "../../src/check/check-snippets.ts";
import { isAtLeast, type Release } from "../../src/check/checkers/releases.ts";
import type { Verdict } from "../../db/model/results.ts";
import { snippetsOf } from "./fixtures.ts";

// The search alone: `then-and-now.test.ts` bisects with real releases.
vi.mock("../../src/check/check-snippets.ts");

async function search(verdictOf: (release: Release) => Verdict, date: string | null = null) {
  const tried = new Set<string>();
  vi.mocked(checkJobs).mockImplementation(async (jobs) =>
    jobs.map(({ release, era }) => {
      tried.add(release.version);
      return {
        ...release,
        era,
        verdict: verdictOf(release),
        settings: "",
        reason: null,
        diagnostics: [],
        reveals: [],
        outcomes: [],
      };
    }),
  );
  const [changes] = await bisect(snippetsOf("x: int = 1"), {
    checkers: ["pyright"],
    dateOf: () => date,
    progress: noProgress,
  });
  return {
    tried: tried.size,
    changes: changes!.map(({ before, after, skipped }) => [before.version, after.version, skipped]),
  };
}

const since = (version: string) => (release: Release) => (isAtLeast(release, version) ? "errors" : "clean");

test("one change among some 300 releases is found in about ten, and none in two", async () => {
  const { tried, changes } = await search(since("1.1.264"));
  expect(changes).toEqual([["1.1.262", "1.1.264", 0]]);
  expect(tried).toBeLessThanOrEqual(12);
  expect(await search(() => "clean")).toEqual({ tried: 2, changes: [] });
});

test("releases that give no answer are stepped over", async () => {
  const isBroken = (release: Release) => !isAtLeast(release, "1.1.40") || release.version === "1.1.300";
  const { changes } = await search((release) => (isBroken(release) ? "failed" : since("1.1.300")(release)));
  expect(changes).toEqual([["1.1.299", "1.1.301", 1]]);
});

test("a fault that came and went is found from the post's date", async () => {
  const passing = (release: Release) => (isAtLeast(release, "1.1.340") ? "clean" : since("1.1.325")(release));
  expect((await search(passing, "2023-10-10")).changes).toEqual([
    ["1.1.324", "1.1.325", 0],
    ["1.1.339", "1.1.340", 0],
  ]);
});

test("what a newer Python changes is not blamed on the checker", async () => {
  expect((await search(({ target }) => (/3\.1[2-9]/.test(target) ? "clean" : "syntax"))).changes).toEqual([]);
});
