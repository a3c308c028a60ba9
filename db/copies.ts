import { mailThreadId } from "./ids.ts";
import { sql, type Store } from "./store.ts";
import type { Copy, StoredCopy } from "./model/copies.ts";
import type { MessageRevision } from "./model/records.ts";

export function listCopies(store: Store, messageId: string): StoredCopy[] {
  return sql<{ digest: string; details: string; body: string }>(
    store,
    `SELECT digest, details, coalesce(copies.body, messages.body) AS body
     FROM copies JOIN messages ON messages.id = copies.message_id WHERE copies.message_id = ?`,
  )
    .all(messageId)
    .map(({ digest, details, body }) => ({ ...(JSON.parse(details) as Copy), body, digest }));
}

/**
 * Writes a message and the copies behind it. A new one goes where it most likely belongs, which spares rewriting
 * its row; the caller must place it for certain in this transaction.
 */
export function saveMessage(store: Store, merged: Copy, copies: StoredCopy[]): void {
  const { id, account, name, ancestors, venue, source, messageId, subject, date, url, number, likes } =
    merged;
  const place = [merged.threadId ?? mailThreadId(ancestors[0] ?? id), ancestors.at(-1) ?? null];
  const flags = [Number(merged.withdrawn), Number(merged.invented)];
  sql(
    store,
    `INSERT INTO messages (id, thread_id, parent_id, venue, source, message_id, subject, date, url, number, likes,
       withdrawn, invented, format, body) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
     ON CONFLICT (id) DO UPDATE SET (source, message_id, subject, date, url, likes, withdrawn, invented, format, body) =
       (excluded.source, excluded.message_id, excluded.subject, excluded.date, excluded.url, excluded.likes,
        excluded.withdrawn, excluded.invented, excluded.format, excluded.body)`,
  ).run(
    id,
    place,
    venue,
    source,
    messageId,
    subject,
    date,
    url,
    number,
    likes,
    flags,
    merged.format,
    merged.body,
  );
  sql(
    store,
    "REPLACE INTO envelopes (message_id, account, name, subject, ancestors) VALUES (?, ?, ?, ?, ?)",
  ).run(id, account ?? "", name ?? "", subject, JSON.stringify(ancestors));
  for (const key of merged.aliases) sql(store, "INSERT OR IGNORE INTO aliases VALUES (?, ?)").run(key, id);
  replaceCopies(store, merged, copies);
}

export function replaceCopies(store: Store, shown: Copy, copies: StoredCopy[]): void {
  sql(store, "DELETE FROM copies WHERE message_id = ?").run(shown.id);
  const insert = sql(store, "INSERT INTO copies VALUES (?, ?, ?, ?)");
  for (const { digest, body, ...details } of copies) {
    insert.run(shown.id, digest, JSON.stringify(details), body === shown.body ? null : body);
  }
}

export function replaceRevisions(store: Store, messageId: string, revisions: MessageRevision[]): void {
  sql(store, "DELETE FROM message_revisions WHERE message_id = ?").run(messageId);
  const insert = sql(
    store,
    "INSERT INTO message_revisions VALUES (@messageId, @revision, @date, @format, @body)",
  );
  for (const revision of revisions) insert.run(revision);
}
