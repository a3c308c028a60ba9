import { describe, expect, test } from "vitest";
import { listRefusals } from "../../../../db/inputs.ts";
import { splitThread } from "../../../../src/parse/body/split-thread.ts";
import { ingestFile, mail, mbox, readOne, reply } from "../../support.ts";

describe("faults that other archivers shipped", () => {
  test.each([
    "From the start I wanted this.",
    "From Ada:\nNote: this is no header",
    "From 0123456789012345678901234567890123456789 Mon Sep 17 00:00:00 2001\nFrom: A patch",
  ])("an unescaped body line stays in its message: %j", async (lines) => {
    const { messages } = await ingestFile(mbox(mail("a", {}, `Hello.\n\n${lines}`)));
    expect(messages.map(({ body }) => body)).toEqual([`Hello.\n\n${lines}`]);
  });

  test("an escaped From loses its mark and is no quote", async () => {
    const { messages } = await ingestFile(mbox(mail("a", {}, ">From x we get y.")));
    expect(messages[0]!.body).toBe("From x we get y.");
    expect(splitThread(messages)[0]).toMatchObject([{ kind: "prose", depth: 0 }]);
  });

  test("outside an mbox, >From is a quote and stays one", async () => {
    expect((await readOne(mail("a", {}, ">From x"))).body).toBe(">From x");
  });

  test.each([
    'Your message of "Mon, 14 Mar 2022." <a@mail.example>',
    "<a@mail.example>; from ada@one.example on Mon, Mar 14, 2022",
    "<a@mail.example> (Ada's message of Monday)",
    'Message from Ada <ada@one.example> of "Mon, 14 Mar 2022." <a@mail.example>',
    "a@mail.example",
    "message a@mail.example (Ada)",
    "<<a@mail.example>>",
    "\n <a@mail.\n example>",
  ])("the parent is found in In-Reply-To: %j", async (header) => {
    const { messages } = await ingestFile(mbox(mail("a"), mail("b", { "In-Reply-To": header })));
    const [a, b] = ["a", "b"].map((id) =>
      messages.find(({ messageId }) => messageId === `${id}@mail.example`)!,
    );
    expect(b!.parentId).toBe(a!.id);
  });

  test("a sender's address in In-Reply-To joins no threads", async () => {
    const header = { "In-Reply-To": 'Message from Ada <ada@one.example> of "Mon, 14 Mar 2022."' };
    expect((await ingestFile(mbox(mail("a", header), mail("b", header)))).threads).toHaveLength(2);
  });

  test.each([
    "\n <a@mail.example>",
    "<a@mail\n\t.example>",
    "a@mail.example",
    "<a@mail.example> (added by a relay)",
  ])("a Message-ID written %j is the same id", async (header) => {
    const message = await readOne(mail("a", { "Message-ID": header }));
    expect(message).toMatchObject({ messageId: "a@mail.example", id: (await readOne(mail("a"))).id });
  });

  test.each(["", "<>", null])("a Message-ID of %j gives a stable id and no link", async (header) => {
    const [one, two] = ["One.", "Two."].map((body) => mail("a", { "Message-ID": header }, body));
    const { messages } = await ingestFile(mbox(one!, two!));
    expect(messages).toHaveLength(2);
    expect(messages).toContainEqual({ ...(await readOne(one!)), messageId: null, url: null });
  });

  test("a reply to itself is a thread", async () => {
    const { messages, threads } = await ingestFile(mbox(reply("a", "a")));
    expect([threads.length, messages[0]!.parentId]).toEqual([1, null]);
  });

  test("a loop is one thread, cut above its earliest message", async () => {
    const earliest = { Date: "Sun, 13 Mar 2022 10:00:00 +0000" };
    const { messages, threads } = await ingestFile(
      mbox(reply("a", "c"), reply("b", "a", earliest), reply("c", "b")),
    );
    expect(threads).toHaveLength(1);
    expect(messages.filter(({ parentId }) => !parentId).map(({ messageId }) => messageId)).toEqual([
      "b@mail.example",
    ]);
  });

  test("one subject does not make one thread, nor a new subject two", async () => {
    const { threads } = await ingestFile(
      mbox(mail("a"), mail("b"), reply("c", "a", { Subject: "Something else" })),
    );
    expect(threads.map(({ messageCount }) => messageCount).sort()).toEqual([1, 2]);
    expect(threads.map(({ title }) => title)).toEqual(["Closed dicts", "Closed dicts"]);
  });

  test.each([
    ["Mon, 14 Mar 2022 01:30:00 +0200 CEST", "2022-03-13T23:30:00.000Z"],
    ["Mon, 14 Mar 2022 23:30:00", "2022-03-14T23:30:00.000Z"],
    ["Mon Mar 14 23:30:00 2022", "2022-03-14T23:30:00.000Z"],
    ["Mon Mar  7 10:00:00 EST 2022", "2022-03-07T15:00:00.000Z"],
    ["14 Mar 22 10:00 PDT", "2022-03-14T17:00:00.000Z"],
    ["Monday, March 14, 2022 3:05 PM", "2022-03-14T15:05:00.000Z"],
    ["2022-03-14T10:00:00+05:30", "2022-03-14T04:30:00.000Z"],
    ["31 Feb 2022 10:00:00 +0000", null],
    ["01/02/2022", null],
    ["Thu, 1 Jan 1970 00:00:00 +0000", null],
    ["the other day", null],
    ["", null],
    [null, null],
  ])("the date %j is %j", async (header, date) => {
    expect((await readOne(mail("a", { Date: header }))).date).toBe(date);
  });

  const flowed = { "Content-Type": "text/plain; charset=utf-8; format=flowed" };

  test("flowed code keeps its lines", async () => {
    const long = `class ${"Long".repeat(14)}(TypedDict): `;
    const body = `class A(TypedDict): \n     x: int \n     y: str\n${long}\npass\nx = 1 \ny = 2`;
    expect((await readOne(mail("a", flowed, body))).body).toBe(body.replaceAll("     ", "    "));
  });

  test("flowed prose is joined where the mailer broke it", async () => {
    const line = "these words run on and on until the mailer has to break the line at ";
    const { body } = await readOne(
      mail("a", flowed, `${line}\nlast.\n> ${line}\n> last.\n>> Deep.\n-- \nAda`),
    );
    expect(body).toBe(`${line}last.\n> ${line}last.\n>> Deep.\n-- \nAda`);
  });

  test("an unreadable message is recorded with its place, and the run goes on", async () => {
    const huge = mail("b", { "X-Padding": "x".repeat(300_000) });
    const { messages, report, store } = await ingestFile(mbox(mail("a"), huge, mail("c")));
    expect(messages).toHaveLength(2);
    expect(report.refused).toMatchObject([
      { place: "message 2 (line 10)", reason: expect.stringContaining("headers") },
    ]);
    expect(listRefusals(store)).toEqual(report.refused);
  });
});
