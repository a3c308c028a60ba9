import { mailThreadId } from "./ids.ts";
import type { Authorship } from "./senders.ts";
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
 * Adds a message with its one copy. It gets the thread and the author that it most likely has, which spares rewriting
 * its row; the caller must place it for certain in this transaction.
 */
export function addMessage(store: Store, copy: StoredCopy, { authorId, author }: Authorship): void {
  const { id, ancestors, venue, source, messageId, subject, date, url, number, likes, format, body } = copy;
  const place = [copy.threadId ?? mailThreadId(ancestors[0] ?? id), ancestors.at(-1) ?? null];
  const details = [venue, source, messageId, subject, authorId, author, date, url, number, likes];
  sql(
    store,
    `INSERT INTO messages (id, thread_id, parent_id, venue, source, message_id, subject, author_id, author, date, url,
       number, likes, withdrawn, invented, format, body) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  ).run(id, place, details, Number(copy.withdrawn), Number(copy.invented), format, body);
  saveEnvelope(store, copy);
  insertCopies(store, copy, [copy]);
}

/** Rewrites a stored message and the copies behind it. */
export function saveMessage(store: Store, merged: Copy, copies: StoredCopy[]): void {
  const { id, source, messageId, subject, date, url, likes, format, body } = merged;
  const flags = [Number(merged.withdrawn), Number(merged.invented)];
  sql(
    store,
    `UPDATE messages SET (source, message_id, subject, date, url, likes, withdrawn, invented, format, body) =
       (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ?`,
  ).run(source, messageId, subject, date, url, likes, flags, format, body, id);
  saveEnvelope(store, merged);
  replaceCopies(store, merged, copies);
}

function saveEnvelope(store: Store, { id, account, name, subject, ancestors, aliases }: Copy): void {
  sql(
    store,
    "REPLACE INTO envelopes (message_id, account, name, subject, ancestors) VALUES (?, ?, ?, ?, ?)",
  ).run(id, account ?? "", name ?? "", subject, JSON.stringify(ancestors));
  for (const key of aliases) sql(store, "INSERT OR IGNORE INTO aliases VALUES (?, ?)").run(key, id);
}

function insertCopies(store: Store, shown: Copy, copies: StoredCopy[]): void {
  const insert = sql(store, "INSERT INTO copies VALUES (?, ?, ?, ?)");
  for (const copy of copies) {
    const details = JSON.stringify({ ...copy, digest: undefined, body: undefined });
    insert.run(shown.id, copy.digest, details, copy.body === shown.body ? null : copy.body);
  }
}

export function replaceCopies(store: Store, shown: Copy, copies: StoredCopy[]): void {
  sql(store, "DELETE FROM copies WHERE message_id = ?").run(shown.id);
  insertCopies(store, shown, copies);
}

export function replaceRevisions(store: Store, messageId: string, revisions: MessageRevision[]): void {
  sql(store, "DELETE FROM message_revisions WHERE message_id = ?").run(messageId);
  const insert = sql(
    store,
    "INSERT INTO message_revisions VALUES (@messageId, @revision, @date, @format, @body)",
  );
  for (const revision of revisions) insert.run(revision);
}
