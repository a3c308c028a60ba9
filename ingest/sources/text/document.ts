import { digest } from "../../../db/digest.ts";
import { postId } from "../../../db/ids.ts";
import { parsePermalink } from "../../../db/permalinks.ts";
import type { BodyFormat } from "../../../db/model/records.ts";
import { fenced } from "../../shared/fence.ts";
import { FIDELITY, type Hints, type Item, makeCopy, type MessageItem } from "../../shared/items.ts";
import { cleanName, siteAccount } from "../../shared/names.ts";
import { readPageCopy } from "./page-copy.ts";

const LONGEST_TITLE = 90;
const COPIED_PAGE: Item = {
  type: "warning",
  text: "it was copied from a web page, whose menus were left out. The page's link, or the saved page, reads better.",
};

/** The first line that says something, and is not a field or a label of reST, cut at the end of a sentence or a word. */
export function titleOf(text: string): string {
  const line =
    /^(?!#!|#.*coding[:=]|```|~~~|:[\w-]+:(?: |$)|\.\. ).*[\p{L}\p{N}].*$/mu.exec(text.slice(0, 4000))?.[0] ??
    "";
  const words = line
    .replace(/^[\s#]+|"""/g, "")
    .replace(/\s+/g, " ")
    .trim();
  if (words.length <= LONGEST_TITLE) return words;
  const start = words.slice(0, LONGEST_TITLE + 1);
  return /^.{20,}?[.?!](?= )/.exec(start)?.[0] ?? `${start.replace(/ \S*$/, "")}…`;
}

export function documentKey(body: string): string {
  return digest(body.replace(/^\n+/, ""));
}

/** A document that is one message. Its id comes from its text, and whatever the user says of it now holds. */
export function documentItem(body: string, format: BodyFormat, subject: string, hints: Hints): MessageItem {
  const key = documentKey(body);
  const permalink = parsePermalink(hints.url ?? "");
  const copy = makeCopy({
    id: `text-${key}`,
    threadId: `file-${key}`,
    venue: "text",
    source: "files",
    subject,
    name: cleanName(hints.author),
    date: hints.date ?? null,
    url: hints.url ?? null,
    aliases: [...new Set([permalink?.key, permalink?.threadKey])].filter(
      (alias) => typeof alias === "string",
    ),
    body,
    format,
    fidelity: format === "markdown" ? FIDELITY.original : FIDELITY.page,
  });
  return { type: "message", copy, current: Boolean(hints.url ?? hints.author ?? hints.date) };
}

/** Only its name or its first line tells Python source from a post that is mostly code. */
export function isPythonFile(text: string, name: string): boolean {
  return /\.py[iw]?$/i.test(name) || /^#!.*python/.test(text.slice(0, 100));
}

/** Python source is fenced, so that it stays one snippet. */
export function readPython(source: string, hints: Hints, name = ""): Item {
  const item = documentItem(fenced(source, "python"), "markdown", titleOf(source), hints);
  // The label tells a stub, but must not change the id.
  return /\.pyi$/i.test(name) ? { ...item, copy: { ...item.copy, body: fenced(source, "pyi") } } : item;
}

export function readText(text: string, name: string, hints: Hints): Item {
  const isMarkdown = /\.(?:md|markdown)$/i.test(name) || /^(?:```[\w-]*$|\[quote[=\]])/m.test(text);
  return documentItem(text.trimEnd(), isMarkdown ? "markdown" : "text", titleOf(text), hints);
}

/** A text copied from a whole page is a thread of its posts; undefined for any other text. */
export function readCopiedPage(text: string, hints: Hints): Item[] | undefined {
  const page = readPageCopy(text);
  if (!page) return undefined;
  const whole = documentItem(text.trimEnd(), "text", titleOf(page.title), hints);
  const { id, name, date, aliases } = whole.copy;
  const posts = page.posts.map((post, index): Item => {
    const copy = {
      ...whole.copy,
      id: postId(id, index + 1),
      number: index + 1,
      name: cleanName(post.name ?? post.handle) ?? name,
      account: siteAccount(id, post.handle),
      date: post.date ?? date,
      aliases: index === 0 ? aliases : [],
      body: post.body,
    };
    return { ...whole, copy };
  });
  return [...posts, { type: "misread", id, successor: postId(id, 1) }, COPIED_PAGE];
}
