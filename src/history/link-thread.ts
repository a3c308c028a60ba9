import { replaceSightings } from "../../db/ideas.ts";
import { replaceMentions } from "../../db/mentions.ts";
import { replacePassages } from "../../db/passages.ts";
import type { Store } from "../../db/store.ts";
import { findArguments } from "./passages/find.ts";
import type { Catalogue } from "./links/catalogue.ts";
import { readPosts, type Written } from "./links/posts.ts";

/** Stores what each message of a thread refers to, the ideas that it raises, and its passages. */
export function linkThread(store: Store, written: Written[], catalogue: Catalogue): void {
  const standing = written.map((each) =>
    each.message.withdrawn ? { ...each, blocks: [], snippets: [] } : each,
  );
  const posts = readPosts(standing, catalogue);
  for (const { message, mentions } of posts) replaceMentions(store, "message", message.id, mentions);
  for (const { messageId, passages, sightings } of findArguments(posts, catalogue)) {
    replacePassages(store, messageId, passages);
    replaceSightings(store, messageId, sightings);
  }
}
