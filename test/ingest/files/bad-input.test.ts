import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { listRefusals } from "../../../db/inputs.ts";
import { LIMITS } from "../../../ingest/shared/limits.ts";
import { readInput } from "../../../ingest/read-input.ts";
import {
  ingestFile,
  ingestPaths,
  mail,
  mbox,
  pep,
  post,
  readOne,
  records,
  reply,
  topicJson,
  writeFiles,
} from "../support.ts";

const many = mbox(...Array.from({ length: 300 }, (_, n) => mail(`m${n}`)));

describe("bad input", () => {
  test.each<[string, string | Buffer]>([
    ["it is empty", ""],
    ["it is empty", " \n"],
    ["it is empty", gzipSync("")],
    ["it is an image", Buffer.from("89504e470d0a1a0a0000000d", "hex")],
    ["it is a PDF", "%PDF-1.7\n"],
    ["it is binary data", Buffer.from([1, 2, 3, 0, 200, 4, 5])],
    ["this JSON is cut short", topicJson([post(1)]).slice(0, -20)],
    ["this JSON is broken at line 2", '{"id": 1,\n,"title": 2}'],
    ["holds no Discourse posts and no GitHub issue", '{"name": "a package"}'],
    ["post_stream.posts", '{"post_stream": {}}'],
    ["gzip file is cut short", gzipSync(pep(1)).subarray(0, 40)],
    ["gzip file is damaged", Buffer.from("1f8b0800000000000003ffffffffffff", "hex")],
    ["Name its encoding", iconv.encode("Типизированный словарь", "windows-1251")],
    ["git could not read it", "# v2 git bundle\nnot one\n"],
  ])("%s", async (reason, content) => {
    const folder = writeFiles({ bad: content, good: mail("a") });
    const { messages, proposals, warnings } = await ingestPaths([folder]);
    expect([messages.length, proposals.length]).toEqual([1, 0]);
    expect(warnings).toEqual([expect.stringContaining(reason)]);
    expect(warnings[0]).toContain(`${join(folder, "bad")}: `);
  });

  test("a missing file, an empty folder and a link that loops are each named", async () => {
    const folder = writeFiles({});
    const looping = writeFiles({ a: mail("a") });
    symlinkSync(looping, join(looping, "again"), "junction");
    const { warnings, messages } = await ingestPaths([join(folder, "absent"), folder, looping]);
    expect(warnings).toEqual([
      expect.stringContaining("no such file"),
      expect.stringContaining("holds no files"),
    ]);
    expect(messages).toHaveLength(1);
  });

  test("a cut gzip gives its whole mails and no part of one; the full file then clears the refusal", async () => {
    const packed = gzipSync(many);
    const folder = writeFiles({ month: packed.subarray(0, packed.length / 2) });
    const cut = await ingestPaths([folder]);
    expect(cut.messages.length).toBeGreaterThan(50);
    expect(cut.messages.every(({ body }) => /^Body of m\d+\.$/.test(body))).toBe(true);
    expect((await ingestPaths([folder], {}, cut.store)).report.refused).toHaveLength(1);
    const whole = await ingestPaths([writeFiles({ month: packed }, folder)], {}, cut.store);
    expect([whole.messages.length, listRefusals(cut.store)]).toEqual([300, []]);
  });

  test("one bad post does not lose its topic", async () => {
    const { messages, report } = await ingestFile(topicJson([post(1), post(2, { raw: 7 }), post(3)]));
    expect([messages.length, report.refused[0]?.place]).toEqual([2, "entry 2 of its posts"]);
  });

  test("reading with no store fails only when nothing could be read", async () => {
    const folder = writeFiles({
      empty: "",
      thread: mbox(reply("b", "a", { Date: "15 Mar 2022" }), mail("a")),
    });
    await expect(readInput(join(folder, "empty"))).rejects.toThrow(/empty: it is empty/);
    const { messages } = await readInput(folder);
    expect(messages.map(({ parentId }) => parentId)).toEqual([null, messages[0]!.id]);
  });
});

describe("limits", () => {
  const nested = (depth: number): string =>
    depth === 0
      ? "\nDeep."
      : `Content-Type: multipart/mixed; boundary=b${depth}x\n\n--b${depth}x\n${nested(depth - 1)}\n--b${depth}x--`;
  const deep = (depth: number) =>
    mail("b", { "MIME-Version": "1.0" }, "").replace(/\n\n\n$/, `\n${nested(depth)}\n`);

  test.each([
    ["message size", () => mail("b", {}, `${"x".repeat(1023)}\n`.repeat(33 * 1024))],
    ["a body's characters", () => mail("b", {}, "word\n".repeat(500_000))],
    ["line length", () => mail("b", {}, "x".repeat(LIMITS.lineCharacters + 1))],
    ["quote depth", () => mail("b", {}, `${"> ".repeat(LIMITS.quoteDepth + 1)}Deep.`)],
    ["MIME depth", () => deep(2000)],
  ])("a mail over the limit on %s is refused by name", async (limit, make) => {
    const { messages, warnings } = await ingestFile(mbox(mail("a"), make(), mail("c")));
    expect(messages).toHaveLength(2);
    expect(warnings).toEqual([
      expect.stringContaining(`message 2 (line 10): it is over the limit on ${limit}`),
    ]);
  });

  test("MIME up to the limit is read", async () => {
    expect((await ingestFile(deep(LIMITS.mimeDepth - 1))).messages[0]!.body).toBe("Deep.");
  });

  test("mails that all bear one Message-ID are refused past the limit, every time", async () => {
    const archive = mbox(...Array.from({ length: LIMITS.copies + 1 }, (_, n) => mail("a", {}, `Text ${n}.`)));
    const { store, warnings } = await ingestFile(archive);
    expect(warnings).toEqual([expect.stringContaining("limit on differing copies")]);
    expect((await ingestFile(archive, { store })).report.refused).not.toEqual([]);
  });

  test("a gzip bomb is refused", async () => {
    const filler = gzipSync(Buffer.alloc(16 * 1024 * 1024, "x"));
    const bomb = Buffer.concat([gzipSync(mbox(mail("a"), mail("b"))), ...Array(200).fill(filler)]);
    const { warnings, messages } = await ingestFile(bomb);
    expect([warnings, messages.length]).toEqual([[expect.stringContaining("limit on unpacked size")], 1]);
  });

  test("a page nested without end is refused", async () => {
    expect((await ingestFile("<div>".repeat(200_000))).warnings).toEqual([
      expect.stringContaining("HTML depth"),
    ]);
  });

  test("a reply too deep is kept, but not as a reply", async () => {
    const chain = Array.from({ length: LIMITS.threadDepth + 5 }, (_, n) => reply(`m${n + 1}`, `m${n}`));
    const { messages, threads, warnings } = await ingestFile(mbox(...chain));
    expect([threads.length, messages.length]).toEqual([1, chain.length]);
    expect(messages.filter(({ parentId }) => !parentId)).toHaveLength(2);
    expect(warnings).toEqual([expect.stringContaining("limit on thread depth")]);
  });
});

describe.each(
  Object.entries({
    mbox: mbox(mail("a", {}, "Café “one”."), reply("b", "a")),
    mail: mail("a", { From: "Adèle Quill <a@one.example>" }, "Café.\n    x = 1"),
    topic: topicJson([post(1, { raw: "Café." })]),
    pep: pep(9001, "Draft", "Café."),
    text: "Café dicts\n\n    x = 1\n",
    page: "<html><body><p>Café</p>\n</body></html>\n",
  }),
)("a %s", (_format, clean) => {
  test.each<[string, (text: string) => Buffer | string]>([
    ["with a byte-order mark", (text) => `\ufeff${text}`],
    ["in UTF-16", (text) => iconv.encode(text, "utf-16le", { addBOM: true })],
    ["in UTF-16 with no mark", (text) => iconv.encode(text, "utf-16be")],
    ["in Windows-1252", (text) => iconv.encode(text, "cp1252")],
    ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["with CR", (text) => text.replaceAll("\n", "\r")],

    ["packed twice", (text) => gzipSync(gzipSync(text))],
  ])("%s reads as the clean file does", async (_variant, vary) => {
    const varied = await ingestFile(vary(clean), { name: "SAVED.TXT" });
    expect(varied.report.refused).toEqual([]);
    expect(records(varied.store)).toEqual(records((await ingestFile(clean)).store));
  });
});

test("--encoding reads any other code page", async () => {
  const { messages } = await ingestFile(iconv.encode("Типизированный словарь", "cp1251"), {
    encoding: "cp1251",
  });
  expect(messages[0]!.body).toBe("Типизированный словарь");
});

test.each([mbox(mail("a")), mail("a"), "A text."])("blank lines around %j change no id", async (text) => {
  expect((await ingestFile(`\n\n${text}\n\n`)).messages.map(({ id }) => id)).toEqual([
    (await readOne(text)).id,
  ]);
});

test("a stray byte spoils no other letter, and is owned up to", async () => {
  const { messages, warnings } = await ingestFile(
    Buffer.concat([Buffer.from("Café Тип "), Buffer.from([0x92]), Buffer.from("s")]),
  );
  expect([messages[0]!.body, warnings]).toEqual(["Café Тип ’s", [expect.stringContaining("Windows-1252")]]);
});

test.each([
  ["gbk", "类型字典"],
  ["cp949", "타입 사전"],
  ["shift_jis", "型付き辞書の話"],
])("text in %s is not taken for Western", async (encoding, text) => {
  expect((await ingestFile(iconv.encode(text, encoding))).warnings).toEqual([
    expect.stringContaining("Name its encoding"),
  ]);
});

test("an mbox whose first separator is mangled is still an mbox", async () => {
  expect(
    (await ingestFile(mbox(mail("a"), mail("b")).replace("From ", "From\u00a0").replace("10:00:00", "ten")))
      .messages,
  ).toHaveLength(2);
});
