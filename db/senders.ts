import type { Row } from "./records.ts";
import { sql, type Store } from "./store.ts";
import type { Sender } from "./model/copies.ts";
import type { Message } from "./model/records.ts";

export type Authorship = Pick<Message, "authorId" | "author">;

export function hasUnsettledSenders(store: Store): boolean {
  return sql(store, "SELECT 1 FROM envelopes WHERE settled = 0 LIMIT 1").get() !== undefined;
}

/** Each sender, with the author that its sample message has now. */
export function listSenders(store: Store): (Sender & Authorship)[] {
  return sql<Row<Sender> & Authorship>(
    store,
    `SELECT senders.*, author_id AS authorId, author
     FROM (SELECT account, name, count(*) AS messages, min(message_id) AS sample, min(settled) AS settled
           FROM envelopes GROUP BY account, name) AS senders
     JOIN messages ON id = sample ORDER BY account, name`,
  )
    .all()
    .map((row) => ({ ...row, settled: row.settled === 1 }));
}

/** Credits all of a sender's messages to an author, and marks the threads that this changes. */
export function creditSender(store: Store, { account, name }: Sender, authorship: Authorship): void {
  const changed = sql<string>(
    store,
    `UPDATE messages SET author_id = @authorId, author = @author
     WHERE id IN (SELECT message_id FROM envelopes WHERE account = @account AND name = @name)
       AND (author_id IS NOT @authorId OR author IS NOT @author) RETURNING thread_id`,
  )
    .pluck()
    .all({ account, name, ...authorship });
  const mark = sql(store, "UPDATE threads SET derived_with = NULL WHERE id = ? AND derived_with NOTNULL");
  for (const threadId of new Set(changed)) mark.run(threadId);
  sql(store, "UPDATE envelopes SET settled = 1 WHERE account = ? AND name = ? AND settled = 0").run(
    account,
    name,
  );
}
