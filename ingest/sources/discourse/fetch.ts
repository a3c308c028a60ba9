import { z } from "zod";
import { topicId } from "../../../db/ids.ts";
import { BrokenAnswer } from "../../http/errors.ts";
import type { Item } from "../../shared/items.ts";
import { parseShape } from "../../shared/shape.ts";
import { type Context, withdrawOthers } from "../context.ts";
import { topicSchema } from "./json.ts";
import { findWholeThrough, postItem, postSchema } from "./posts.ts";

const POSTS_AT_ONCE = 20;
const postsSchema = z.array(postSchema);

/** A whole topic. Nothing is yielded until every request has succeeded. */
export async function* fetchTopic(context: Context, base: string, id: number): AsyncGenerator<Item> {
  const get = async (path: string): Promise<z.infer<typeof topicSchema>> =>
    parseShape(
      topicSchema,
      (await context.client.getJson(`${base}/t/${id}${path}`)).value,
      "a Discourse topic",
    );
  const first = await get(".json?include_raw=true");
  const posts = parseShape(postsSchema, first.post_stream.posts, "a Discourse topic");
  const stream = first.post_stream.stream ?? [];
  const lacking = (): number[] => {
    const have = new Set(posts.map((post) => post.id));
    return stream.filter((post) => !have.has(post));
  };
  for (const rest = lacking(); rest.length > 0;) {
    const query = rest.splice(0, POSTS_AT_ONCE).map((post) => `post_ids[]=${post}`);
    const more = await get(`/posts.json?include_raw=true&${query.join("&")}`);
    posts.push(...parseShape(postsSchema, more.post_stream.posts, "a Discourse topic"));
  }
  const topic = {
    base,
    id,
    slug: first.slug ?? null,
    title: first.title ?? "",
    invented: first.typelore_invented === true,
    seenAt: new Date().toISOString(),
    wholeThrough: findWholeThrough(posts, stream),
  };
  const items = posts.map((post) => postItem(post, topic, true));
  yield* items;
  const missed = lacking().length;
  if (missed > 0)
    throw new BrokenAnswer(`${missed} of its ${stream.length} posts did not come. Try again later.`);
  if (stream.length > 0) yield* withdrawOthers(context, topicId(new URL(base).host, id), items);
}
