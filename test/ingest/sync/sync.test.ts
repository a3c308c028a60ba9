import { expect, test } from "vitest";
import { parseLink } from "../../../db/link-shapes.ts";
import { scratchFolder } from "../../support/paths.ts";
import { makeRepository } from "../sources/peps/repository.ts";
import { ingestFile, ingestPaths, mail, mbox, newStore, pep, post } from "../support.ts";
import { runSync, serveForum, serveGitHub, standIn } from "./stand-ins.ts";

const topic = (id: number, raw = "Text.") => ({
  id,
  title: "T",
  bumped_at: "2024",
  posts: [post(1, { raw })],
});

test("it takes the wanted PEPs with their history, and only the threads that they cite on named services", async () => {
  const stranger = await serveForum([topic(1)]);
  const topics = [topic(2), topic(3), topic(4)];
  const forum = await serveForum(topics);
  topics[0] = topic(2, `See ${forum.url}/t/3`);
  const issue = { number: 7, title: "I", body: "B", updated_at: "2024-01-01T00:00:00Z" };
  const github = await serveGitHub("o/r", [{ issue, comments: [] }]);
  const links = `\`A <${forum.url}/t/a/2/1>\`__, ${forum.url}/t/2. (${github.url}/o/r/pull/7), ${stranger.url}/t/1 ${forum.url}/t/99`;
  const { folder, commit } = makeRepository();
  commit("Add two", {
    "peps/pep-0900.rst": pep(900, "Draft", links),
    "peps/pep-0901.rst": pep(901, "Draft", `${forum.url}/t/4`).replace("Typing", "Packaging"),
  });
  const config = {
    forums: [{ url: forum.url }],
    github: { url: github.url, api: github.url },
    proposals: { repository: folder, topics: ["typing"] },
  };
  const [store, cache] = [newStore(), scratchFolder()];

  const first = await runSync(store, config, { cache });
  expect([first.proposals.map(({ number }) => number), first.revisions.length, first.threads.length]).toEqual(
    [[900], 1, 2],
  );
  expect(forum.requests.map(({ path }) => path.split(".")[0])).toEqual(["/t/2", "/t/99"]);
  expect([stranger.requests, first.report.refused]).toEqual([[], []]);
  expect(first.warnings).toEqual([`${forum.url}/t/99: it is gone or private (404).`]);

  commit("Accept it", { "peps/pep-0900.rst": pep(900, "Accepted", links) });
  const second = await runSync(store, config, { cache });
  expect(second.revisions.map(({ status }) => status)).toEqual(["Draft", "Accepted"]);
  expect([second.proposals[0]!.status, forum.requests.length, github.requests.length]).toEqual([
    "Accepted",
    2,
    1,
  ]);
});

test("named threads are fetched from wherever they are", async () => {
  const forum = await serveForum([topic(1)]);
  expect((await runSync(newStore(), { threads: [`${forum.url}/t/x/1/1`] })).messages).toHaveLength(1);
});

test("with no network it says so in one line, and the store is as it was", async () => {
  const servers = [await serveForum([]), await serveForum([]), await serveForum([])];
  for (const server of servers) server.close();
  const [lists, forum, git] = servers.map(({ url }) => url);
  const { store, messages } = await ingestFile(mail("a"));
  const after = await runSync(store, {
    lists: ["a@x.example", "b@x.example"].map((address) => ({ address, url: lists })),
    forums: [{ url: forum, categories: [1, 2] }],
    proposals: { repository: `${git}/peps.git` },
  });
  expect(after.warnings).toEqual([
    expect.stringMatching(/^sync: (127\S+ ){3}cannot be reached .* Check the network/),
  ]);
  expect(after.messages).toEqual(messages);
});

test("a link into a month's index is one to the mail that it marks", () => {
  const month = "https://lists.example/pipermail/talk/2015-May";
  expect(parseLink(`${month}/thread.html#35859`)?.url).toBe(`${month}/035859.html`);
  expect([parseLink(`${month}/thread.html#start`), parseLink(`${month}/thread.html`)]).toEqual([null, null]);
});

test("a host that never answers holds up no other", async () => {
  const [silent, forum] = [await standIn(() => undefined), await serveForum([topic(1)])];
  forum.interfere = () => void silent.close();
  const { messages, shortfalls } = await runSync(newStore(), {
    threads: [`${silent.url}/t/1`, `${forum.url}/t/1`],
  });
  expect([messages.length, shortfalls]).toMatchObject([1, [{ cause: "unreachable" }]]);
});

test("a link of no known shape is read as a file", async () => {
  const server = await standIn((_url, response) => response.end(mbox(mail("a"), mail("b"))));
  expect((await ingestPaths([`${server.url}/pipermail/talk/2022-March.txt`])).messages).toHaveLength(2);
});
