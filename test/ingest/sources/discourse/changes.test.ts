import { expect, test } from "vitest";
import { isDeletedPost, listTopicsWithGaps } from "../../../../db/thread-notes.ts";
import { ingestFile, ingestInTurn, newStore, post, topicJson } from "../../support.ts";
import { type ForumTopic, runSync, serveForum } from "../../sync/stand-ins.ts";

const LATER = "2025-01-01T00:00:00.000Z";
const NEWCOMER = post(2, {
  id: 9000,
  username: "bo",
  name: "Bo Larkspur",
  raw: "Bo's own.",
  created_at: LATER,
  updated_at: LATER,
});

async function syncTwice(before: Partial<ForumTopic>, after: Partial<ForumTopic>) {
  const topic = { id: 7, title: "Closed dicts", bumped_at: "2024", posts: [], ...before };
  const [forum, store] = [await serveForum([topic]), newStore()];
  const run = () => runSync(store, { forums: [{ url: forum.url, categories: [32], subjects: ["closed"] }] });
  await run();
  Object.assign(topic, after);
  return { store, ...(await run()) };
}

test("a post that takes a used number is not an edit of the post that had it", async () => {
  const [before, after] = [
    [post(1), post(2)],
    [post(1), NEWCOMER],
  ];
  const outcomes = [
    await syncTwice({ posts: before }, { posts: after, bumped_at: "2025" }),
    await ingestInTurn(topicJson(before), topicJson(after)),
    await ingestInTurn(topicJson(after), topicJson(before)),
    await ingestInTurn(topicJson([post(1), post(2, { id: undefined })]), topicJson(after)),
  ];
  for (const { messages, edits } of outcomes) {
    expect(messages.filter(({ withdrawn }) => withdrawn).map(({ body }) => body)).toEqual(["Post 2."]);
    expect(messages.find(({ id }) => id.endsWith("7-2"))).toMatchObject({
      author: "Bo Larkspur",
      body: "Bo's own.",
      date: LATER,
      withdrawn: false,
    });
    expect(edits).toEqual([]);
  }
});

test("a post that was stored with no serial takes today's reading of the same edition", async () => {
  const [before, after] = [post(1, { id: undefined, raw: "A longer, earlier reading." }), post(1)];
  const { messages, edits } = await ingestInTurn(topicJson([before]), topicJson([after]));
  expect([messages.map(({ body }) => body), edits]).toEqual([["Post 1."], []]);
});

test("a renamed topic loses its old title everywhere, in links and withdrawn posts too", async () => {
  const [before, posts] = [{ title: "Closed Tarnhollow", slug: "closed-tarnhollow" }, [post(1), post(2)]];
  const outcomes = [
    await syncTwice({ ...before, posts }, { title: "Dicts", posts: [post(2)] }),
    await ingestInTurn(topicJson(posts, before), topicJson(posts, { title: "Dicts", slug: "dicts" })),
    await ingestInTurn(topicJson([post(3)], { title: "Dicts", slug: "dicts" }), topicJson(posts, before)),
  ];
  for (const { threads, messages } of outcomes) {
    expect(threads).toMatchObject([{ title: "Dicts", url: expect.stringContaining("/t/dicts/") }]);
    expect(JSON.stringify([threads, messages])).not.toMatch(/tarnhollow/i);
  }
});

test("a renamed issue takes its new title, on its comments too", async () => {
  const url = "https://github.com/o/r/issues/1";
  const saved = (title: string) =>
    JSON.stringify({
      url,
      title,
      body: "B",
      comments: [{ url: `${url}#issuecomment-2`, author: null, body: "C" }],
    });
  for (const [before, after] of [
    ["A", "B"],
    ["B", "A"],
  ]) {
    expect(
      (await ingestInTurn(saved(before!), saved(after!))).messages.map(({ subject }) => subject),
    ).toEqual([after, after]);
  }
});

test("a number that a whole topic lacks is a deleted post; one that a part lacks is not", async () => {
  const posts = [post(1), post(3)];
  const file = (stream: number[], fields = {}) =>
    ingestFile(topicJson(posts, { post_stream: { posts, stream }, ...fields }));
  const deleted = ({ store, threads }: Awaited<ReturnType<typeof file>>) => [
    [1, 2, 3, 4].filter((number) => isDeletedPost(store, threads[0]!.id, number)),
    listTopicsWithGaps(store).length,
  ];
  expect(deleted(await syncTwice({ posts }, {}))).toEqual([[2], 1]);
  expect(deleted(await file([5001, 5003]))).toEqual([[2], 1]);
  expect(deleted(await file([5001, 5002, 5003]))).toEqual([[], 0]);
  expect(deleted(await file([5001, 5003], { posts_count: 3 }))).toEqual([[], 0]);
});
