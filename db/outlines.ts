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
