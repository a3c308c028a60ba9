import type { Block } from "../../../db/model/blocks.ts";
import type { Message } from "../../../db/model/records.ts";
import { splitThread } from "../../../src/parse/body/split-thread.ts";

type Post = string | Partial<Message>;

/** The people in these tests are invented. */
const AUTHORS = ["Ada Quill", "Bo Marsh", "Cy Fenwick"];

/** Splits a thread of mails, each a reply to the one before, with the ids m0, m1 and so on. */
export function splitPosts(...posts: Post[]) {
  const messages = posts.map((post, index) => ({
    id: `m${index}`,
    threadId: "thread",
    parentId: index > 0 ? `m${index - 1}` : null,
    venue: "mail" as const,
    source: "list",
    messageId: null,
    subject: "Subject",
    authorId: null,
    author: AUTHORS[index % AUTHORS.length]!,
    date: null,
    url: null,
    number: index + 1,
    likes: 0,
    body: "",
    format: "text" as const,
    withdrawn: false,
    invented: true,
    ...(typeof post === "string" ? { body: post } : post),
  }));
  return splitThread(messages);
}

export const splitLast = (...posts: Post[]) => splitPosts(...posts).at(-1)!;

export const forumPost = (body: string) => ({ body, format: "markdown", venue: "discourse" }) as const;

/** Each block as "kind or language, depth: text". */
export const outline = (blocks: Block[]) =>
  blocks.map(({ kind, language, depth, text }) => `${language ?? kind} ${depth}: ${text}`);

export const ownWords = (blocks: Block[]) =>
  blocks.filter(({ kind, depth }) => kind === "prose" && depth === 0).map(({ text }) => text);
