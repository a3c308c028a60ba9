import { sql, type Store } from "./store.ts";
import type { ThreadMember } from "./model/copies.ts";
import type { Thread } from "./model/records.ts";

type MemberRow = Omit<ThreadMember, "ancestors" | "invented"> & { ancestors: string; invented: number };

/** The thread that holds a message, and any that awaits it. */
export function findThreadsOf(store: Store, messageId: string): string[] {
  return sql<string>(
    store,
    `SELECT thread_id FROM messages WHERE id = @messageId
     UNION ALL SELECT thread_id FROM missing_messages WHERE id = @messageId`,
  )
    .pluck()
    .all({ messageId });
}

export function listMembers(store: Store, threadId: string): ThreadMember[] {
  return sql<MemberRow>(
    store,
    `SELECT id, thread_id AS threadId, parent_id AS parentId, venue, source, date, url, number, invented,
       ancestors, envelopes.subject, messages.subject AS shownSubject
     FROM messages JOIN envelopes ON envelopes.message_id = id WHERE thread_id = ?`,
  )
    .all(threadId)
    .map((row) => ({
      ...row,
      invented: row.invented === 1,
      ancestors: JSON.parse(row.ancestors) as string[],
    }));
}

export function placeMessage(
  store: Store,
  place: Pick<ThreadMember, "id" | "threadId" | "parentId" | "subject">,
): void {
  sql(
    store,
    "UPDATE messages SET thread_id = @threadId, parent_id = @parentId, subject = @subject WHERE id = @id",
  ).run(place);
}

/** Writes a thread and the ids of the mails that it awaits, and marks it for derivation. */
export function saveThread(store: Store, thread: Thread, missing: string[]): void {
  sql(
    store,
    `INSERT INTO threads (id, title, venue, source, url, first_date, last_date, message_count, invented)
     VALUES (@id, @title, @venue, @source, @url, @firstDate, @lastDate, @messageCount, @invented)
     ON CONFLICT (id) DO UPDATE SET title = @title, source = @source, url = @url, first_date = @firstDate,
       last_date = @lastDate, message_count = @messageCount, invented = @invented, derived_with = NULL`,
  ).run({ ...thread, invented: Number(thread.invented) });
  for (const id of missing) sql(store, "REPLACE INTO missing_messages VALUES (?, ?)").run(id, thread.id);
}

export function forgetMissing(store: Store, threadId: string): void {
  sql(store, "DELETE FROM missing_messages WHERE thread_id = ?").run(threadId);
}

export function hasThread(store: Store, threadId: string): boolean {
  return sql(store, "SELECT 1 FROM threads WHERE id = ?").get(threadId) !== undefined;
}

/** Removes a thread whose messages have moved. One that may have been published is remembered by a message. */
export function retireThread(store: Store, threadId: string, formerMessageId: string | null): void {
  sql(store, "DELETE FROM threads WHERE id = ?").run(threadId);
  if (formerMessageId) sql(store, "REPLACE INTO former_threads VALUES (?, ?)").run(threadId, formerMessageId);
}
