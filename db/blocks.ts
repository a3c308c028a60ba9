import { sql, type Store } from "./store.ts";
import type { Block } from "./types/blocks.ts";

type BlockRow = Omit<Block, "origin"> & { originMessageId: string | null; originPosition: number };

export function listBlocks(store: Store, messageId: string): Block[] {
  return sql<BlockRow>(
    store,
    `SELECT kind, depth, text, line, markup, language, quoted_author AS quotedAuthor,
       origin_message_id AS originMessageId, origin_position AS originPosition
     FROM blocks WHERE message_id = ? ORDER BY position`,
  )
    .all(messageId)
    .map((row) => ({
      kind: row.kind,
      depth: row.depth,
      text: row.text,
      line: row.line,
      markup: row.markup,
      language: row.language,
      origin:
        row.originMessageId === null ? null : { messageId: row.originMessageId, block: row.originPosition },
      quotedAuthor: row.quotedAuthor,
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
