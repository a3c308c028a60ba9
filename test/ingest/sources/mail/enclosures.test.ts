import { describe, expect, test } from "vitest";
import { splitThread } from "../../../../src/parse/body/split-thread.ts";
import { outline, ownWords } from "../../../parse/body/split.ts";
import { ingestFile, mail, mbox, readOne, reply } from "../../support.ts";
import { attached, multipart, part } from "./parts.ts";

const blocksOf = async (content) => splitThread([await readOne(content)])[0]!;
const CY = { From: "Cy Fenwick <cy@two.example>" };
const original = mail("o", CY, "Keys should be checked.\n\nAll of them.");

describe("an enclosed mail is a quotation, credited to its author", () => {
  const html = mail("o", { ...CY, "Content-Type": "text/html" }, "<p>Keys should be checked.</p>");
  test.each([
    ["inline", part("message/rfc822", original, "Content-Disposition: inline")],
    ["attached", attached("message/rfc822", "old.eml", original)],
    ["as a file", attached("application/octet-stream", "old.eml", btoa(original), "base64")],
    ["in HTML", part("message/rfc822", html)],
    ["twice over", part("message/rfc822", multipart("mixed", [part("message/rfc822", original)], {}, "C"))],
  ])("%s", async (_how, enclosed) => {
    const blocks = await blocksOf(
      multipart("mixed", [part("text/plain", "See below."), enclosed, part("text/plain", "I object.")]),
    );
    expect(ownWords(blocks)).toEqual(["See below.", "I object."]);
    expect(blocks.find(({ text }) => text === "Keys should be checked.")).toMatchObject({
      quotedAuthor: "Cy Fenwick",
    });
  });

  test("unless a list only wrapped it", async () => {
    const wrapped = multipart("mixed", [part("message/rfc822", original)], {
      From: "Cy Fenwick via Talk <talk@x.example>",
    });
    expect(ownWords(await blocksOf(wrapped))).toEqual(["Keys should be checked.", "All of them."]);
  });

  test("mails enclosed without end are refused", async () => {
    const deep = `${"From: a@x.example\nContent-Type: message/rfc822\n\n".repeat(30)}Hello.`;
    expect((await ingestFile(deep)).report.refused[0]!.reason).toContain("MIME depth");
  });
});

describe("attached files", () => {
  const withFile = (file) => multipart("mixed", [part("text/plain", "Attached."), file]);

  test("text shown inline is not the sender's prose, though a named body is", async () => {
    const notes = part("text/plain; name=notes.txt", "Nobody agreed.");
    expect(outline(await blocksOf(withFile(notes)))).toEqual([
      "prose 0: Attached.",
      expect.stringMatching(/^footer/),
      "prose 1: Nobody agreed.",
    ]);
    expect(ownWords(await blocksOf(multipart("mixed", [notes, part("text/plain", "Above.")])))).toEqual([
      "Above.",
    ]);
    expect(
      ownWords(await blocksOf(multipart("mixed", [notes, part("text/plain", "-- \nThe list")]))),
    ).toEqual(["Nobody agreed."]);
  });

  test.each([
    attached("text/x-python", "a", "x: int = 1"),
    attached("application/octet-stream", "a.pyi", btoa("x: int = 1\r\n"), "base64"),
  ])("Python is code", async (file) => {
    expect(outline(await blocksOf(withFile(file))).at(-1)).toBe("python 0: x: int = 1");
  });

  test("others are named in one warning, but pictures and signatures are not", async () => {
    const files = [
      attached("application/pdf", "talk.pdf", "x"),
      attached("image/png", "a.png", "x"),
      attached("application/pgp-signature", "s.asc", "x"),
    ];
    const { warnings } = await ingestFile(mbox(...files.map(withFile)));
    expect(warnings).toEqual([expect.stringContaining('left out ("talk.pdf")')]);
  });
});

describe("a digest gives its mails, and is no message itself", () => {
  const headers = { From: "talk-request@x.example", Subject: "Talk Digest, Vol 2, Issue 9" };
  const mails = [mail("o", CY), reply("p", "o", { Date: "15 Mar 2022 10:00 +0000" })];
  const rule = (length) => `\n\n${"-".repeat(length)}\n\n`;
  const numbered = mails.map(
    (text, index) => `Message: ${index + 1}\nContent-Type: text/plain; charset=koi8-r\n${text}`,
  );
  const contents = part("text/plain", "Today's Topics:");
  test.each([
    multipart(
      "mixed",
      [
        contents,
        `Content-Type: multipart/digest; boundary=D\n\n${mails.map((text) => `--D\n\n${text}\n`).join("")}--D--`,
      ],
      headers,
    ),
    multipart("mixed", [contents, ...mails.map((text) => part("message/rfc822", text))], headers),
    mail(
      "a",
      headers,
      `Today's Topics:${rule(70)}${numbered.join(rule(30))}${rule(30)}End of Talk Digest\n****`,
    ),
  ])("form %#", async (digest) => {
    const { messages } = await ingestFile(digest);
    expect(messages).toMatchObject([
      { author: "Cy Fenwick", body: "Body of o." },
      { author: "Ada Quillfeather", body: "Body of p.", parentId: messages[0]!.id },
    ]);
  });

  test("a person who forwards a mail about digests keeps their own", async () => {
    const forward = multipart("mixed", [contents, part("message/rfc822", original)], {
      Subject: "A digest of 32 bytes",
    });
    expect((await ingestFile(forward)).messages).toMatchObject([{ author: "Ada Quillfeather" }]);
  });

  test("an answer to a digest is one mail", async () => {
    const answer = mail("a", { Subject: headers.Subject }, `No.${rule(70)}${numbered.join(rule(30))}`);
    expect((await ingestFile(answer)).messages).toHaveLength(1);
  });
});
