import { readFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { setSyncState } from "../../../../db/inputs.ts";
import { corpusPath, lacksCorpus } from "../../../support/paths.ts";
import { ingestPaths, newStore, pep } from "../../support.ts";
import { drop, runSync, sendJson, serveGitHub, type TrackerIssue } from "../../sync/stand-ins.ts";
import { makeRepository } from "../peps/repository.ts";

afterEach(() => vi.unstubAllEnvs());

const PAGES = "https://github.com/python/typing/issues";
const day = (n: number) => `2024-01-${String(n).padStart(2, "0")}T00:00:00Z`;
const comment = (issue: number, id: number, fields = {}) => ({
  html_url: `${PAGES}/${issue}#issuecomment-${id}`,
  body: `Comment ${id}.`,
  user: { login: "bo" },
  created_at: day(10 + id),
  updated_at: day(10 + id),
  ...fields,
});
const issue = (number: number, comments = 0, fields = {}): TrackerIssue => ({
  issue: {
    number,
    html_url: `${PAGES}/${number}`,
    title: `Issue ${number}`,
    body: "Text.",
    user: { login: "ada" },
    created_at: day(number),
    updated_at: day(number),
    ...fields,
  },
  comments: Array.from({ length: comments }, (_, n) => comment(number, n + 1)),
});

async function tracker(issues: TrackerIssue[], name = "python/typing") {
  const api = await serveGitHub(name, issues);
  const store = newStore();
  function run(options = {}) {
    api.requests.length = 0;
    return runSync(store, { github: { api: api.url, repositories: [{ name }] } }, options);
  }
  return { api, run, store };
}

test("it follows the pages of issues and comments, leaves out pull requests, and then asks once", async () => {
  const { api, run } = await tracker([issue(1, 5), issue(2), issue(3, 0, { pull_request: {} }), issue(4)]);
  expect((await run()).threads.map(({ messageCount }) => messageCount)).toEqual([6, 1, 1]);
  await run();
  expect(api.requests).toHaveLength(1);
});

test("an edited comment keeps its earlier text, and a deleted one is withdrawn", async () => {
  const issues = [issue(1, 2)];
  const { run } = await tracker(issues);
  await run();
  issues[0] = {
    ...issue(1, 0, { updated_at: day(20) }),
    comments: [comment(1, 1, { body: "Edited.", updated_at: day(20) })],
  };
  const { messages, edits } = await run();
  expect(messages.map(({ body, withdrawn }) => [body, withdrawn])).toEqual([
    ["Text.", false],
    ["Edited.", false],
    ["Comment 2.", true],
  ]);
  expect(edits.map(({ body }) => body)).toEqual(["Comment 1."]);
});

test("a lost page of comments removes nothing", async () => {
  const { api, run } = await tracker([issue(1, 5)]);
  const { messages } = await run();
  api.interfere = (url, response) => url.searchParams.has("page") && drop(response);
  expect((await run({ full: true })).messages).toEqual(messages);
});

test("a spent allowance ends the run in one line, and the next run goes on from there", async () => {
  const { api, run, store } = await tracker([issue(1), issue(2)]);
  vi.stubEnv("TYPELORE_GITHUB_TOKEN", "a-secret-token");
  const spent = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": Math.floor(Date.now() / 1000) + 3600 };
  api.interfere = (url, response) => url.pathname.endsWith("/2") && sendJson(response, {}, 403, spent);
  const first = await run();
  expect([first.threads.length, first.warnings]).toEqual([
    1,
    [expect.stringContaining("Run this again in 60 minutes")],
  ]);
  expect(api.requests.every(({ headers }) => headers.authorization === "Bearer a-secret-token")).toBe(true);
  expect(store.serialize().includes("a-secret-token")).toBe(false);
  api.interfere = undefined;
  expect([(await run()).threads.length, api.requests.length]).toEqual([2, 2]);
});

test("a link gives one issue, following it to its new repository", async () => {
  const api = await serveGitHub("python/typing", [issue(1, 1)]);
  api.interfere = (url, response) =>
    url.pathname.includes("typehinting") &&
    response.writeHead(301, { location: url.href.replace("typehinting", "typing") }).end();
  const { threads } = await ingestPaths([`${api.url}/repos/python/typehinting/issues/1`]);
  expect(threads).toMatchObject([{ id: "github-python-typing-issue-1", messageCount: 2 }]);
});

test("a transferred issue brings its comments from its new address", async () => {
  const moved = issue(8, 3);
  const api = await serveGitHub("python/typing", [moved]);
  moved.issue.comments_url = `${api.url}/repos/python/typing/issues/8/comments`;
  api.interfere = (url, response) =>
    url.pathname === "/repos/python/mypy/issues/1" &&
    response.writeHead(301, { location: "/repositories/1/issues/8" }).end();
  const { threads } = await runSync(newStore(), {
    github: { api: api.url },
    threads: ["https://github.com/python/mypy/issues/1"],
  });
  expect(threads).toMatchObject([{ id: "github-python-typing-issue-8", messageCount: 4 }]);
});

test.each([
  [401, "Bad credentials", "Check the token", 1],
  [403, "You have exceeded a secondary rate limit.", "again in a minute", 1],
  [403, "Resource not accessible by integration", "answered 403", 2],
])("%i %s is not remembered as gone", async (status, message, warning, requests) => {
  vi.stubEnv("TYPELORE_GITHUB_TOKEN", "a-token");
  const [api, store] = [await serveGitHub("python/typing", [issue(1), issue(2)]), newStore()];
  const run = () => runSync(store, { github: { api: api.url }, threads: [`${PAGES}/1`, `${PAGES}/2`] });
  api.interfere = (_url, response) => sendJson(response, { message }, status);
  const { warnings, shortfalls } = await run();
  expect([warnings[0], api.requests.length]).toEqual([expect.stringContaining(warning), requests]);
  expect(shortfalls).toMatchObject([{ name: "2 cited threads on github.com" }]);
  api.interfere = undefined;
  expect((await run()).threads).toHaveLength(2);
});

test("an issue that format 6 took for gone is asked for again", async () => {
  const [api, store] = [await serveGitHub("python/typing", [issue(1)]), newStore()];
  setSyncState(store, `thread ${PAGES}/1`, JSON.stringify({ checkedAt: Date.now(), activeAt: 0 }));
  expect((await runSync(store, { github: { api: api.url } })).threads).toHaveLength(1);
});

test("with no token, the most cited issues come first, none comes twice, and the token is named once", async () => {
  const api = await serveGitHub("python/typing", [issue(1), issue(2), issue(3), issue(4)]);
  const { folder, commit } = makeRepository();
  commit("Add two", {
    "peps/pep-0900.rst": pep(900, "Draft", `${PAGES}/2 ${PAGES}/3 ${PAGES}/3#issuecomment-1 ${PAGES}/4`),
    "peps/pep-0901.rst": pep(901, "Draft", `${PAGES}/4 https://github.com/python/typing/discussions/9`),
  });
  const github = { api: api.url, repositories: [{ name: "python/typing", discussions: true }] };
  const advice: string[] = [];
  const { warnings, shortfalls } = await runSync(
    newStore(),
    { github, proposals: { repository: folder } },
    { advise: (line) => advice.push(line) },
  );
  expect(api.requests.flatMap(({ path }) => /issues\/(\d)$/.exec(path)?.[1] ?? [])).toEqual([
    "4",
    "3",
    "2",
    "1",
  ]);
  expect([advice, warnings]).toEqual([[expect.stringContaining("GITHUB_TOKEN")], []]);
  expect(shortfalls).toEqual([
    { name: "1 cited thread on github.com", cause: "token" },
    { name: "The discussions of python/typing", cause: "token" },
  ]);
});

describe.skipIf(lacksCorpus())("the recorded issues", () => {
  test("come whole through a 429 and a dropped connection", async () => {
    const read = (name: string) => JSON.parse(readFileSync(corpusPath("github", name), "utf8"));
    const issues = read("issues.json").map((recorded: TrackerIssue["issue"]) => ({
      issue: { ...recorded, pull_request: undefined },
      comments: [],
    }));
    issues[0].comments = read("issue-comments.json");
    const { api, run } = await tracker(issues, "simonw/datasette");
    api.interfere = (_url, response) =>
      api.requests.length === 2
        ? drop(response)
        : api.requests.length === 4 && response.writeHead(429, { "retry-after": "0" }).end();
    const { messages, warnings } = await run();
    expect([messages.length, warnings]).toEqual([5, []]);
    expect(messages.some(({ body }) => body.includes("\r"))).toBe(false);
  });
});
