import { z } from "zod";
import { digest } from "../../../db/digest.ts";
import { postId, topicId } from "../../../db/ids.ts";
import { parseLink } from "../../../db/link-shapes.ts";
import { parseDate } from "../../shared/dates.ts";
import { type Hints, type Item, refusal } from "../../shared/items.ts";
import { isRecord, parseShape } from "../../shared/shape.ts";
import { DEFAULT_FORUM, findWholeThrough, type Post, postItem, postSchema, type Topic } from "./posts.ts";

export const topicSchema = z.object({
  id: z.number().int().nullish(),
  title: z.string().nullish(),
  slug: z.string().nullish(),
  posts_count: z.number().nullish(),
  last_posted_at: z.string().nullish(),
  typelore_invented: z.boolean().nullish(),
  post_stream: z.object({ posts: z.array(z.unknown()), stream: z.array(z.number()).nullish() }),
});

const isPost = (value: unknown): boolean => isRecord(value) && "post_number" in value;

/** A topic, a page of its posts, a bare array of posts or one post, in the shape of a topic. */
function asTopic(value: unknown): unknown {
  if (isRecord(value) && "post_stream" in value) return value;
  const posts = isRecord(value) ? (value.posts ?? value.latest_posts ?? [value]) : value;
  return Array.isArray(posts) && posts.some(isPost) ? { post_stream: { posts } } : undefined;
}

export function isDiscourseJson(value: unknown): boolean {
  return asTopic(value) !== undefined;
}

/** Topic JSON does not name its forum, but the paths of avatars do. */
function findForum(posts: Post[], invented: boolean): string {
  for (const { avatar_template: avatar, cooked } of posts) {
    const host = /\/user_avatar\/([a-z0-9.-]+\.[a-z]+)\//.exec(avatar ?? cooked ?? "")?.[1];
    if (host) return `https://${host}`;
  }
  return invented ? "https://forum.example" : DEFAULT_FORUM;
}

/** Exported arrays drop `topic_id`. A quotation whose post number and author are both in the array gives it. */
function findQuotedTopic(posts: Post[]): number | undefined {
  const authors = new Map(posts.map((post) => [String(post.post_number), post.username]));
  const quote = /data-username="([^"]+)" data-post="(\d+)" data-topic="(\d+)"/g;
  const topics = posts
    .flatMap((post) => [...(post.cooked ?? "").matchAll(quote)])
    .filter(([, username, number = ""]) => authors.get(number) === username)
    .map(([, , , topic]) => Number(topic));
  const middle = topics.sort((a, b) => a - b)[topics.length >> 1];
  return topics.filter((topic) => topic === middle).length > topics.length / 2 ? middle : undefined;
}

const idOf = (forum: string, topic: Topic["id"], post: Post): string =>
  postId(topicId(new URL(forum).host, topic), post.post_number);

export function* readDiscourseJson(value: unknown, hints: Hints): Generator<Item> {
  const json = parseShape(topicSchema, asTopic(value), "a Discourse topic");
  const posts: Post[] = [];
  for (const [index, post] of json.post_stream.posts.entries()) {
    try {
      posts.push(parseShape(postSchema, post, "a Discourse post"));
    } catch (error) {
      yield refusal(`entry ${index + 1} of its posts`, error);
    }
  }
  const link = parseLink(hints.url ?? "");
  const given = link?.service === "discourse" ? link : undefined;
  const invented = json.typelore_invented === true;
  const base = given?.base ?? findForum(posts, invented);
  const id = json.id ?? posts[0]?.topic_id ?? given?.topic ?? findQuotedTopic(posts);
  const standIn = `unknown-${digest(JSON.stringify([posts[0]?.id, posts[0]?.username, posts[0]?.created_at ?? posts[0]?.raw]))}`;
  const unnamedForum = findForum(posts, invented);
  const stream = json.post_stream.stream ?? [];
  const times = [json.last_posted_at, ...posts.map((post) => post.updated_at ?? post.created_at)];
  const seenAt =
    times
      .flatMap((time) => parseDate(time) ?? [])
      .sort()
      .at(-1) ?? "";
  // A view of one user's posts, or a summary, lists only those.
  const wholeThrough = stream.length < (json.posts_count ?? 0) ? undefined : findWholeThrough(posts, stream);
  for (const post of posts) {
    const topic: Topic = {
      base,
      id: post.topic_id ?? id ?? standIn,
      slug: json.slug ?? post.topic_slug ?? null,
      title: json.title ?? post.topic_title ?? "",
      invented,
      seenAt,
      wholeThrough,
    };
    yield postItem(post, topic);
    // The same file may have been read before its topic was known.
    const [unnamed, named] = [idOf(unnamedForum, standIn, post), idOf(base, topic.id, post)];
    if (!post.topic_id && !json.id) yield { type: "misread", id: unnamed, successor: named };
  }
  const total = stream.length;
  if (id === undefined) {
    yield {
      type: "warning",
      text: "it does not name its topic, so its posts have no links. Give it with --url.",
    };
  } else if (total > posts.length && !invented) {
    const advice = `Get the rest with: typelore ingest ${base}/t/${id}`;
    yield { type: "warning", text: `it holds ${posts.length} of the topic's ${total} posts. ${advice}` };
  }
}
