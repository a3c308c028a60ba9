import { expect, test } from "vitest";
import { ingestFile, ingestInTurn, records } from "../../support.ts";

const url = "https://github.com/python/typing/issues/7";
const [opened, answered] = ["2024-01-19T10:00:00Z", "2024-01-20T10:00:00Z"];
const issue = {
  html_url: url,
  title: "Closed dicts",
  body: "One.\r\nTwo.",
  user: { login: "ada" },
  created_at: opened,
  comments: 1,
};
const comment = {
  html_url: `${url}#issuecomment-55`,
  body: "Yes.",
  user: { login: "bo" },
  created_at: answered,
  reactions: { "+1": 2 },
};
const viewed = {
  url,
  title: "Closed dicts",
  body: "One.\r\nTwo.",
  author: { login: "ada", name: "" },
  createdAt: opened,
  comments: [
    {
      url: `${url}#issuecomment-55`,
      body: "Yes.",
      author: { login: "bo" },
      createdAt: answered,
      reactionGroups: [{ content: "THUMBS_UP", users: { totalCount: 2 } }],
    },
  ],
};

test("REST's issue and comments, in either order, read as gh's view does", async () => {
  const { store, messages } = await ingestFile(JSON.stringify(viewed));
  expect(messages).toMatchObject([
    { id: "github-python-typing-issue-7-0", source: "python/typing", url, body: "One.\nTwo.", author: "ada" },
    { url: comment.html_url, subject: "Closed dicts", likes: 2 },
  ]);
  const files = [JSON.stringify(issue), JSON.stringify([comment])];
  for (const order of [files, files.toReversed()])
    expect(records((await ingestInTurn(...order)).store)).toEqual(records(store));
});

test("comments alone make a thread named for their issue", async () => {
  expect((await ingestFile(JSON.stringify([comment]))).threads).toMatchObject([
    { title: "python/typing#7", url },
  ]);
});

test("gh's view with few fields finds its issue by a comment, or else says so", async () => {
  expect((await ingestFile(JSON.stringify({ ...viewed, url: undefined }))).messages[0]!.url).toBe(url);
  const { warnings, messages } = await ingestFile(JSON.stringify({ title: "T", body: "B" }));
  expect([messages[0]!.url, warnings]).toEqual([null, [expect.stringContaining("--url")]]);
});

test("a hidden comment is withdrawn, and a deleted account is nobody", async () => {
  const hidden = {
    ...viewed,
    body: null,
    author: { login: "ghost" },
    comments: [{ ...viewed.comments[0], isMinimized: true }],
  };
  expect((await ingestFile(JSON.stringify(hidden))).messages).toMatchObject([
    { author: null, body: "" },
    { withdrawn: true },
  ]);
});

test("pages that gh wrote one after another are all read", async () => {
  const { messages } = await ingestFile(`${JSON.stringify(issue)}\n${JSON.stringify([comment])}[]`);
  expect(messages).toHaveLength(2);
});
