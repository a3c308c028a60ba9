import { expect, test } from "vitest";
import { crawlerPage } from "../pages.ts";
import { ingestFile } from "../support.ts";

const TOPIC = "https://forum.example/t/closed-dicts/77";
const unnamed = crawlerPage.replace(/<link rel="canonical"[^>]*>/, "");

test.each([
  `<meta property="og:url" content="${TOPIC}">`,
  `<link itemprop="mainEntityOfPage" href="${TOPIC}">`,
])("a page is linked by %s", async (tag) => {
  const { messages, warnings } = await ingestFile(unnamed.replace("<head>", `<head>${tag}`));
  expect([messages, warnings]).toEqual([(await ingestFile(crawlerPage)).messages, []]);
});

test("a page saved as one file reads as the page does", async () => {
  const saved = `From: <Saved by a browser>\nSubject: Closed dicts\nContent-Type: multipart/related; boundary=B\n
--B\nContent-Type: text/html\nContent-Transfer-Encoding: base64\nContent-Location: ${TOPIC}\n
${Buffer.from(unnamed).toString("base64")}\n--B\nContent-Type: text/css\n\np {}\n--B--\n`;
  expect((await ingestFile(saved)).messages).toEqual((await ingestFile(crawlerPage)).messages);
});

const copied = async (...lines) => {
  const { messages, threads } = await ingestFile(lines.join("\n"));
  return [threads[0]!.title, ...messages.map(({ author, date, body }) => [author, date?.slice(0, 10), body])];
};

test("text copied from a forum's page gives its posts, without the menus", async () => {
  expect(
    await copied(
      ...["Skip to main content", "Log In", "Closed dicts", "Ideas", "", "post by wren on Jan 19, 2024"],
      ...[
        "Wren Marsh",
        "wren",
        "Core developer",
        "Jan 2024",
        "Close them.",
        "",
        "Reply",
        "is a word.",
        "2 Likes",
      ],
      ...[
        "post by tern on Jan 20, 2024",
        "tern",
        "Jan 2024",
        "No.",
        "Reply",
        "",
        "Suggested Topics",
        "Open dicts",
      ],
    ),
  ).toEqual([
    "Closed dicts",
    ["Wren Marsh", "2024-01-19", "Close them.\n\nReply\nis a word."],
    ["tern", "2024-01-20", "No."],
  ]);
});

test("so does text copied from an issue's page", async () => {
  expect(
    await copied(
      ...["Skip to content", "Sign in", "Narrowing fails on closed dicts when a key is tested #7", "Open"],
      ...[
        "wren commented on May 2, 2023",
        "It fails.",
        "@tern",
        "tern commented on May 3, 2023",
        "Member",
        "Fixed.",
        "Footer",
      ],
    ),
  ).toEqual([
    expect.stringContaining("Narrowing"),
    ["wren", "2023-05-02", "It fails."],
    ["tern", "2023-05-03", "Fixed."],
  ]);
});

test("a page with no bylines is one text", async () => {
  expect(
    await copied(
      "Toggle navigation",
      "Sign In",
      "Closed dicts",
      "I would close them.",
      "Reply",
      "Powered by HyperKitty 1.3",
    ),
  ).toEqual(["Closed dicts", [null, undefined, "I would close them."]]);
});

test("a text that only opens like a page keeps all its lines", async () => {
  const lines = ["Skip to the end for code", "Reply", "Footer"];
  expect((await copied(...lines))[1]![2]).toBe(lines.join("\n"));
});
