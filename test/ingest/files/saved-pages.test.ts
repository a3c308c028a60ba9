import { expect, test } from "vitest";
import { findPermalink } from "../../../db/permalinks.ts";
import { crawlerPage, hyperKittyPage, pipermailPage } from "../pages.ts";
import { ingestFile, ingestInTurn, mail, post, readOne, records, reply, topicJson } from "../support.ts";

test("a pipermail page is the same mail as its copy in the archive, and its link then leads there", async () => {
  const url = "https://mail.python.org/pipermail/typing-sig/2022-March/000002.html";
  const { messages, store } = await ingestFile(pipermailPage(), { url });
  const body = '> Is it open?\n\nclass A:\n    x: "int" # <- see https://one.example/';
  expect(messages).toEqual([{ ...(await readOne(mail("a"))), body }]);
  expect(findPermalink(store, url.replace("https", "http"))?.messageId).toBe(messages[0]!.id);
});

test("an early pipermail page, whose link names the parent, claims no Message-ID", async () => {
  expect(await readOne(pipermailPage("parent%40mail.example"))).toMatchObject({ messageId: null, url: null });
});

test("a HyperKitty page gives its mails with their parents and their times in UTC", async () => {
  const { messages, threads } = await ingestFile(hyperKittyPage);
  const ids = messages.map(({ id }) => id);
  expect(messages.map(({ parentId, date }) => [ids.indexOf(parentId!), date])).toEqual([
    [-1, "2022-03-15T01:00:00.000Z"],
    [0, "2022-03-15T23:00:00.000Z"],
    [1, "2022-09-01T12:05:00.000Z"],
    [0, "2022-09-02T12:00:00.000Z"],
  ]);
  expect(messages[0]).toMatchObject({ body: "> Open?\n\nMail a.", url: (await readOne(mail("a"))).url });
  expect(threads).toMatchObject([{ title: "Closed dicts", source: "typing-sig" }]);
});

test("a mail's own headers overrule what a page suggests of its parent", async () => {
  const { messages } = await ingestInTurn(hyperKittyPage, reply("c", "d"));
  const bodyOf = (id: string | null) => messages.find((message) => message.id === id)?.body;
  expect(bodyOf(messages.find(({ body }) => body === "Body of c.")!.parentId)).toContain("Mail d.");
});

test("a Discourse page as the server writes it gives its posts", async () => {
  expect((await ingestFile(crawlerPage)).messages).toMatchObject([
    {
      subject: "Closed dicts",
      author: "ada",
      format: "html",
      body: "<pre><code>if a &lt; b:\n    pass\n</code></pre>",
    },
    { number: 3, url: "https://forum.example/t/77/3", date: "2024-01-19T10:03:00.000Z", body: "<p>Café</p>" },
  ]);
});

const json = topicJson([post(1), post(2)]);
const preloaded = JSON.stringify({ site: "{}", topic_77: json });
const attribute = `<div id="data-preloaded" data-preloaded="${preloaded.replaceAll('"', "&quot;")}"></div>`;

test.each([attribute, `<script id="data-preloaded" type="application/json">${preloaded}</script>`])(
  "a Discourse page's preloaded topic reads as its JSON does",
  async (markup) => {
    expect(records((await ingestFile(`<html>${markup}</html>`)).store)).toEqual(
      records((await ingestFile(json)).store),
    );
  },
);

test("a Discourse page as a browser saves it gives the posts on show, each with its own author", async () => {
  const body = (
    name: string,
    text: string,
  ) => `<div class="topic-body"><div class="names"><span class="full-name">
    <a data-user-card="${name.toLowerCase()}">${name} Tern</a></span></div>
    <div class="post-date"><span data-time="1705658400000">Jan 19</span></div><div class="cooked"><p>${text}</p></div></div>`;
  const page = `<!-- saved from url=(0031)https://forum.example/t/other/88 --><html>${attribute}
    <h1 data-topic-id="88"><a class="fancy-title">Other</a></h1><article id="post_30" data-post-id="9">
    <section class="embedded-posts">${body("Cy", "The parent.")}</section>${body("Bo", "The reply.")}</article></html>`;
  expect((await ingestFile(page)).messages).toMatchObject([
    {
      id: "forum-example-88-30",
      subject: "Other",
      author: "Bo Tern",
      body: "<p>The reply.</p>",
      date: "2024-01-19T10:00:00.000Z",
    },
  ]);
});
