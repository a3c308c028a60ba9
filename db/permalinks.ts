import { mailId, postId, topicId } from "./ids.ts";
import { gitHubThreadId, type Link, parseLink } from "./link-shapes.ts";
import { sql, type Store } from "./store.ts";

export interface Permalink {
  /** The same for every shape of link to one message, or to one thread. */
  key: string;
  /** The key of its thread, when the link tells. It equals `key` for a link to a whole thread. */
  threadKey: string | null;
  /** The link in its plain form, which `typelore ingest` takes. */
  url: string;
}

function keysOf(link: Link): Omit<Permalink, "url"> {
  if (link.service === "pipermail") return { key: `pipermail:${link.list}/${link.article}`, threadKey: null };
  if (link.service === "hyperkitty") {
    const threadKey = link.thread === null ? null : `thread:${mailId(link.thread)}`;
    return { key: link.message === null ? `${threadKey}` : `message:${mailId(link.message)}`, threadKey };
  }
  const [thread, post] =
    link.service === "discourse"
      ? [topicId(link.host, link.topic), link.post]
      : [gitHubThreadId(link), link.comment];
  return {
    key: post === null ? `thread:${thread}` : `message:${postId(thread, post)}`,
    threadKey: `thread:${thread}`,
  };
}

/** Reads a link to a mail, thread, topic, post, issue or comment. Null for any other link. */
export function parsePermalink(url: string): Permalink | null {
  const link = parseLink(url);
  return link && { ...keysOf(link), url: link.url };
}

function findKey(store: Store, key: string): { threadId: string; messageId: string } | undefined {
  return sql<{ threadId: string; messageId: string }>(
    store,
    `SELECT thread_id AS threadId, id AS messageId, 1 AS rank FROM messages WHERE id = @id
     UNION ALL SELECT id, NULL, 2 FROM threads WHERE id = @id
     UNION ALL SELECT thread_id, NULL, 3 FROM missing_messages WHERE id = @id
     UNION ALL SELECT thread_id, id, 4 FROM aliases JOIN messages ON id = aliases.message_id WHERE key = @key
     ORDER BY rank, messageId LIMIT 1`,
  ).get({ key, id: key.slice(key.indexOf(":") + 1) });
}

/** Where a link leads in the store. `messageId` is null for a thread, or when only the message's thread is here. */
export function findPermalink(
  store: Store,
  url: string,
): { threadId: string; messageId: string | null } | undefined {
  const permalink = parsePermalink(url);
  if (!permalink) return undefined;
  const { key, threadKey } = permalink;
  const message = key === threadKey ? undefined : findKey(store, key);
  if (message) return { threadId: message.threadId, messageId: message.messageId };
  const thread = threadKey === null ? undefined : findKey(store, threadKey);
  return thread && { threadId: thread.threadId, messageId: null };
}
