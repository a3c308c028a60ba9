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
