import { expect, test } from "vitest";
import { ingestFile, ingestInTurn, post, readOne, topicJson } from "../../support.ts";

test("a topic gives posts with their numbers, parents, likes and links", async () => {
  const posts = [
    post(1, {
      actions_summary: [
        { id: 3, count: 9 },
        { id: 2, count: 4 },
      ],
    }),
    post(3, { reply_to_post_number: 1, username: null, name: null }),
    post(4, { post_type: 3 }),
    post(5, { reply_to_post_number: 2, user_deleted: true }),
  ];
  const { messages, threads, report } = await ingestFile(topicJson(posts));
  expect(messages).toMatchObject([
    {
      id: "discuss-python-org-77-1",
      likes: 4,
      date: "2024-01-19T10:01:00.250Z",
      url: "https://discuss.python.org/t/closed-dicts/77/1",
    },
    { number: 3, parentId: "discuss-python-org-77-1", author: null },
    { number: 5, parentId: null, withdrawn: true, body: "" },
  ]);
  expect(threads).toMatchObject([
    { title: "Closed dicts", url: "https://discuss.python.org/t/closed-dicts/77" },
  ]);
  expect(report.skipped).toEqual([{ reason: "a staff action, not a post", count: 1 }]);
});

test("the forum is told from its avatars, and an invented topic is on none", async () => {
  const avatar = { avatar_template: "/user_avatar/talk.example/ada/{size}/1.png" };
  expect((await readOne(topicJson([post(1, avatar)]))).url).toBe("https://talk.example/t/closed-dicts/77/1");
  const invented = await readOne(topicJson([post(1)], { typelore_invented: true }));
  expect(invented).toMatchObject({ invented: true, url: null, source: "forum.example" });
});

test("a first page says how to get the rest", async () => {
  const { warnings } = await ingestFile(
    topicJson([], { post_stream: { posts: [post(1)], stream: [5001, 5002] } }),
  );
  expect(warnings[0]).toContain(
    "1 of the topic's 2 posts. Get the rest with: typelore ingest https://discuss.python.org/t/77",
  );
});

test("a post array finds its topic by its posts, its quotations or --url, and else has no links", async () => {
  const quote = (name: string) =>
    post(2, { cooked: `<aside data-username="${name}" data-post="1" data-topic="77">` });
  const urlOf = async (posts: unknown[], url?: string) =>
    (await ingestFile(JSON.stringify(posts), { url })).messages[0]!.url;
  expect(await urlOf([post(1, { topic_id: 77 })])).toBe("https://discuss.python.org/t/77/1");
  expect(await urlOf([post(1), quote("ada")])).toBe("https://discuss.python.org/t/77/1");
  expect(await urlOf([post(1)], "https://talk.example/t/x/5")).toBe("https://talk.example/t/5/1");
  expect(await urlOf([post(1), quote("someone-else")])).toBeNull();
});

test("posts from an array take the title of their topic once it is known", async () => {
  const { messages } = await ingestInTurn(JSON.stringify([post(1, { topic_id: 77 })]), topicJson([post(2)]));
  expect(messages.map(({ subject }) => subject)).toEqual(["Closed dicts", "Closed dicts"]);
});

const RULE = "\n\n-------------------------\n\n";
const raw = `ada | 2024-06-01 09:00:00 UTC | #1\n\n    x = 1${RULE}Still one.${RULE}bo.t | 2024-01-19 11:00:00 UTC | #3\n\nThree.${RULE}`;

test("/raw text splits at headings only, and gives no date to a post edited after later ones", async () => {
  expect((await ingestFile(raw, { url: "https://discuss.python.org/raw/77" })).messages).toMatchObject([
    { id: "discuss-python-org-77-1", author: "ada", date: null, body: `    x = 1${RULE}Still one.` },
    { number: 3, author: "bo.t", date: "2024-01-19T11:00:00.000Z", body: "Three.", format: "markdown" },
  ]);
});

test("/raw text and cooked JSON together give the raw body with the JSON's date and name", async () => {
  const { store } = await ingestFile(topicJson([post(3, { raw: null, username: "bo.t", name: "Bo Tern" })]));
  const { messages } = await ingestFile(raw, { store, url: "https://discuss.python.org/t/77" });
  expect(messages[1]).toMatchObject({ body: "Three.", date: "2024-01-19T10:03:00.250Z", author: "Bo Tern" });
});
