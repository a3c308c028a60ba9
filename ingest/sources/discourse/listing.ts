import { z } from "zod";
import type { Client } from "../../http/client.ts";
import { parseShape } from "../../shared/shape.ts";
import type { Listed } from "../service.ts";

const listingSchema = z.object({
  topic_list: z.object({
    more_topics_url: z.string().nullish(),
    topics: z.array(
      z.object({
        id: z.number().int(),
        title: z.string(),
        pinned: z.boolean().nullish(),
        posts_count: z.number().nullish(),
        created_at: z.string().nullish(),
        bumped_at: z.string().nullish(),
        last_posted_at: z.string().nullish(),
      }),
    ),
  }),
});

/** A category's topics, most lately active first, as far back as the page that reaches `since`. */
export async function listTopics(
  client: Client,
  base: string,
  category: string | number,
  since: string,
): Promise<Listed[]> {
  const listed = new Map<number, Listed>();
  let url = new URL(`${base}/c/${category}.json`);
  for (;;) {
    const answer = await client.getJson(url.href);
    const { topics, more_topics_url: more } = parseShape(
      listingSchema,
      answer.value,
      "a Discourse category",
    ).topic_list;
    const before = listed.size;
    for (const topic of topics) {
      const activeAt = topic.bumped_at ?? topic.last_posted_at ?? topic.created_at ?? "";
      const state = [activeAt, topic.last_posted_at, topic.posts_count, topic.title];
      listed.set(topic.id, {
        url: `${base}/t/${topic.id}`,
        title: topic.title,
        activeAt,
        state: state.join("|"),
      });
    }
    // Pinned topics come first however old they are.
    const last = topics.findLast((topic) => !topic.pinned);
    const reachedOld = since !== "" && last !== undefined && (listed.get(last.id)?.activeAt ?? "") <= since;
    if (!more || reachedOld || listed.size === before) return [...listed.values()];
    url = new URL(more, answer.url);
    url.pathname = url.pathname.replace(/(?:\.json)?$/, ".json");
  }
}
