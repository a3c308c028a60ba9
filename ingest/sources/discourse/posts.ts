import { z } from "zod";
import { postId, topicId } from "../../../db/ids.ts";
import type { Copy } from "../../../db/model/copies.ts";
import { parseDate, toWholeSecond } from "../../shared/dates.ts";
import { normaliseLineEnds } from "../../files/decode.ts";
import { FIDELITY, type Item, makeCopy } from "../../shared/items.ts";
import { cleanName, siteAccount } from "../../shared/names.ts";
import { toPlainMarkdown } from "./markup.ts";

export const DEFAULT_FORUM = "https://discuss.python.org";
const LIKE = 2;
const [REGULAR, MODERATOR_NOTE] = [1, 2];

export const postSchema = z.object({
  id: z.number().nullish(),
  post_number: z.coerce.number().int().positive(),
  post_type: z.number().nullish(),
  topic_id: z.number().int().nullish(),
  topic_slug: z.string().nullish(),
  topic_title: z.string().nullish(),
  username: z.string().nullish(),
  name: z.string().nullish(),
  avatar_template: z.string().nullish(),
  created_at: z.string().nullish(),
  updated_at: z.string().nullish(),
  raw: z.string().nullish(),
  cooked: z.string().nullish(),
  reply_to_post_number: z.coerce.number().int().nullish(),
  hidden: z.boolean().nullish(),
  user_deleted: z.boolean().nullish(),
  deleted_at: z.string().nullish(),
  actions_summary: z.array(z.object({ id: z.number(), count: z.number().int().nullish() })).nullish(),
});
export type Post = z.infer<typeof postSchema>;

export interface Topic {
  /** The forum's address, with no final slash. */
  base: string;
  /** The topic's number; or, when nothing gives that, a digest that stands for it. */
  id: number | string;
  slug: string | null;
  /** Empty when it is unknown. */
  title: string;
  invented: boolean;
  /** When it had that title; as far as a file tells, its last edit. */
  seenAt: string;
  /** The highest number of a post, if none is left out. */
  wholeThrough?: number;
}

/** Undefined unless the posts are all that the topic's `stream` lists. */
export function findWholeThrough(posts: Post[], stream: number[]): number | undefined {
  const have = new Set(posts.map(({ id }) => id));
  if (stream.length === 0 || !stream.every((id) => have.has(id))) return undefined;
  return posts.reduce((highest, post) => Math.max(highest, post.post_number), 0);
}

function bodyOf({ raw, cooked }: Post, base: string): string {
  return raw ? toPlainMarkdown(normaliseLineEnds(raw), base, cooked ?? "") : normaliseLineEnds(cooked ?? "");
}

function postCopy(post: Post, topic: Topic): Copy {
  const { host } = new URL(topic.base);
  const threadId = topicId(host, topic.id);
  const withdrawn = Boolean(post.hidden || post.user_deleted || post.deleted_at);
  const linkable = typeof topic.id === "number" && !topic.invented;
  const path = [topic.slug && encodeURIComponent(topic.slug), topic.id, post.post_number]
    .filter(Boolean)
    .join("/");
  return makeCopy({
    id: postId(threadId, post.post_number),
    threadId,
    venue: "discourse",
    source: host,
    subject: topic.title,
    account: siteAccount(host, post.username),
    name: cleanName(post.name) ?? cleanName(post.username),
    date: parseDate(post.created_at),
    editedAt: toWholeSecond(parseDate(post.updated_at)),
    url: linkable ? `${topic.base}/t/${path}` : null,
    number: post.post_number,
    ...(typeof post.id === "number" && { serial: post.id }),
    ancestors: post.reply_to_post_number ? [postId(threadId, post.reply_to_post_number)] : [],
    likes: post.actions_summary?.find((action) => action.id === LIKE)?.count ?? 0,
    withdrawn,
    invented: topic.invented,
    // A withdrawn post holds the forum's placeholder, which nobody wrote.
    body: withdrawn ? "" : bodyOf(post, topic.base),
    format: post.raw ? "markdown" : "html",
    fidelity: withdrawn ? FIDELITY.placeholder : post.raw ? FIDELITY.original : FIDELITY.rebuilt,
  });
}

export function postItem(post: Post, topic: Topic, current = false): Item {
  const type = post.post_type ?? REGULAR;
  const isWritten = type === REGULAR || (type === MODERATOR_NOTE && Boolean(post.raw || post.cooked));
  if (!isWritten) return { type: "skipped", reason: "a staff action, not a post", amount: 1 };
  const thread = { seenAt: topic.seenAt, wholeThrough: topic.wholeThrough };
  return { type: "message", copy: postCopy(post, topic), current, thread, place: `post ${post.post_number}` };
}
