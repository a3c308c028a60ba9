import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKERS, currentRelease, releaseAsOf } from "../../src/check/checkers/index.ts";
import { allReleases } from "../../src/check/checkers/releases.ts";
import { rolesFor } from "../../src/check/jobs.ts";
import { BROWSER_CHECKER, RUNTIME_PATHS } from "../../src/check/runtime-paths.ts";
import { dependencyFolder } from "../../src/base/package-paths.ts";

const versionOf = (name: string) =>
  JSON.parse(readFileSync(join(dependencyFolder(name), "package.json"), "utf8")).version;

test("the versions that verdicts name are the ones installed", () => {
  expect(currentRelease("pyright").version).toBe(versionOf("pyright"));
  expect(BROWSER_CHECKER).toBe(`basedpyright ${versionOf("browser-basedpyright")}`);
  expect(RUNTIME_PATHS.basedpyright).toContain(versionOf("browser-basedpyright"));
  expect(RUNTIME_PATHS.pyodide).toContain(versionOf("pyodide"));
});

test.each(["pyright", "mypy"] as const)("%s has two releases a year since 2020, newest first", (checker) => {
  const dates = CHECKERS[checker].releases.map(({ date }) => date);
  expect(dates).toEqual(dates.toSorted().reverse());
  for (let year = 2020; year <= parseInt(dates[0]!); year++) {
    expect(dates.filter((date) => date.startsWith(`${year}`)).length).toBeGreaterThanOrEqual(2);
  }
  expect(releaseAsOf(checker, "2020-01-01")).toBeDefined();
});

test("the releases between two rungs are in order, and run as the earlier rung does", () => {
  const all = allReleases(CHECKERS.ty.releases, CHECKERS.ty.published);
  const from = all.findIndex(({ version }) => version === "0.0.1a35");
  expect(all.slice(from, from + 2)).toMatchObject([{ date: "2025-12-03" }, { version: "0.0.2" }]);
  for (const { releases, published } of Object.values(CHECKERS)) {
    const versions = allReleases(releases, published).map(({ version }) => version);
    expect([new Set(versions).size, versions.at(-1)]).toEqual([versions.length, releases[0].version]);
  }
});

test("a post gets the newest release that is not after it", () => {
  expect(releaseAsOf("pyright", "2022-03-12T09:00:00.000Z")?.version).toBe("1.1.229");
  expect(releaseAsOf("pyright", "2022-03-11T23:59:59.000Z")?.version).toBe("1.1.203");
});

test("history adds a release only for a dated post that had an earlier one", () => {
  const roles = (date: string | null) =>
    rolesFor({ checkers: ["pyright", "ty"], history: true }, date).map(
      ({ release, era }) => `${release.checker} ${era}`,
    );
  expect(roles("2022-03-14")).toEqual(["pyright now", "ty now", "pyright then"]);
  for (const date of [null, "2015-04-01", "2999-01-01"])
    expect(roles(date)).toEqual(["pyright now", "ty now"]);
});
