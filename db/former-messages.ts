/** Messages that turned out to be another. Each stays as an alias of it, so that links to it keep working. */
import { sql, type Store } from "./store.ts";

const PREFIX = "former:";

export interface MailEnvelope {
  id: string;
  hasId: 0 | 1;
  account: string;
  name: string;
  date: string | null;
}

/** Every mail's sender and date; none if all of them have a Message-ID. */
export function listMailEnvelopes(store: Store): MailEnvelope[] {
  if (!sql(store, "SELECT 1 FROM messages WHERE venue = 'mail' AND message_id ISNULL LIMIT 1").get())
    return [];
  return sql<MailEnvelope>(
    store,
    `SELECT id, messages.message_id NOTNULL AS hasId, account, name, date
     FROM messages JOIN envelopes ON envelopes.message_id = id WHERE venue = 'mail' ORDER BY id`,
  ).all();
}

/** The caller must place the messages of its thread afresh in this transaction. */
export function retireMessage(store: Store, id: string, successor: string): void {
  sql(store, "UPDATE OR IGNORE aliases SET message_id = ? WHERE message_id = ?").run(successor, id);
  sql(store, "UPDATE former_threads SET message_id = ? WHERE message_id = ?").run(successor, id);
  sql(store, "INSERT OR IGNORE INTO aliases VALUES (?, ?)").run(PREFIX + id, successor);
  sql(store, "DELETE FROM messages WHERE id = ?").run(id);
}

export function findSuccessor(store: Store, id: string): string | undefined {
  return sql<string>(store, "SELECT message_id FROM aliases WHERE key = ?")
    .pluck()
    .get(PREFIX + id);
}

export function listFormerMessages(store: Store): { id: string; messageId: string }[] {
  return sql<{ id: string; messageId: string }>(
    store,
    `SELECT substr(key, ${PREFIX.length + 1}) AS id, message_id AS messageId FROM aliases WHERE key GLOB '${PREFIX}*'`,
  ).all();
}
