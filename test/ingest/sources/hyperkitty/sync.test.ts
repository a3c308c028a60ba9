import { expect, test } from "vitest";
import { archiveHash } from "../../../../db/ids.ts";
import { scratchFolder } from "../../../support/paths.ts";
import { mail, mbox, newStore, pep, reply } from "../../support.ts";
import { runSync } from "../../sync/stand-ins.ts";
import { makeRepository } from "../peps/repository.ts";
import { serveList } from "./stand-in.ts";

const hashOf = (id: string) => archiveHash(`${id}@mail.example`);
/** Two mails a day, from the first of 2021. */
const nth = (n: number) => ({ Date: new Date(Date.UTC(2021, 0, 1, 12 * n)).toUTCString() });
const MANY = mbox(
  ...Array.from({ length: 300 }, (_, n) =>
    n % 2 ? reply(`m${n}`, `m${n - 1}`, nth(n)) : mail(`m${n}`, nth(n)),
  ),
);

async function listOf(mails: string, unexportable: string[] = [], settings = {}, others = {}) {
  const [server, store, cache] = [
    await serveList(mails, unexportable.map(hashOf)),
    newStore(),
    scratchFolder(),
  ];
  function run(options = {}) {
    server.requests.length = 0;
    return runSync(
      store,
      { lists: [{ address: "talk@lists.example", url: server.url, ...settings }], ...others },
      { cache, ...options },
    );
  }
  return { server, run };
}

test.each(["m0", "m141"])(
  "a mail that cannot be exported, %s, comes from the API and blocks nothing",
  async (id) => {
    const { server, run } = await listOf(MANY, [id]);
    const { messages, threads, warnings, report } = await run();
    expect([messages.length, threads.length, report.refused]).toEqual([300, 150, []]);
    expect(messages.find(({ url }) => url!.includes(hashOf(id)))).toMatchObject({
      body: `Body of ${id}.`,
      author: "Ada Quillfeather",
    });
    expect(warnings).toEqual([expect.stringContaining(`${hashOf(id)} cannot be exported`)]);
    expect(server.requests.length).toBeLessThan(50);
    await run();
    expect(server.requests).toHaveLength(1);
  },
);

test("one that the API lacks too is reported, and is tried again after the rest", async () => {
  const { server, run } = await listOf(MANY, ["m20"]);
  server.interfere = (url, response) => url.pathname.includes("/email/") && response.writeHead(500).end();
  const first = await run();
  expect([first.messages.length, first.report.refused.map(({ place }) => place)]).toEqual([
    299,
    [`mail ${hashOf("m20")}`],
  ]);
  expect(first.shortfalls).toEqual([{ name: "The talk list", cause: "failed" }]);
  server.interfere = undefined;
  const second = await run();
  expect([second.messages.length, second.shortfalls]).toEqual([300, []]);
});

test.each([200, 500])(
  "exports that are all empty, with status %i, are a failure and not an empty list",
  async (status) => {
    const { server, run } = await listOf(MANY);
    server.interfere = (url, response) =>
      url.pathname.includes("/export/") && response.writeHead(status).end();
    expect((await run()).report.refused).not.toEqual([]);
    expect(server.requests.length).toBeLessThan(80);
    server.interfere = undefined;
    expect((await run()).messages).toHaveLength(300);
  },
);

test("ranges that keep failing end the list's turn, and the next run resumes at them", async () => {
  const { server, run } = await listOf(MANY);
  const isLate = ({ searchParams }: URL) => (searchParams.get("end") ?? "") > "2021-03";
  server.interfere = (url, response) => isLate(url) && response.writeHead(504).end();
  expect((await run()).warnings.at(-1)).toContain("answered 504");
  expect(server.requests.length).toBeLessThan(100);
  server.interfere = undefined;
  expect((await run()).messages).toHaveLength(300);
  expect(server.requests.filter(({ path }) => path.includes("start=2021-01"))).toEqual([]);
});

const THREADS = mbox(
  mail("subject", { Date: "1 Oct 2023 10:00 +0000", Subject: "Typing of tuples" }),
  mail("number", { Date: "2 Oct 2023 10:00 +0000", Subject: "PEPs 8 and 900, again" }),
  reply("answer", "number", { Date: "3 Oct 2023 10:00 +0000", Subject: "Something else" }),
  mail("opening", { Date: "4 Oct 2023 10:00 +0000", Subject: "A doubt" }, "Does PEP-900 allow this?"),
  mail("news", { Date: "5 Oct 2023 10:00 +0000", Subject: "A release" }, "It has PEP 1, PEP 2 and PEP 900."),
  mail("later", { Date: "6 Oct 2023 10:00 +0000", Subject: "On pep 901" }),
  mail("longer", { Date: "7 Oct 2023 10:00 +0000", Subject: "PEP 9001" }),
);
const idsOf = ({ messages }: { messages: { messageId: string | null }[] }) =>
  messages.map(({ messageId }) => messageId!.split("@")[0]);

test("threads are chosen by subject and by the PEPs that they name, those of a PEP that comes later too", async () => {
  const { folder, commit } = makeRepository();
  commit("Add one", { "peps/pep-0900.rst": pep(900) });
  const { server, run } = await listOf(
    THREADS,
    [],
    { subjects: ["typing"], peps: true },
    { proposals: { repository: folder } },
  );
  expect(idsOf(await run())).toEqual(["subject", "number", "answer", "opening"]);
  commit("Add another", { "peps/pep-0901.rst": pep(901) });
  expect(idsOf(await run())).toContain("later");
  await run();
  expect(server.requests).toHaveLength(1);
});

test("a topic takes its own threads, and a later sync of everything takes the rest", async () => {
  const { run } = await listOf(THREADS);
  expect(idsOf(await run({ focus: { peps: [901], titles: /tuples/, chapters: [] } }))).toEqual([
    "subject",
    "later",
  ]);
  expect((await run()).messages).toHaveLength(7);
});
