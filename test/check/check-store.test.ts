import { afterEach, expect, test, vi } from "vitest";
import { listResults } from "../../db/results.ts";
import { replaceSnippets } from "../../db/snippets.ts";
import { openStore, type Store } from "../../db/store.ts";
import { checkStore } from "../../src/check/check-store.ts";
import { snippetDater } from "../../src/check/snippet-dates.ts";
import { noProgress } from "../../src/base/progress.ts";
import { scratchFolder } from "../support/paths.ts";
import { snippetsOf } from "./fixtures.ts";

afterEach(() => void (vi.useRealTimers(), vi.unstubAllEnvs()));

function storeWith(...blocks: string[]) {
  const store = openStore(":memory:");
  store.exec(`INSERT INTO proposals (id, title, status, authors, created, headers, body)
              VALUES ('draft-test', 'Test', 'Draft', '[]', '2022-03-14', '{}', '')`);
  const snippets = snippetsOf(...blocks);
  replaceSnippets(store, "draft-test", snippets);
  const results = () => snippets.map(({ id }) => listResults(store, id));
  return { store, snippets, results };
}

const check = (store: Store, options = {}) => checkStore(store, options, noProgress);

test("results are made once, and read again from the cached reports when the reading changes", async () => {
  const { store, results } = storeWith('x: int = "a"  # error', "y: list[int] = []");
  expect(await check(store)).toEqual({ checked: 2, cached: 0 });
  const first = results();
  expect(first).toMatchObject([
    [{ checker: "pyright", verdict: "errors", outcomes: ["holds"] }],
    [{ verdict: "clean" }],
  ]);
  expect(await check(store)).toEqual({ checked: 0, cached: 0 });

  store.exec("UPDATE results SET verdict = 'incomplete', stamp = 'of other code'");
  expect(await check(store)).toEqual({ checked: 0, cached: 2 });
  expect(results()).toEqual(first);
});

test("a program that went over a limit is tried again a day later", async () => {
  const { store, results } = storeWith("x: int = 1");
  await check(store, { limits: { seconds: 0.01, megabytes: 1400 } });
  expect(results()).toMatchObject([[{ verdict: "failed", reason: expect.stringContaining("limit") }]]);
  expect(await check(store)).toEqual({ checked: 0, cached: 0 });
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 25 * 3600_000 });
  await check(store);
  expect(results()).toMatchObject([[{ verdict: "clean" }]]);
});

test("a release that cannot be installed is reported as such, and tried again at the next run", async () => {
  const { store, results } = storeWith("x: int = 1");
  vi.stubEnv("PATH", "/nonexistent").stubEnv("TYPELORE_CACHE", scratchFolder());
  const onUnable = vi.fn();
  await check(store, { history: true, onUnable });
  expect(onUnable.mock.calls.map(([line]) => line)).toEqual([
    expect.stringMatching(/^Pyright 1.1.229 cannot run here.*npm/),
  ]);
  expect(results()[0]).toMatchObject([
    { era: "now", verdict: "clean" },
    { era: "then", version: "1.1.229", verdict: "failed", reason: expect.stringContaining("could not run") },
  ]);
  expect(await check(store, { history: true })).toEqual({ checked: 1, cached: 0 });
});

test("a proposal's snippet dates from the first commit that holds it", () => {
  const { store, snippets } = storeWith("x: int = 1", "y: str = ''");
  const dates = () =>
    snippets.map(({ id }) =>
      snippetDater(store)({ id, proposalId: "draft-test", date: "2022-03-14", stamps: null }),
    );
  expect(dates()).toEqual(["2022-03-14", "2022-03-14"]);
  const commit = store.prepare(
    "INSERT INTO proposal_revisions VALUES ('draft-test', ?, ?, '', '', '', '', ?)",
  );
  commit.run("a", "2022-04-01", "::\n\n  x: int = 1\n");
  commit.run("b", "2024-01-01", "::\n\n    x: int = 1\n    y: str = ''\n");
  expect(dates()).toEqual(["2022-04-01", "2024-01-01"]);
});
