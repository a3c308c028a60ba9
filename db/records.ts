import { sql, type Store } from "./store.ts";
import type { Message, MessageRevision, Proposal, ProposalRevision, Thread } from "./model/records.ts";

/** A record as SQLite returns it: flags as numbers, lists and objects as JSON. */
export type Row<Value> = {
  [Key in keyof Value]: Value[Key] extends boolean ? number : Value[Key] extends object ? string : Value[Key];
};

const THREADS = `SELECT id, title, venue, source, url, first_date AS firstDate, last_date AS lastDate,
  message_count AS messageCount, invented FROM threads`;
const MESSAGES = `SELECT id, thread_id AS threadId, parent_id AS parentId, venue, source, message_id AS messageId,
  subject, author_id AS authorId, author, date, url, number, likes, body, format, withdrawn, invented FROM messages`;
const BODILESS = MESSAGES.replace(" body,", " '' AS body,");
const AS_POSTED = "ORDER BY number, date NULLS LAST, id";
const PROPOSALS =
  "SELECT id, number, title, status, authors, created, url, headers, body, invented FROM proposals";

function toThread(row: Row<Thread>): Thread {
  return { ...row, invented: row.invented === 1 };
}

function toMessage(row: Row<Message>): Message {
  return { ...row, withdrawn: row.withdrawn === 1, invented: row.invented === 1 };
}

function toProposal(row: Row<Proposal>): Proposal {
  return {
    ...row,
    authors: JSON.parse(row.authors) as string[],
    headers: JSON.parse(row.headers) as Record<string, string>,
    invented: row.invented === 1,
  };
}

/** Oldest first; undated ones last. */
export function listThreads(store: Store): Thread[] {
  return sql<Row<Thread>>(store, `${THREADS} ORDER BY first_date NULLS LAST, id`).all().map(toThread);
}

export function getThread(store: Store, id: string): Thread | undefined {
  const row = sql<Row<Thread>>(store, `${THREADS} WHERE id = ?`).get(id);
  return row && toThread(row);
}

/** A thread's messages in the order they were posted, withdrawn ones included. */
export function listMessages(store: Store, threadId: string): Message[] {
  return sql<Row<Message>>(store, `${MESSAGES} WHERE thread_id = ? ${AS_POSTED}`)
    .all(threadId)
    .map(toMessage);
}

export function getMessage(store: Store, id: string): Message | undefined {
  const row = sql<Row<Message>>(store, `${MESSAGES} WHERE id = ?`).get(id);
  return row && toMessage(row);
}

/** As `listMessages` and `getMessage`, with empty bodies: most readers want none, and they are most of a store. */
export function listBodilessMessages(store: Store, threadId: string): Message[] {
  return sql<Row<Message>>(store, `${BODILESS} WHERE thread_id = ? ${AS_POSTED}`)
    .all(threadId)
    .map(toMessage);
}

export function getBodilessMessage(store: Store, id: string): Message | undefined {
  const row = sql<Row<Message>>(store, `${BODILESS} WHERE id = ?`).get(id);
  return row && toMessage(row);
}

/** Changes when any body in the thread does. A body is made from its message's copies, which have digests. */
export function bodiesStamp(store: Store, threadId: string): string {
  return sql<string>(
    store,
    `SELECT id || octet_length(messages.body) || ifnull(digest, '')
     FROM messages LEFT JOIN copies ON copies.message_id = id WHERE thread_id = ? ORDER BY id, digest`,
  )
    .pluck()
    .all(threadId)
    .join();
}

export function listMessageRevisions(store: Store, messageId: string): MessageRevision[] {
  return sql<MessageRevision>(
    store,
    `SELECT message_id AS messageId, revision, date, body, format FROM message_revisions
     WHERE message_id = ? ORDER BY revision`,
  ).all(messageId);
}

/** Threads that were joined to another, each with the thread that holds its messages now. */
export function listFormerThreads(store: Store): { id: string; threadId: string }[] {
  return sql<{ id: string; threadId: string }>(
    store,
    `SELECT former.id, messages.thread_id AS threadId
     FROM former_threads AS former JOIN messages ON messages.id = former.message_id
     WHERE former.id NOT IN (SELECT id FROM threads) ORDER BY former.id`,
  ).all();
}

export function listProposals(store: Store): Proposal[] {
  return sql<Row<Proposal>>(store, `${PROPOSALS} ORDER BY number NULLS LAST, id`).all().map(toProposal);
}

export function getProposal(store: Store, id: string): Proposal | undefined {
  const row = sql<Row<Proposal>>(store, `${PROPOSALS} WHERE id = ?`).get(id);
  return row && toProposal(row);
}

/** Oldest first. */
export function listProposalRevisions(store: Store, proposalId: string): ProposalRevision[] {
  return sql<ProposalRevision>(
    store,
    `SELECT proposal_id AS proposalId, commit_id AS "commit", date, author, summary, title, status, body
     FROM proposal_revisions WHERE proposal_id = ? ORDER BY date, commit_id`,
  ).all(proposalId);
}
