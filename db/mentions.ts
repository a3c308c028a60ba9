import { sql, type Store } from "./store.ts";
import type { Mention } from "./model/history.ts";

export interface MessageMention extends Mention {
  messageId: string;
  threadId: string;
}

export interface ProposalMention extends Mention {
  proposalId: string;
}

const FIELDS = "block, kind, target, detail, doubt";
const IN_MESSAGES = `SELECT messages.id AS messageId, thread_id AS threadId, ${FIELDS}
  FROM mentions JOIN messages ON messages.id = mentions.message_id`;
const AS_POSTED = "ORDER BY thread_id, number, date NULLS LAST, messages.id, mentions.rowid";

export function replaceMentions(
  store: Store,
  source: "message" | "proposal",
  id: string,
  mentions: Mention[],
): void {
  sql(store, `DELETE FROM mentions WHERE ${source}_id = ?`).run(id);
  const insert = sql(store, `INSERT INTO mentions (${source}_id, ${FIELDS}) VALUES (?, ?, ?, ?, ?, ?)`);
  for (const { block, kind, target, detail, doubt } of mentions) {
    insert.run(id, block, kind, target, detail, doubt);
  }
}

export function listMessageMentions(store: Store, messageId: string): MessageMention[] {
  return sql<MessageMention>(store, `${IN_MESSAGES} WHERE messages.id = ? ORDER BY mentions.rowid`).all(
    messageId,
  );
}

export function listThreadMentions(store: Store, threadId: string): MessageMention[] {
  return sql<MessageMention>(store, `${IN_MESSAGES} WHERE thread_id = ? ${AS_POSTED}`).all(threadId);
}

export function listMentionsOf(store: Store, proposalId: string): MessageMention[] {
  return sql<MessageMention>(store, `${IN_MESSAGES} WHERE target = ? ${AS_POSTED}`).all(proposalId);
}

/** Every link from a message to a thread or post. */
export function listCitations(store: Store): MessageMention[] {
  return sql<MessageMention>(store, `${IN_MESSAGES} WHERE kind = 'cites' ${AS_POSTED}`).all();
}

export function listProposalMentions(store: Store): ProposalMention[] {
  return sql<ProposalMention>(
    store,
    `SELECT proposal_id AS proposalId, ${FIELDS} FROM mentions
     WHERE proposal_id IS NOT NULL ORDER BY proposal_id, rowid`,
  ).all();
}
