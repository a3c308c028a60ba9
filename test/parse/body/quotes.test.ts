import { describe, expect, it } from "vitest";
import { outline, ownWords, splitLast, splitPosts } from "./split.ts";

const FIRST =
  "A closed dictionary should refuse every key that its class does not name,\nwhatever the type of the value may be.";
const SECOND = "Inheritance is the hard part, because a subclass can always add one more key.";
const ORIGINAL = `${FIRST}\n\n${SECOND}`;
const ANSWER = "I am not convinced that anybody needs it.";
const CLIENT_LINE = "On Mon, 3 May 2021 at 10:15, Ada Quill <ada@example.org> wrote:";
const HEADERS = "From: Ada Quill <ada@example.org>\nSent: Monday, May 3, 2021 10:15\nTo: list\nSubject: Keys";

describe("attribution lines", () => {
  it.each([
    CLIENT_LINE,
    "On Mon, May 3, 2021 at 10:15 AM, Ada Quill <\nada at example.org>\nwrote:",
    "On Mon, 3 May 2021 10:15:00 +0200\nAda Quill <ada at example.org> wrote:",
    "Am 03.05.2021 um 10:15 schrieb Ada Quill:",
    "Ada Quill schrieb am 03.05.2021 um 10:15:",
    "Ada Quill <ada@example.org> schrieb am Mo., 3. Mai 2021 um\n10:15 Uhr:",
    "Le lun. 3 mai 2021 à 10:15, Ada Quill <ada@example.org> a écrit :",
    "Le 03/05/2021 ? 10:15, Ada Quill a ?crit?:",
    "El lun, 3 may 2021 a las 10:15, Ada Quill (<ada@example.org>) escribió:",
    "Il giorno lun 3 mag 2021 alle ore 10:15 Ada Quill <ada@example.org> ha scritto:",
    "Em seg., 3 de mai. de 2021 às 10:15, Ada Quill <ada@example.org> escreveu:",
    "Op ma 3 mei 2021 om 10:15 schreef Ada Quill <ada@example.org>:",
    "Den mån 3 maj 2021 kl 10:15 skrev Ada Quill <ada@example.org>:",
    "W dniu 3.05.2021 o 10:15, Ada Quill pisze:",
    "03.05.21 10:15, Ada Quill пишет:",
    "03.05.21 10:15, Ada Quill ????:",
    "2021-05-03 10:15 GMT+02:00 Ada Quill <ada@example.org>:",
    "Ada Quill <ada at example.org> writes:",
    "[Ada Quill]",
  ])("credits Ada for %j", (line) => {
    const blocks = splitLast(`${line}\n> Is it so?\n\nIt is.`);
    expect(outline(blocks)).toEqual([`attribution 0: ${line}`, "prose 1: Is it so?", "prose 0: It is."]);
    expect(blocks.map(({ quotedAuthor }) => quotedAuthor)).toEqual([null, "Ada Quill", null]);
  });

  it("keeps a name that looks like a time zone", () => {
    expect(splitLast("On 3 May 2021 at 10:15, Matt Quill wrote:\n> Yes.")[1]!.quotedAuthor).toBe(
      "Matt Quill",
    );
  });

  it.each([
    "On 3 May 2021, <ada@example.org> wrote:",
    "On 3 May 2021, ada at example.org wrote:",
    "Example:",
    "[snip]",
    "The manual says:",
  ])("credits nobody for %j", (line) => {
    expect(splitLast(`${line}\n> Is it so?`).at(-1)).toMatchObject({ depth: 1, quotedAuthor: null });
  });

  it("credits each level to its own author", () => {
    const blocks = splitLast(`Bo Marsh wrote:\n> ${CLIENT_LINE}\n>> Is it so?\n> It is.\n\nNo.\n\n> Surely.`);
    expect(blocks.filter(({ kind }) => kind === "prose").map(({ quotedAuthor }) => quotedAuthor)).toEqual([
      "Ada Quill",
      "Bo Marsh",
      null,
      null,
    ]);
  });

  it("drops a credit that the thread contradicts", () => {
    const blocks = splitLast(ORIGINAL, `On 3 May 2021, Cy Fenwick wrote:\n> ${SECOND}`);
    expect(blocks[1]).toMatchObject({ quotedAuthor: null, origin: { messageId: "m0" } });
  });

  it("does not credit the person answered with something pasted from elsewhere", () => {
    const blocks = splitLast(
      ORIGINAL,
      `${CLIENT_LINE}\n> ${SECOND}\n\nSee the manual.\n\n> Keys are strings and nothing else.`,
    );
    expect(blocks.map(({ quotedAuthor }) => quotedAuthor)).toEqual([null, "Ada Quill", null, null]);
  });
});

describe("an author's own words", () => {
  const marked = (mark: string) => ORIGINAL.replace(/^/gm, mark);
  const REWRAPPED =
    "> A closed dictionary should refuse every key that its class does not\nname,\n> whatever the type of the value may be.";

  describe.each([
    ["with the original in the thread", [ORIGINAL]],
    ["without it", []],
  ])("%s", (_, before) => {
    it.each([
      ["> marks", `${marked("> ")}\n${ANSWER}`],
      ["| marks", `${marked("| ")}\n\n${ANSWER}`],
      ["Supercite's marks", `${marked("    Ada> ")}\n\n${ANSWER}`],
      ["indentation under an attribution", `${CLIENT_LINE}\n\n${marked("    ")}\n\n${ANSWER}`],
      ["Outlook's headers", `${ANSWER}\n\n________________________________\n${HEADERS}\n\n${ORIGINAL}`],
      [
        "headers in bold",
        `${ANSWER}\n\n*Von:* Ada Quill\n*Gesendet:* Montag\n*Betreff:* Keys\n\n${ORIGINAL}`,
      ],
      ["a forward", `${ANSWER}\n\n---------- Forwarded message ---------\n${HEADERS}\n\n${ORIGINAL}`],
      [
        "a forward that ends",
        `----- Forwarded message from Ada -----\n\n${ORIGINAL}\n\n----- End forwarded message -----\n\n${ANSWER}`,
      ],
      [
        "a digest",
        `${ANSWER}\n\nMessage: 1\nDate: Monday\nFrom: Ada Quill\n\n${FIRST}\n\nMessage: 2\nDate: Monday\nFrom: Ada Quill\n\n${SECOND}`,
      ],
      ["a top post that lost its marks", `${ANSWER}\n\n${CLIENT_LINE}\n${ORIGINAL}`],
      ["a line that was wrapped again", `${REWRAPPED}\n${ANSWER}`],
      [
        "a paragraph marked on its first line only",
        `> A closed dictionary should refuse every key that its class does not name,\nwhatever the type of the value may be.\n\n${ANSWER}`,
      ],
    ])("leave out %s", (_, body) => {
      expect(ownWords(splitLast(...before, body))).toEqual([ANSWER]);
    });
  });

  it("leave out what was said earlier, with no mark or attribution at all", () => {
    const blocks = splitLast(ORIGINAL, `${SECOND}\n${ANSWER}`);
    expect(ownWords(blocks)).toEqual([ANSWER]);
    expect(blocks[0]).toMatchObject({ depth: 1, origin: { messageId: "m0", block: 1 }, quotedAuthor: null });
  });

  it("leave out an earlier post of the same page text", () => {
    const blocks = splitLast({
      body: `${ORIGINAL}\n\n2 Likes\n\n${SECOND}\n\n${ANSWER}`,
      venue: "text",
      author: null,
    });
    expect(outline(blocks).slice(2)).toEqual([
      "footer 0: 2 Likes",
      `prose 1: ${SECOND}`,
      `prose 0: ${ANSWER}`,
    ]);
  });

  it("leave out a cited passage that is indented", () => {
    expect(ownWords(splitLast(`The manual says:\n\n    ${SECOND}\n\n${ANSWER}`))).toEqual([
      "The manual says:",
      ANSWER,
    ]);
  });

  it.each([CLIENT_LINE, HEADERS])("include answers between the unmarked paragraphs under %j", (line) => {
    expect(ownWords(splitLast(ORIGINAL, `${line}\n\n${FIRST}\n\n${ANSWER}\n\n${SECOND}`))).toEqual([ANSWER]);
  });

  it("include a remark between an attribution and its quotation", () => {
    expect(ownWords(splitLast(`${CLIENT_LINE}\n\n${ANSWER}\n\n> ${SECOND}`))).toEqual([ANSWER]);
  });

  it("include a second draft by the same author", () => {
    expect(ownWords(splitLast(ORIGINAL, { body: ORIGINAL, author: "Ada Quill" }))).toEqual([FIRST, SECOND]);
  });

  it("include an original that a wrong clock put after its reply", () => {
    const [reply, original] = splitPosts(
      { body: `> ${SECOND}`, parentId: "m1" },
      { body: SECOND, parentId: null },
    );
    expect(ownWords(original!)).toEqual([SECOND]);
    expect(reply![0]!.origin).toEqual({ messageId: "m1", block: 0 });
  });

  it("end before the signature and the list's footer", () => {
    const footer =
      "_______________________________________________\nKeys mailing list -- keys@example.org\nTo unsubscribe send an email to keys-leave@example.org";
    const blocks = splitLast(`${ANSWER}\n\nCheers,\nAda\n\n-- \nAda Quill\nsize = 1\n${footer}`);
    expect(blocks.map(({ kind }) => kind)).toEqual(["prose", "signature", "signature", "footer"]);
  });
});

describe("origins", () => {
  it.each([
    [
      "wrapped anew",
      "> Inheritance is the\n> hard part, because a\n> subclass can always add one more key.",
      1,
    ],
    ["trimmed", "> a subclass can always add", 1],
    [
      "cut in the middle",
      "> A closed dictionary should refuse [...] whatever the type of the value may be.",
      0,
    ],
    ["of two words", "> hard part", 1],
  ])("are found for a quotation %s", (_, body, block) => {
    expect(splitLast(ORIGINAL, body)[0]!.origin).toEqual({ messageId: "m0", block });
  });

  it("lead through a reply to whoever wrote the words first", () => {
    const blocks = splitLast(ORIGINAL, `> ${SECOND}\n\nNo.`, `>> ${SECOND}\n> No.`);
    expect(blocks.map(({ origin }) => origin)).toEqual([
      { messageId: "m0", block: 1 },
      { messageId: "m1", block: 1 },
    ]);
  });

  it("never lead to someone who only quoted", () => {
    expect(splitLast(`> ${SECOND}\n\nNo.`, `> ${SECOND}\n\nYes.`)[0]!.origin).toBeNull();
  });

  it("lead from quoted code to its original, but not from a copy that was changed", () => {
    const code = "class Box(TypedDict):\n    size: int\n    colour: str";
    const blocks = splitLast(
      `Take this:\n\n${code}`,
      `${code.replace(/^/gm, "> ")}\n\nBetter:\n\n${code} | None`,
    );
    expect(blocks[0]).toMatchObject({ kind: "code", depth: 1, origin: { messageId: "m0", block: 1 } });
    expect(blocks[2]).toMatchObject({ kind: "code", depth: 0, origin: null });
  });
});
