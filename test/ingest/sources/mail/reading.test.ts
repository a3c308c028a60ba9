import fc from "fast-check";
import { expect, test } from "vitest";
import { archiveHash } from "../../../../db/ids.ts";
import { splitMbox } from "../../../../ingest/sources/mail/mbox.ts";
import { splitThread } from "../../../../src/parse/body/split-thread.ts";
import { ingestFile, ingestPaths, mail, mbox, readOne, writeFiles } from "../../support.ts";

const multipart = (kind: string, ...parts: string[]) =>
  mail(
    "a",
    { "Content-Type": `multipart/${kind}; boundary=B` },
    `${parts.map((part) => `--B\n${part}\n`).join("")}--B--`,
  );

test.each([
  ["ada at one.example (Ada Quillfeather)", "Ada Quillfeather"],
  ["ada at one.example (=?ISO-8859-1?Q?Ad=E9le?= Quill)", "Adéle Quill"],
  ["ada at one.example (Quill, Ada (Research))", "Quill, Ada (Research)"],
  ["ada@one.example (Ada Quill) (Ada Quill)", "Ada Quill"],
  ['"Ada \\"Q\\" Quill" <ada@one.example>', 'Ada "Q" Quill'],
  ["Ada Quill via Typing-sig <typing-sig@python.org>", "Ada Quill"],
  ['"Ada Quill (ada@one.example)" <ada@one.example>', "Ada Quill"],
  ["ada at one.example (ada at one.example)", null],
  ['"ada@one.example" <ada@one.example>', null],
  ["ada＠one.example <ada@one.example>", null],
  ["ada@one.example", null],
  [null, null],
])("From: %j is %j", async (header, author) => {
  expect((await readOne(mail("a", { From: header }))).author).toBe(author);
});

test("a permalink is computed from the list and the Message-ID", async () => {
  expect((await readOne(mail("a", { "Message-ID": "<dummy>" }))).url).toBe(
    "https://mail.python.org/archives/list/typing-sig@python.org/message/QKODQBCADMDSP5YPOPKECXQWEQAMXZL3/",
  );
});

test("pipermail's months take their list from the usual subject tag", async () => {
  const subjects = [
    "[Python-ideas] [Python-Dev] Both",
    ...Array(8).fill("[Python-Dev] [RELEASE] Out"),
    "Untagged",
  ];
  const { messages, threads } = await ingestFile(
    mbox(...subjects.map((Subject, n) => mail(`m${n}`, { To: null, Subject }))),
  );
  expect(new Set(messages.map(({ source }) => source))).toEqual(new Set(["python-dev"]));
  expect(threads.map(({ title }) => title)).toContain("[RELEASE] Out");
});

test("a list elsewhere has links only when its archive is known", async () => {
  const other = mail("a", { To: "talk@lists.example", Subject: "[Talk] Hi" });
  expect(await readOne(other)).toMatchObject({ source: "talk", url: null });
  const archive = "https://lists.example/hk/list/talk@lists.example";
  const { messages } = await ingestFile(mbox(other), { url: `${archive}/` });
  expect(messages[0]!.url).toBe(`${archive}/message/${archiveHash("a@mail.example")}/`);
});

test("private mail and invented mail get no link", async () => {
  expect(await readOne(mail("a", { To: "bo@python.org", Subject: "Hi" }))).toMatchObject({
    source: "mail",
    url: null,
  });
  expect(await readOne(mail("a", { "X-Typelore-Invented": "yes" }))).toMatchObject({
    invented: true,
    url: null,
  });
});

test("transfer encodings and charsets are decoded", async () => {
  const headers = {
    "Content-Type": "text/plain; charset=koi8-r",
    "Content-Transfer-Encoding": "quoted-printable",
  };
  expect((await readOne(mail("a", headers, "=F4=C9=D0 is=\n a type"))).body).toBe("Тип is a type");
  expect((await readOne(Buffer.from(mail("a", {}, "Caf\xe9 \x93q\x94"), "latin1"))).body).toBe("Café “q”");
});

test.each([
  ["utf-8", "Caf=E9 =93q=94"],
  ["us-ascii", "Caf=E9 =93q=94"],
  ["iso-8859-1", "Caf=C3=A9 =E2=80=9Cq=E2=80=9D"],
])("an encoded part that is wrongly declared %s is read by its bytes", async (charset, body) => {
  const part = `Content-Type: text/plain; charset=${charset}\nContent-Transfer-Encoding: quoted-printable\n\n${body}`;
  expect((await readOne(multipart("mixed", part))).body).toBe("Café “q”");
});

test("of alternatives the plain one is kept, and attachments are left out", async () => {
  const html = "Content-Type: text/html\n\n<p>Rich</p>";
  expect((await readOne(multipart("alternative", "Content-Type: text/plain\n\nPlain", html))).body).toBe(
    "Plain",
  );
  expect((await readOne(multipart("alternative", "Content-Type: text/plain\n\n", html))).format).toBe("html");
  const attachment = "Content-Type: text/plain\nContent-Disposition: attachment\n\nA log";
  expect((await readOne(multipart("mixed", attachment, "Content-Type: text/plain\n\nText"))).body).toBe(
    "Text",
  );
});

test("a multipart mail whose boundary never comes keeps its text", async () => {
  expect(
    (await readOne(mail("a", { "Content-Type": "multipart/mixed; boundary=B" }, "Scrubbed."))).body,
  ).toBe("Scrubbed.");
});

test("HTML-only mail keeps its code's indentation, with the list's plain footer after it", async () => {
  const html =
    "<div>Try:</div><div><br></div><div>class A(TypedDict):</div><div>&nbsp; &nbsp; x: int</div><div><br></div>";
  const message = await readOne(
    multipart("mixed", `Content-Type: text/html\n\n${html}`, "Content-Type: text/plain\n\nA <list>"),
  );
  expect(message.body).toContain(html);
  const blocks = splitThread([message])[0]!;
  expect(blocks.find(({ kind }) => kind === "code")?.text).toBe("class A(TypedDict):\n    x: int");
  expect(blocks.at(-1)!.text).toBe("A <list>");
});

test("a Maildir gives the mail in cur and new, and in its folders", async () => {
  const files = {
    "cur/1:2,S": mail("a"),
    "new/2": mail("b"),
    "tmp/3": mail("c"),
    ".Typing/cur/4": mail("d"),
    ".lists/cur/5": mail("e"),
    "dovecot-uidlist": "3 V1",
  };
  const { messages, report } = await ingestPaths([writeFiles(files)]);
  expect(messages.map(({ messageId }) => messageId?.[0]).sort()).toEqual(["a", "b", "d", "e"]);
  expect(report.refused).toEqual([]);
});

test("an mbox splits the same wherever its chunks end", async () => {
  const bytes = Buffer.from(
    mbox(...["a", "b", "c"].map((id) => mail(id, {}, `${"word ".repeat(150)}\n\nFrom here`))),
  );
  async function split(size: number) {
    async function* chunks() {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    }
    const mails = [];
    for await (const raw of splitMbox(chunks())) mails.push([raw.line, raw.bytes?.toString()]);
    return mails;
  }
  const whole = await split(bytes.length);
  expect(whole.map(([line]) => line)).toEqual([1, 12, 23]);
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 1200 }), async (size) => {
      expect(await split(size)).toEqual(whole);
    }),
  );
});
