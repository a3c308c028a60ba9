import { describe, expect, test } from "vitest";
import { forumPost, outline, ownWords, splitLast } from "./split.ts";

const [OWN, QUOTED] = ["I cannot agree with any of that.", "Keys that are not listed should be refused."];

describe("what follows another client's heading is quoted and credited", () => {
  test.each([
    "\n\n寄件者：Cy Fenwick\n寄件日期：2024年1月9日 09:12\n主旨：Other",
    "\n\n差出人: Cy Fenwick\n送信日時: 2024年1月9日 9:12\n件名: Other",
    "\n\n------------------ 原始邮件 ------------------\n发件人:Cy Fenwick\n主　题:Other",
    "\n\nSaatja: Cy Fenwick\nSaadetud: 9. jaanuar 2024 09:12\nTeema: Re: Subject",
    "\n\nCy Fenwick <cy@x.example> 于2024年1月9日周二 09:12写道：",
    "\n\n在 2024-01-09 09:12:00，Cy Fenwick 写道：",
    "\n\n2024年1月9日(火) 9:12 Cy Fenwick <cy@x.example>:",
    "\n\n2024년 1월 9일 (화) 오전 9:12, Cy Fenwick <cy@x.example>님이 작성:",
    "   On Tuesday, 9 January 2024, 09:12:00 GMT, Cy Fenwick <cy@x.example> wrote:  ",
    " Am Dienstag, 9. Januar 2024, 09:12 hat Cy Fenwick <cy@x.example> Folgendes geschrieben:",
    " On Tue, Jan 9, 2024 at 9:12 AM Cy Fenwick\n<cy@x.example> wrote:",
  ])("%j", (heading) => {
    const blocks = splitLast(`${OWN}${heading}\n\n${QUOTED}`);
    expect(ownWords(blocks)).toEqual([OWN]);
    expect(blocks.at(-1)).toMatchObject({ text: QUOTED, depth: 1, quotedAuthor: "Cy Fenwick" });
  });

  test("however short the reply that runs into it", () => {
    const heading = "On Tuesday, 9 January 2024, 09:12:00 GMT, Cy <cy@x.example> wrote:";
    expect(ownWords(splitLast(`Agreed.   ${heading}\n\n${QUOTED}\n\nAll of them.`))).toEqual(["Agreed."]);
  });

  test("a date in a sentence, and a list of fields, are the author's", () => {
    const texts = ["We met. On 9 January 2024 we agreed on this:", "Topic: Subject\nPlace: online\nHost: Cy"];
    expect(ownWords(splitLast(texts.join("\n\n")))).toEqual(texts);
  });
});

test.each([">", "> "])("marks %j that a second wrapping pushed into the lines stay a quotation", (mark) => {
  const refilled = `${mark}Keys that are not listed should\nbe refused ${mark}by every checker, and\nalso by ${mark}the runtime.\n${OWN}`;
  expect(outline(splitLast(refilled))).toEqual([
    "prose 1: Keys that are not listed should\nbe refused by every checker, and\nalso by the runtime.",
    `prose 0: ${OWN}`,
  ]);
});

test("a comparison under a quotation is an answer", () => {
  expect(ownWords(splitLast("> Which is better?\nSurely explicit > implicit here."))).toHaveLength(1);
});

describe("the end of a mail", () => {
  test.each([
    '--\nTo unsubscribe from this list: send the line "unsubscribe talk" in\nthe body of a message to majordomo@x.example',
    "-=-=-=-=-=-=-=-=-=-=-\nGroups Links: You receive all messages.\nUnsubscribe: https://x.example/u\n-=-=-=-=-=-=-=-=-=-=-",
    "########################\n\nTo unsubscribe from the TALK list, click the following link:\nhttps://x.example/leave",
    "-- \nTo UNSUBSCRIBE, email to talk-request@x.example",
  ])("%j is the list's", (notice) => {
    expect(ownWords(splitLast(`${OWN}\n\n${notice}`))).toEqual([OWN]);
  });

  test("a question about leaving is the author's", () => {
    expect(ownWords(splitLast("How do I unsubscribe from talk@x.example?"))).toHaveLength(1);
  });

  test("two hyphens rule off a further point, or open a signature", () => {
    expect(ownWords(splitLast(`${OWN}\n\n--\n\nAlso, it is slow.`)).at(-1)).toBe("Also, it is slow.");
    for (const signature of [
      "\nAda Quill\nDept. of Types",
      "All good things come to those who wait for them.",
    ])
      expect(ownWords(splitLast(`${OWN}\n\nAda\n--\n${signature}`))).toEqual([OWN]);
  });
});

test("a clear-signed mail loses its dash escapes, and only within the signed part", () => {
  const signed =
    "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA1\n\n- -1 from me\n- - slow\n-----BEGIN PGP SIGNATURE-----\n-----END PGP SIGNATURE-----";
  expect(ownWords(splitLast(`${signed}\n\n- - nested`))).toEqual(["-1 from me\n- slow", "- - nested"]);
});

test.each([
  "<strike>like</strike>",
  '<span style="text-decoration: line-through">like</span>',
  "<s><code>like</code></s>",
])("%s stays struck out", (struck) => {
  expect(ownWords(splitLast({ body: `<p>I ${struck} hate it.</p>`, format: "html" }))[0]).toMatch(
    /^I ~~`?like`?~~ hate it\.$/,
  );
});

describe("Markdown", () => {
  test("an alert is the author's own, unless it is quoted", () => {
    const blocks = splitLast(
      forumPost("> [!note]\n> Mine.\n>\n> ```py\n> x = 1\n> ```\n\n> > [!TIP]\n> > Theirs."),
    );
    expect(outline(blocks)).toEqual(["prose 0: Mine.", "python 0: x = 1", "prose 1: Theirs."]);
  });

  test("several statements with no fence are code, and one is not", () => {
    const body = "<p>Try:</p><p>box=shapes.Box()<br>\nbox.fill(3)</p><p>So:</p><p>box.size = 3</p>";
    expect(splitLast({ body, format: "html", venue: "discourse" }).map(({ kind }) => kind)).toEqual([
      "prose",
      "code",
      "prose",
      "prose",
    ]);
  });

  test.each([
    "```{code-block} python\n:linenos:\n:emphasize-lines: 1\n\nx: int = 1\n```",
    "```{code-cell} ipython3\n---\ntags: [a]\n---\nx: int = 1\n```",
    "::::{note}\n:::{code} python\nx: int = 1\n:::\n::::",
  ])("MyST's %j is its code", (body) => {
    expect(outline(splitLast(forumPost(body)))).toEqual(["python 0: x: int = 1"]);
  });
});
