import { listBlocks } from "../../db/blocks.ts";
import { replaceSightings } from "../../db/ideas.ts";
import { replaceMentions } from "../../db/mentions.ts";
import { replacePassages } from "../../db/passages.ts";
import { listMessages } from "../../db/records.ts";
import { listSnippets } from "../../db/snippets.ts";
import type { Store } from "../../db/store.ts";
import { findArguments } from "../arguments/find.ts";
import type { Catalogue } from "./catalogue.ts";
import { readPosts } from "./posts.ts";

/** Stores what each message of a thread refers to, the ideas that it raises, and its passages. */
export function linkThread(store: Store, threadId: string, catalogue: Catalogue): void {
  const written = listMessages(store, threadId).map((message) => ({
    message,
    blocks: message.withdrawn ? [] : listBlocks(store, message.id),
    snippets: message.withdrawn ? [] : listSnippets(store, message.id),
  }));
  const posts = readPosts(written, catalogue);
  for (const { message, mentions } of posts) replaceMentions(store, "message", message.id, mentions);
  for (const { messageId, passages, sightings } of findArguments(posts, catalogue)) {
    replacePassages(store, messageId, passages);
    replaceSightings(store, messageId, sightings);
  }
}
