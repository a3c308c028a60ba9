import type { Row } from "./records.ts";
import { sql, type Store } from "./store.ts";
import type { Passage } from "./model/history.ts";

type PassageRow = Row<Omit<Passage, "confirmed">>;

const PASSAGES = `SELECT passages.id, messages.id AS messageId, block, quote, markup, quoted,
  iif(quoted, quoted_author, author) AS author, iif(quoted, NULL, date) AS date, url, idea_id AS ideaId,
  proposal_id AS proposalId, snippet_id AS snippetId, stance, score, reply_ids AS replyIds,
  answers_id AS answersId
  FROM passages JOIN messages ON messages.id = passages.message_id`;

function toPassage(row: PassageRow): Passage {
  return {
    ...row,
    quoted: row.quoted === 1,
    confirmed: false,
    replyIds: JSON.parse(row.replyIds) as string[],
  };
}

/** A passage that raises several ideas is given once for each, first under the one that it most concerns. */
export function replacePassages(store: Store, messageId: string, passages: Passage[]): void {
  sql(store, "DELETE FROM passages WHERE message_id = ?").run(messageId);
  const insert = sql(
    store,
    `INSERT INTO passages (message_id, position, id, again, block, markup, quoted, quoted_author, idea_id, proposal_id,
       snippet_id, stance, score, reply_ids, answers_id, quote)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  );
  passages.forEach((passage, position) => {
    const { id, block, markup, quoted, author, ideaId, proposalId, snippetId, stance, score } = passage;
    const where = [
      messageId,
      position,
      id,
      Number(passages[position - 1]?.id === id),
      block,
      markup,
      Number(quoted),
      quoted ? author : null,
    ];
    const what = [ideaId, proposalId, snippetId, stance, score, JSON.stringify(passage.replyIds)];
    insert.run(...where, ...what, passage.answersId, passage.quote);
  });
}

/** The passages of one message, or those on one idea or proposal, in the order written. */
export function listPassages(store: Store, of: "message" | "idea" | "proposal", id: string): Passage[] {
  const once = of === "idea" ? "" : "AND NOT again";
  return sql<PassageRow>(
    store,
    `${PASSAGES} WHERE passages.${of}_id = ? ${once} ORDER BY messages.id, position`,
  )
    .all(id)
    .map(toPassage);
}

/** A passage's id is its message's id, a hyphen and a digest. */
export function messageIdOf(passageId: string): string {
  return passageId.replace(/-[^-]*$/, "");
}

export function getPassage(store: Store, id: string): Passage | undefined {
  return listPassages(store, "message", messageIdOf(id)).find((passage) => passage.id === id);
}
