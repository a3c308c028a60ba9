import { readFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { readInput } from "../../../../ingest/read-input.ts";
import { corpusPath, lacksCorpus } from "../../../support/paths.ts";
import { ingestPaths, newStore, post } from "../../support.ts";
import { drop, type ForumTopic, runSync, sendJson, serveForum } from "../../sync/stand-ins.ts";

afterEach(() => vi.useRealTimers());

const LATER = "2025-01-01T00:00:00Z";
const topic = (id: number, posts = 1): ForumTopic => ({
  id,
  title: `Topic on ${id % 2 ? "TypedDict" : "tuples"}`,
  bumped_at: new Date(Date.UTC(2024, 0, id)).toISOString(),
  posts: Array.from({ length: posts }, (_, n) => post(n + 1)),
});

async function syncedForum(topics: ForumTopic[], settings = {}) {
  const forum = await serveForum(topics);
  const store = newStore();
  function run(options = {}) {
    forum.requests.length = 0;
    return runSync(store, { forums: [{ url: forum.url, categories: ["typing/32"], ...settings }] }, options);
  }
  return { forum, run, first: await run() };
}

test("it pages through a category and its topics, then asks once when nothing is new", async () => {
  const topics = Array.from({ length: 65 }, (_, n) => ({
    ...topic(n + 1, n === 0 ? 45 : 1),
    pinned: n === 1,
  }));
  const { forum, run, first } = await syncedForum(topics);
  expect([first.threads.length, first.messages.length, first.warnings]).toEqual([65, 109, []]);
  expect(first.messages.every(({ format }) => format === "markdown")).toBe(true);
  expect((await run()).report.added.posts).toBe(0);
  expect(forum.requests).toHaveLength(1);
  Object.assign(topics[4]!, { bumped_at: LATER, title: "Renamed", posts: [post(1), post(2)] });
  const { report, threads } = await run();
  expect([report.added.posts, forum.requests.length]).toEqual([1, 2]);
  expect(threads.filter(({ title }) => title === "Renamed")).toHaveLength(1);
});

test("a subject filter fetches only its topics, through a category's redirect", async () => {
  const { first } = await syncedForum([topic(1), topic(2)], { categories: [32], subjects: ["typeddict"] });
  expect(first.threads.map(({ title }) => title)).toEqual(["Topic on TypedDict"]);
});

test("an edit that bumps nothing is found within a month, and keeps the earlier text", async () => {
  const topics = [topic(1)];
  const { run } = await syncedForum(topics);
  topics[0]!.posts = [post(1, { raw: "Edited.", updated_at: LATER })];
  expect((await run()).edits).toEqual([]);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 31 * 86_400_000 });
  const { messages, edits } = await run();
  expect([messages[0]!.body, edits.map(({ body }) => body)]).toEqual(["Edited.", ["Post 1."]]);
});

test("hidden and deleted posts are withdrawn with their text kept, and come back when restored", async () => {
  const topics = [topic(1, 3)];
  const { run, first } = await syncedForum(topics);
  topics[0]!.posts = [post(1), post(2, { hidden: true, raw: "This post was flagged." })];
  const { messages } = await run();
  expect(messages).toEqual(first.messages.map((message, index) => ({ ...message, withdrawn: index > 0 })));
  topics[0] = topic(1, 3);
  expect((await run()).messages).toEqual(first.messages);
});

test("a topic that the forum says is gone is withdrawn", async () => {
  const topics = [topic(1), topic(2)];
  const { run } = await syncedForum(topics);
  topics.pop();
  expect((await run()).messages.map(({ withdrawn }) => withdrawn)).toEqual([false, false]);
  const { messages, report } = await run({ full: true });
  expect([messages.map(({ withdrawn }) => withdrawn), report.refused]).toEqual([[false, true], []]);
});

test.each<[string, RegExp, (response: Parameters<typeof drop>[0]) => unknown]>([
  ["a failed listing", /^\/c\//, (response) => response.writeHead(500).end()],
  ["a firewall", /./, (response) => response.writeHead(403).end("<html>")],
  ["a bare 404 for everything", /./, (response) => response.writeHead(404).end()],
  ["dropped later pages", /posts\.json/, drop],
  ["empty later pages", /posts\.json/, (response) => sendJson(response, { post_stream: { posts: [] } })],
])("%s removes nothing", async (_what, paths, answer) => {
  const { forum, run, first } = await syncedForum([topic(1, 25)]);
  forum.interfere = (url, response) => paths.test(url.pathname) && answer(response);
  const { messages, report } = await run({ full: true });
  expect(report.refused).not.toEqual([]);
  expect(messages).toEqual(first.messages);
});

test("a topic that failed is fetched by the next run, however far down it is", async () => {
  const topics = [topic(100)];
  const { forum, run } = await syncedForum(topics);
  topics.push(...Array.from({ length: 40 }, (_, n) => topic(101 + n)));
  forum.interfere = (url, response) => url.pathname === "/t/102.json" && drop(response);
  expect((await run()).threads).toHaveLength(40);
  forum.interfere = undefined;
  expect((await run()).threads).toHaveLength(41);
  expect(forum.requests.filter(({ path }) => path.startsWith("/t/"))).toHaveLength(1);
});

test.each(["/t/1", "/t/topic/1?u=ada", "/t/1/2", "/t/topic/1/2"])(
  "the link %s gives its topic",
  async (path) => {
    const forum = await serveForum([topic(1, 2)]);
    const { messages, linkedId } = await readInput(forum.url + path);
    expect([messages.length, linkedId]).toEqual([2, path.endsWith("2") ? messages[1]!.id : null]);
  },
);

test("a link to no topic says so", async () => {
  const forum = await serveForum([]);
  expect((await ingestPaths([`${forum.url}/t/9`])).warnings).toEqual([
    `${forum.url}/t/9: the server answered 404. Check that it exists and is public.`,
  ]);
});

describe.skipIf(lacksCorpus())("the recorded topics", () => {
  test("come whole through 429s and dropped connections", async () => {
    const read = (name: string) => JSON.parse(readFileSync(corpusPath("discourse", name), "utf8"));
    const whole = read("topic-104906.json");
    const forum = await serveForum([
      { ...topic(whole.id), title: whole.title, posts: whole.post_stream.posts },
      { ...topic(102383), posts: read("topic-102383-posts.json") },
    ]);
    forum.interfere = (_url, response) =>
      forum.requests.length % 6 === 3
        ? drop(response)
        : forum.requests.length % 6 === 5 && response.writeHead(429, { "retry-after": "0" }).end();
    const { threads, warnings } = await runSync(newStore(), {
      forums: [{ url: forum.url, categories: [32] }],
    });
    expect([threads.map(({ messageCount }) => messageCount), warnings]).toEqual([[225, 192], []]);
  });
});
