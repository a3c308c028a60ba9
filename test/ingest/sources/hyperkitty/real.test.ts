import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { archiveHash } from "../../../../db/ids.ts";
import { findPermalink } from "../../../../db/permalinks.ts";
import { installHyperKitty, unpackMbox } from "../../../support/hyperkitty.ts";
import { corpusPath, lacksCorpus, scratchFolder } from "../../../support/paths.ts";
import { lacksPython } from "../../../support/python.ts";
import { pipermailPage } from "../../pages.ts";
import { ingestFile, ingestPaths, mail, mbox, newStore, reply, writeFiles } from "../../support.ts";
import { runSync, standIn } from "../../sync/stand-ins.ts";

const LIST = "talk@lists.example";
const CODE = 'Try this:\n\nclass A(TypedDict):\n    x: "list[int]"  # a < b\n\n> Quoted.\n\nThen café.';
const on = (day: string, Subject = "Closed dicts") => ({
  To: LIST,
  Subject,
  Date: `${day} 10:00:00 +0200`,
  "Content-Type": "text/plain; charset=utf-8",
});
/** HyperKitty's import drops pipermail's notices of scrubbed attachments. */
const withoutNotices = (body: string) => body.split("-------------- next part")[0]!.trimEnd();
const hashOf = (id: string) => archiveHash(`${id}@mail.example`);

describe.skipIf(lacksPython())("a real HyperKitty", () => {
  let hyperkitty: Awaited<ReturnType<typeof installHyperKitty>>;
  let origin: string;
  const importMails = (list: string, ...mails: string[]) =>
    hyperkitty.importMboxes(list, [join(writeFiles({ mails: mbox(...mails) }), "mails")]);

  beforeAll(async () => {
    hyperkitty = await installHyperKitty(scratchFolder());
    await importMails(
      LIST,
      mail("a", on("14 Mar 2022"), CODE),
      reply("b", "a", on("15 Mar 2022", "A new subject")),
      reply("c", "b", on("2 Jan 2023")),
      mail("d", on("1 Jun 2022", "Tuples")),
    );
    origin = await hyperkitty.serve();
  });
  afterAll(() => hyperkitty.close());

  /** HyperKitty under /archives, behind a server that counts requests and can cut answers short. */
  function front(cut: (url: URL, body: Buffer) => Buffer = (_url, body) => body) {
    return standIn(async (url, response, request) => {
      const headers = { accept: request.headers.accept! };
      const answer = await fetch(origin + url.pathname.replace("/archives", "") + url.search, { headers });
      response.writeHead(answer.status, { "content-type": answer.headers.get("content-type")! });
      response.end(cut(url, Buffer.from(await answer.arrayBuffer())));
    });
  }

  test("a list syncs whole, and its computed permalinks are real pages", async () => {
    const { messages, threads, warnings } = await runSync(newStore(), {
      lists: [{ address: LIST, url: origin }],
    });
    expect([threads.map(({ messageCount }) => messageCount), warnings]).toEqual([[3, 1], []]);
    expect(messages[0]).toMatchObject({
      body: CODE,
      author: "Ada Quillfeather",
      source: "talk",
      date: "2022-03-14T08:00:00.000Z",
    });
    for (const url of [messages[1]!.url!, threads[0]!.url!]) expect((await fetch(url)).status).toBe(200);
  });

  test("a second run asks once, and a held mail with an old date is found", async () => {
    const [store, server, address] = [newStore(), await front(), "held@lists.example"];
    const config = { lists: [{ address, url: `${server.url}/archives` }] };
    await importMails(address, mail("x", on("1 Jun 2022")));
    await runSync(store, config);
    server.requests.length = 0;
    await runSync(store, config);
    expect(server.requests).toHaveLength(1);
    const late = mbox(mail("y", on("3 Feb 2019"))).replace(
      "Mon Mar 14 10:00:00 2022",
      "Mon Mar 14 10:00:00 2023",
    );
    await hyperkitty.importMboxes(address, [join(writeFiles({ late }), "late")]);
    expect([(await runSync(store, config)).report.added.mails, server.requests.length]).toEqual([1, 3]);
  });

  test("subjects keep matching mails and the answers to them; since leaves out the earlier ones", async () => {
    const bodies = async (filter: object) =>
      (await runSync(newStore(), { lists: [{ address: LIST, url: origin, ...filter }] })).messages.map(
        ({ messageId }) => messageId![0],
      );
    expect(await bodies({ subjects: ["CLOSED"] })).toEqual(["a", "b", "c"]);
    expect(await bodies({ since: "2022-06-01" })).toEqual(["d", "c"]);
  });

  test("an export that is cut short is asked for in smaller ranges", async () => {
    const days = ({ searchParams }: URL) =>
      (Date.parse(searchParams.get("end")!) - Date.parse(searchParams.get("start")!)) / 86_400_000;
    const server = await front((url, body) =>
      days(url) > 50 && body.length > 100 ? body.subarray(0, -40) : body,
    );
    const { messages, warnings } = await runSync(newStore(), {
      lists: [{ address: LIST, url: `${server.url}/archives` }],
    });
    expect([messages.length, warnings]).toEqual([4, []]);
  });

  test("a mail that breaks every export comes from the API as it would have been exported", async () => {
    const server = await front((url, body) =>
      url.pathname.includes("/export/") && /^Message-ID: <b@/im.test(gunzipSync(body).toString())
        ? body.subarray(0, 20)
        : body,
    );
    const config = { lists: [{ address: LIST, url: `${server.url}/archives` }] };
    const { messages, warnings } = await runSync(newStore(), config);
    const exported = await runSync(newStore(), { lists: [{ address: LIST, url: origin }] });
    const withoutLinks = (all: typeof messages) => all.map((message) => ({ ...message, url: null }));
    expect(withoutLinks(messages)).toEqual(withoutLinks(exported.messages));
    expect(warnings).toEqual([expect.stringContaining("taken from the API")]);
  });

  test.each([
    `thread/${hashOf("a")}/`,
    `thread/${hashOf("a")}/#${hashOf("b")}`,
    `message/${hashOf("c")}/`,
    `thread/${hashOf("b")}`,
  ])("the link %s gives its thread", async (path) => {
    expect((await ingestPaths([`${origin}/list/${LIST}/${path}`])).threads).toMatchObject([
      { messageCount: 3 },
    ]);
  });

  test("a pipermail link gives the whole thread from the archive beside it", async () => {
    const server = await front();
    server.interfere = (url, response) =>
      url.pathname.includes("pipermail") && response.end(pipermailPage(undefined, LIST));
    const link = `${server.url}/pipermail/talk/2022-March/000001.html`;
    const { messages, store } = await ingestPaths([link]);
    expect([messages.length, messages[0]!.body, findPermalink(store, link)?.messageId]).toEqual([
      3,
      CODE,
      messages[0]!.id,
    ]);
  });

  test("its saved pages give the same mails as its export", async () => {
    const link = `${origin}/list/${LIST}/thread/${hashOf("a")}/`;
    const saved = async (url: string) => ingestFile(await (await fetch(url)).text(), { url });
    const { messages } = await ingestPaths([link]);
    expect((await saved(`${link}?noscript`)).messages).toEqual(messages);
    expect((await saved(link)).warnings).toEqual([expect.stringContaining("before any replies had loaded")]);
    expect((await saved(messages[2]!.url!)).messages).toEqual([{ ...messages[2], parentId: null }]);
  });

  test.skipIf(lacksCorpus())("a month of python-dev comes back as it went in", async () => {
    const month = corpusPath("python-dev", "2016-November.txt.gz");
    await hyperkitty.importMboxes("python-dev@python.org", [unpackMbox(month, scratchFolder())]);
    const synced = await runSync(newStore(), { lists: [{ address: "python-dev@python.org", url: origin }] });
    const essentials = (messages: typeof synced.messages) =>
      Object.fromEntries(
        messages.map(({ id, date, subject, body }) => [id, { date, subject, body: withoutNotices(body) }]),
      );
    const { messages } = await ingestPaths([month]);
    expect(messages.length).toBeGreaterThan(100);
    expect(essentials(synced.messages)).toEqual(essentials(messages));
  });
});
