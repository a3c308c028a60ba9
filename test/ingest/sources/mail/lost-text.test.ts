import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { splitThread } from "../../../../src/parse/body/split-thread.ts";
import { ownWords } from "../../../parse/body/split.ts";
import { ingestFile, mail, mbox, readOne } from "../../support.ts";
import { attached, multipart, part } from "./parts.ts";

const wordsOf = async (content) => ownWords(splitThread([await readOne(content)])[0]!);
const typed = (type, body, headers = {}) => mail("a", { "Content-Type": type, ...headers }, body);

describe("the body", () => {
  test.each(["text/markdown", "text/x-rst", "text", "plain/text; charset=utf-8"])(
    "of type %s is read",
    async (type) => {
      expect(await wordsOf(typed(type, "Close it."))).toEqual(["Close it."]);
    },
  );

  test("in enriched text loses its commands, and its excerpts are quotations", async () => {
    const body = "<excerpt>Open?</excerpt>\n\n<color><param>red</param>No</color>: 1 << 2\nalways.";
    expect(await wordsOf(typed("text/enriched", body))).toEqual(["No: 1 < 2 always."]);
  });

  test.each([
    ["Please view this in a better program.", "html"],
    ["Your reader cannot show HTML at all, which is a pity, so get one that can.", "html"],
    ["Keys that are *not* listed should be refused, always.", "text"],
  ])("with the plain alternative %j is %s", async (text, format) => {
    const rich = part(
      "text/html",
      "<style>p {}</style><p>Keys that are <b>not</b> listed should be refused, always.</p>",
    );
    expect((await readOne(multipart("alternative", [part("text/plain", text), rich]))).format).toBe(format);
  });

  test("is found among parts whose header was lost", async () => {
    const parts = [
      part("text/plain", "Caf=C3=A9", "Content-Transfer-Encoding: quoted-printable"),
      part("text/html", "<p>Café</p>"),
    ];
    expect((await readOne(multipart("x", parts, { "Content-Type": null }))).body).toBe("Café");
    const file = attached("application/zip", "a.zip", "AAAA", "base64");
    expect((await readOne(multipart("x", [parts[0]!, file], { "Content-Type": null }))).body).toBe("Café");
  });

  test("keeps parts that its author pasted", async () => {
    const body = `This fails to parse:\n\n--B\n${part("text/plain", "Hi")}\n--B--`;
    expect((await readOne(mail("a", {}, body))).body).toBe(body);
  });

  test.each(["-- \nTalk list", "\nSent through the list", "__________\nTalk"])(
    "in base64 keeps the footer %j",
    async (footer) => {
      const { body } = await readOne(
        typed("text/plain", `${btoa("Close it.\n")}\n${footer}`, { "Content-Transfer-Encoding": "base64" }),
      );
      expect(body).toBe(`Close it.\n\n${footer.trimStart()}`);
    },
  );
});

describe("charsets", () => {
  test.each([
    ["koi8-r", "Ада Перо"],
    ["shift_jis", "閉じた辞書"],
    ["utf-7", "Zoë + Åsa"],
  ])("a body in %s, and headers written in it", async (charset, text) => {
    const raw = iconv.encode(text, charset).toString("latin1");
    const Subject = charset === "utf-7" ? `=?utf-7?B?${btoa(raw)}?=` : raw;
    const saved = multipart("mixed", [part(`text/plain; charset=${charset}`, raw)], { Subject });
    expect(await readOne(Buffer.from(saved, "latin1"))).toMatchObject({ subject: text, body: text });
  });

  test.each([null, "text/plain; charset=ISO-2022-JP"])(
    "ISO-2022-JP is read with the type %j",
    async (type) => {
      expect((await readOne(typed(type, "\x1b$B7?\x1b(B hints"))).body).toBe("型 hints");
    },
  );

  test("a mail saved again as UTF-8, or under an unknown label, is read by its bytes", async () => {
    for (const label of ["gbk", "unknown-8bit"])
      expect((await readOne(typed(`text/plain; charset=${label}`, "类型"))).body).toBe("类型");
  });

  test("an undeclared script is owned up to, and --encoding then corrects the store", async () => {
    const month = iconv.encode(mbox(mail("a", {}, "Закрытый словарь")), "cp1251");
    const { warnings, store } = await ingestFile(month);
    expect(warnings).toEqual([expect.stringMatching(/message 1 \(line 1\).*--encoding/)]);
    expect(await ingestFile(month, { store, encoding: "cp1251" })).toMatchObject({
      messages: [{ body: "Закрытый словарь" }],
      warnings: [],
    });
  });
});

describe("the file", () => {
  test.each([
    { "X-Mozilla-Status": "0019" },
    { "X-Mozilla-Status2": "00200000" },
    { "X-Status": "AD" },
    { "X-Gmail-Labels": "Opened,Trash" },
  ])("gives no mail that is marked %j", async (mark) => {
    const { messages, report } = await ingestFile(
      mbox(mail("a", { "X-Mozilla-Status": "0011" }), mail("b", mark)),
    );
    expect(messages).toMatchObject([{ body: "Body of a." }]);
    expect(report.skipped).toEqual([{ reason: "deleted in the mail program", count: 1 }]);
  });

  test("gives no mail that a Maildir has in its bin", async () => {
    expect((await ingestFile(mail("a"), { name: "17.host:2,ST" })).messages).toEqual([]);
  });

  test.each(["\n", "\r\n"])("of Apple Mail is one mail, with lines ending %j", async (end) => {
    const emlx = `${mail("a").length}   \n${mail("a")}<?xml version="1.0"?>\n<plist><dict/></plist>\n`;
    expect(await readOne(emlx.replaceAll("\n", end))).toEqual(await readOne(mail("a")));
  });

  test("may have a note above its first mail, unless it only shows an mbox", async () => {
    const { messages, warnings } = await ingestFile(`From my old laptop\n\n${mbox(mail("a"), mail("b"))}`);
    expect([messages.length, warnings]).toEqual([2, [expect.stringContaining("before its first mail")]]);
    expect(await readOne(`Like so:\n\`\`\`\n${mbox(mail("a"))}\`\`\``)).toMatchObject({ venue: "text" });
  });

  test("dates a mail that has no date: by its delivery, or else its separator", async () => {
    const Received = "by x.example; Tue, 15 Mar 2022 09:00:00 +0100";
    expect((await readOne(mbox(mail("a", { Date: null, Received })))).date).toBe("2022-03-15T08:00:00.000Z");
    expect((await readOne(mbox(mail("a", { Date: "today" })))).date).toBe("2022-03-14T10:00:00.000Z");
  });
});

test.each([
  ["MET DST", "10:00"],
  ["EET DST", "09:00"],
  ["(MESZ)", "10:00"],
  ["Eastern Daylight Time", "16:00"],
  ["W. Europe Standard Time", "11:00"],
  ["acst", "02:30"],
  ["IST", "12:00"],
])("noon %s is %s in UTC", async (zone, time) => {
  expect((await readOne(mail("a", { Date: `5 Jul 2001 12:00:00 ${zone}` }))).date).toBe(
    `2001-07-05T${time}:00.000Z`,
  );
});

test("a Chinese letter that is cut between two encoded words is whole", async () => {
  const bytes = iconv.encode("类型", "gbk");
  const Subject = [bytes.subarray(0, 3), bytes.subarray(3)]
    .map((half) => `=?GB2312?B?${half.toString("base64")}?=`)
    .join(" ");
  expect((await readOne(mail("a", { Subject: `On ${Subject} =?utf-8?Q?!?=` }))).subject).toBe("On 类型!");
});
