import { sql, type Store } from "./store.ts";
import type { Block } from "./model/blocks.ts";

type BlockRow = [
  kind: Block["kind"],
  depth: number,
  text: string,
  line: number,
  markup: Block["markup"],
  language: Block["language"],
  quotedAuthor: string | null,
  originMessageId: string | null,
  originPosition: number,
];

/** Read as arrays, which are cheaper than objects: every build reads every block. */
export function listBlocks(store: Store, messageId: string): Block[] {
  return sql<BlockRow>(
    store,
    `SELECT kind, depth, text, line, markup, language, quoted_author, origin_message_id, origin_position
     FROM blocks WHERE message_id = ? ORDER BY position`,
  )
    .raw()
    .all(messageId)
    .map(([kind, depth, text, line, markup, language, quotedAuthor, originMessageId, originPosition]) => ({
      kind,
      depth,
      text,
      line,
      markup,
      language,
      origin: originMessageId === null ? null : { messageId: originMessageId, block: originPosition },
      quotedAuthor,
    }));
}

export function replaceBlocks(store: Store, messageId: string, blocks: Block[]): void {
  sql(store, "DELETE FROM blocks WHERE message_id = ?").run(messageId);
  const insert = sql(
    store,
    `INSERT INTO blocks (message_id, position, kind, depth, line, markup, language, origin_message_id,
       origin_position, quoted_author, text) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  );
  blocks.forEach(({ kind, depth, line, markup, language, origin, quotedAuthor, text }, position) => {
    const from = [origin?.messageId ?? null, origin?.block ?? null];
    insert.run(messageId, position, kind, depth, line, markup, language, ...from, quotedAuthor, text);
  });
}

export interface DatedBlock extends Pick<Block, "kind" | "depth" | "text" | "quotedAuthor"> {
  messageId: string;
  position: number;
  threadId: string;
  date: string | null;
  number: number | null;
  author: string | null;
  /** The message in which quoted text was first written. */
  originId: string | null;
}

/** Every block of the store, one at a time. The store can be asked nothing else meanwhile. */
export function iterateBlocks(store: Store): Iterable<DatedBlock> {
  return sql<DatedBlock>(
    store,
    `SELECT messages.id AS messageId, position, thread_id AS threadId, date, number, author, kind, depth, text,
       quoted_author AS quotedAuthor, origin_message_id AS originId
     FROM messages CROSS JOIN blocks ON blocks.message_id = messages.id`,
  ).iterate();
}
