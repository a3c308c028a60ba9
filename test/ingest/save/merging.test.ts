import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { listFormerThreads } from "../../../db/records.ts";
import { listUnderived, markDerived } from "../../../db/staleness.ts";
import { ingestFile, ingestInTurn, mail, mbox, post, records, reply, topicJson } from "../support.ts";

const pipermail = mbox(
  mail(
    "a",
    {
      From: "ada at one.example (Ada Quillfeather)",
      To: null,
      References: "<r@x> <p@x>",
      "In-Reply-To": "<p@x>",
    },
    "Caf? T at func",
  ),
);
const hyperkitty = mbox(
  mail(
    "a",
    {
      From: "ada@one.example",
      "In-Reply-To": "<p@x>",
      "Content-Type": 'multipart/mixed; boundary="===============1=="',
    },
    "--===============1==\nContent-Type: text/plain; charset=utf-8\n\nCafé T(a)func\n--===============1==--",
  ),
);

describe("one record for each message", () => {
  test("two archivers' copies give the better body and the real name, in either order", async () => {
    const [one, other] = [
      await ingestInTurn(pipermail, hyperkitty),
      await ingestInTurn(hyperkitty, pipermail),
    ];
    expect(one.messages).toMatchObject([{ body: "Café T(a)func", author: "Ada Quillfeather" }]);
    expect(records(other.store)).toEqual(records(one.store));
  });

  test("ingesting again changes nothing, and one new mail marks only its thread", async () => {
    const { store, threads } = await ingestFile(mbox(mail("a"), mail("b")));
    for (const { id } of threads) markDerived(store, "threads", id, "1");
    const again = await ingestFile(mbox(mail("a"), mail("b")), { store });
    expect(again.report.skipped).toEqual([{ reason: "already in the store", count: 2 }]);
    expect(listUnderived(store, "threads", "1")).toEqual([]);
    const { report } = await ingestFile(mbox(mail("a"), mail("b"), reply("c", "a")), { store });
    expect([report.added.mails, listUnderived(store, "threads", "1").length]).toEqual([1, 1]);
  });

  test("an edited post keeps what it said before, in either order", async () => {
    const [old, edited] = [post(1), post(1, { raw: "Better.", updated_at: "2024-02-01T00:00:00Z" })].map(
      (p) => topicJson([p]),
    );
    for (const { messages, edits } of [
      await ingestInTurn(old!, edited!),
      await ingestInTurn(edited!, old!),
    ]) {
      expect(messages[0]!.body).toBe("Better.");
      expect(edits).toMatchObject([{ revision: 1, body: "Post 1.", date: "2024-01-19T10:01:00.000Z" }]);
    }
  });

  test("neither a later time alone nor a cooked copy is an edit", async () => {
    const copies = [post(1, { raw: null }), post(1), post(1, { updated_at: "2024-02-01T00:00:00Z" })];
    const { messages, edits } = await ingestInTurn(...copies.map((copy) => topicJson([copy])));
    expect([messages[0]!.format, edits]).toEqual(["markdown", []]);
  });

  test("a hidden post's placeholder withdraws it and does not replace it", async () => {
    const { messages } = await ingestInTurn(
      topicJson([post(1, { hidden: true, raw: "Flagged." })]),
      topicJson([post(1)]),
    );
    expect(messages).toMatchObject([{ withdrawn: true, body: "Post 1." }]);
  });
});

describe("threads", () => {
  test("a missing parent joins two threads, and the old address is remembered", async () => {
    const before = await ingestFile(mbox(mail("a"), reply("c", "b")));
    const after = await ingestFile(reply("b", "a"), { store: before.store });
    expect([before.threads.length, after.threads.length]).toEqual([2, 1]);
    const former = before.threads.find(({ id }) => id !== after.threads[0]!.id)!;
    expect(listFormerThreads(after.store)).toEqual([{ id: former.id, threadId: after.threads[0]!.id }]);
  });

  test("a thread keeps its id when its first mail arrives", async () => {
    const before = await ingestFile(mbox(reply("b", "a"), reply("c", "a")));
    const after = await ingestFile(mail("a"), { store: before.store });
    expect(after.threads).toMatchObject([
      { id: before.threads[0]!.id, messageCount: 3, url: expect.stringContaining("/thread/") },
    ]);
  });

  test("any mails give the same records in any order and any number of runs", async () => {
    const id = fc.integer({ min: 0, max: 9 });
    const sender = fc.constantFrom(
      "Ada Quill <a@x.example>",
      "a@x.example",
      "Ada <a@x.example>",
      "Ada Quill <b@x.example>",
      "Bo <c@x.example>",
    );
    const anyMail = fc.tuple(id, fc.array(id, { maxLength: 2 }), sender, id).map(([own, above, From, day]) =>
      mail(`m${own}`, {
        From,
        References: above.map((n) => `<m${n}@mail.example>`).join(" "),
        Date: `${day + 1} Mar 2022`,
      }),
    );
    const orders = fc
      .array(anyMail, { minLength: 1, maxLength: 9 })
      .chain((mails) =>
        fc.tuple(fc.constant(mails), fc.shuffledSubarray(mails, { minLength: mails.length })),
      );
    await fc.assert(
      fc.asyncProperty(orders, async ([mails, shuffled]) => {
        expect(records((await ingestInTurn(...shuffled)).store)).toEqual(
          records((await ingestFile(mbox(...mails))).store),
        );
      }),
      { numRuns: 60 },
    );
  });
});

describe("authors", () => {
  async function authorsOf(...senders: string[]) {
    const mails = senders.map((From, n) => mail(`m${n}`, { From, Date: `${n + 1} Mar 2022` }));
    const { messages } = await ingestFile(mbox(...mails));
    return {
      names: messages.map(({ author }) => author),
      ids: [...new Set(messages.map(({ authorId }) => authorId))],
    };
  }

  test("several addresses, spellings and a list's via are one author", async () => {
    const { names, ids } = await authorsOf(
      "Adèle Quill <a@one.example>",
      "Adèle Quill via Typing-sig <typing-sig@python.org>",
      '"Quill, Adele" <q@work.example>',
      "q@work.example",
      "Adèle <a@one.example>",
    );
    expect([new Set(names), ids]).toEqual([new Set(["Adèle Quill"]), ["adele-quill"]]);
  });

  test.each([
    ["one first name", "Ada <a@one.example>", "Ada <a@two.example>"],
    [
      "the list's address",
      "Ada Quill via Typing-sig <typing-sig@python.org>",
      "Bo Quill via Typing-sig <typing-sig@python.org>",
    ],
    ["a gateway's address", "Ada Quill <gate@news.example>", "Bo Tern <gate@news.example>"],
    ["a tracker's address", "Ada Quill <notifications@hub.example>", "Ada Tern <notifications@hub.example>"],
    ["different initials", "Ada B. Quill <a@one.example>", "Ada C. Quill <a@two.example>"],
  ])("%s does not make two people one", async (_what, one, other) => {
    expect((await authorsOf(one, other)).ids).toHaveLength(2);
  });

  test("a forum account joins the mail of its name, unless another account has that name", async () => {
    const ids = async (...posts: unknown[]) =>
      new Set((await ingestInTurn(mail("a"), topicJson(posts))).messages.map(({ authorId }) => authorId))
        .size;
    expect([await ids(post(1)), await ids(post(1), post(2, { username: "other" }))]).toEqual([1, 3]);
  });

  test("an author's id does not depend on the address", async () => {
    expect((await authorsOf("Ada <a@one.example>")).ids).toEqual(
      (await authorsOf("Ada <secret@two.example>")).ids,
    );
  });
});
