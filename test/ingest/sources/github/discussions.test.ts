import { json } from "node:stream/consumers";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { findPermalink } from "../../../../db/permalinks.ts";
import { ingestFile, newStore } from "../../support.ts";
import { runSync, sendJson, standIn } from "../../sync/stand-ins.ts";

beforeEach(() => void vi.stubEnv("TYPELORE_GITHUB_TOKEN", "a-token"));
afterEach(() => vi.unstubAllEnvs());

const PAGE = "https://github.com/python/typing/discussions/9";
const written = (n: number) => ({
  author: { login: "ada" },
  body: `Text ${n}.`,
  createdAt: `2024-01-0${n}T00:00:00Z`,
  updatedAt: `2024-01-0${n}T00:00:00Z`,
});
const comment = (n: number) => ({ ...written(n), id: `C${n}`, url: `${PAGE}#discussioncomment-${n}` });
const OPENING = { ...written(1), number: 9, title: "A question", url: PAGE };

function pageOf(nodes: unknown[], after = "0") {
  const next = Number(after) + 1;
  return {
    nodes: nodes.slice(next - 1, next),
    pageInfo: { hasNextPage: next < nodes.length, endCursor: String(next) },
  };
}

/** One discussion, in pages of one. */
async function forum() {
  const replies = [comment(3), comment(4)];
  const comments = [
    { ...comment(2), replies: pageOf(replies) },
    { ...comment(5), isMinimized: true, replies: pageOf([]) },
  ];
  const api = await standIn(async (_url, response, request) => {
    const { id, number, after } = ((await json(request)) as { variables: Record<string, string> }).variables;
    const repository = number
      ? { discussion: { ...OPENING, comments: pageOf(comments, after) } }
      : { discussions: pageOf([OPENING]) };
    sendJson(response, { data: id ? { node: { replies: pageOf(replies, after) } } : { repository } });
  });
  const store = newStore();
  const github = { api: `${api.url}/api/v3`, repositories: [{ name: "python/typing", discussions: true }] };
  const noIssues = (url: URL, response: Parameters<typeof sendJson>[0]) =>
    url.pathname !== "/api/graphql" && sendJson(response, []);
  api.interfere = noIssues;
  return { api, store, noIssues, run: (options = {}) => runSync(store, { github }, options) };
}

test("a discussion comes with every page of its comments and replies, and links lead into it", async () => {
  const { api, store, run } = await forum();
  const { threads, messages, warnings } = await run();
  expect([threads, warnings]).toMatchObject([
    [{ id: "github-python-typing-discussion-9", title: "A question", url: PAGE }],
    [],
  ]);
  expect(messages.map(({ body, parentId, withdrawn }) => [body, parentId?.at(-1), withdrawn])).toEqual([
    ["Text 1.", undefined, false],
    ["Text 2.", undefined, false],
    ["Text 3.", "2", false],
    ["Text 4.", "2", false],
    ["Text 5.", undefined, true],
  ]);
  expect(findPermalink(store, `${PAGE}?sort=old#discussioncomment-4`)?.messageId).toBe(messages[3]!.id);
  api.requests.length = 0;
  await run();
  expect(api.requests).toHaveLength(2);
});

test.each([
  ["NOT_FOUND", true],
  ["RATE_LIMITED", false],
  ["FORBIDDEN", false],
])("after the error %s, withdrawn is %s", async (type, withdrawn) => {
  const { api, noIssues, run } = await forum();
  await run();
  api.interfere = (url, response) =>
    noIssues(url, response) || sendJson(response, { data: null, errors: [{ type, message: "No." }] });
  expect((await run({ full: true })).messages[0]!.withdrawn).toBe(withdrawn);
});

test.each([
  ["a backup", { ...OPENING, comments: 1, comment_data: [comment(2)] }],
  [
    "GraphQL's nodes",
    { data: { repository: { issue: { ...OPENING, comments: { totalCount: 1, nodes: [comment(2)] } } } } },
  ],
  ["GraphQL's edges", { ...OPENING, comments: { edges: [{ node: comment(2) }] } }],
  [
    "a timeline",
    { ...OPENING, timeline: [{ source: { issue: { ...OPENING, title: "Another" } } }, comment(2)] },
  ],
])("comments are found in %s", async (_where, value) => {
  const { messages, warnings } = await ingestFile(JSON.stringify(value));
  expect([messages.map(({ body }) => body), warnings]).toEqual([["Text 1.", "Text 2."], []]);
});

test("a file that lacks comments which its issue counts says how to get them", async () => {
  const { warnings } = await ingestFile(JSON.stringify({ ...OPENING, comments: 2 }));
  expect(warnings).toEqual([expect.stringContaining(`typelore ingest ${PAGE}`)]);
});
