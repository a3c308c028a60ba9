import type { Message } from "./model/records.ts";
import { sql, type Store } from "./store.ts";

/** Where a message stands, without its body. */
export interface MessagePlace {
  id: string;
  threadId: string;
}

export function listWithdrawn(store: Store): MessagePlace[] {
  return sql<MessagePlace>(store, "SELECT id, thread_id AS threadId FROM messages WHERE withdrawn").all();
}

/** The name under which an author most often writes. */
export function getAuthorName(store: Store, authorId: string): string | null | undefined {
  return sql<string | null>(
    store,
    "SELECT author FROM messages WHERE author_id = ? GROUP BY author ORDER BY count(*) DESC, author LIMIT 1",
  )
    .pluck()
    .get(authorId);
}

export function getOpeningId(store: Store, threadId: string): string | undefined {
  return sql<string>(
    store,
    "SELECT id FROM messages WHERE thread_id = ? ORDER BY number, date NULLS LAST, id LIMIT 1",
  )
    .pluck()
    .get(threadId);
}

export function getMessagePlace(store: Store, id: string): MessagePlace | undefined {
  return sql<MessagePlace>(store, "SELECT id, thread_id AS threadId FROM messages WHERE id = ?").get(id);
}

/** The forum posts that may quote another by its number, oldest first. */
export function listQuotingPosts(store: Store): Pick<Message, "threadId" | "source" | "date" | "body">[] {
  return sql<Pick<Message, "threadId" | "source" | "date" | "body">>(
    store,
    `SELECT thread_id AS threadId, source, date, body FROM messages
     WHERE venue = 'discourse' AND (instr(body, '[quote=') OR instr(body, 'data-post=')) ORDER BY date, id`,
  ).all();
}
