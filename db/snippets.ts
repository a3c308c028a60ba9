import { digest } from "./digest.ts";
import type { Row } from "./records.ts";
import { sql, type Store } from "./store.ts";
import type { Snippet } from "./model/snippets.ts";

const SNIPPETS = `SELECT id, message_id AS messageId, proposal_id AS proposalId,
  chapter_id AS chapterId, block, line, original, code, setup,
  quoted, playground_url AS playgroundUrl, pasted_output AS pastedOutput, repairs, supplied,
  undefined_names AS undefinedNames, claims, program FROM snippets`;
const OF_DOCUMENT = "WHERE message_id = @documentId OR proposal_id = @documentId OR chapter_id = @documentId";

function toSnippet(row: Row<Snippet>): Snippet {
  return {
    ...row,
    quoted: row.quoted === 1,
    repairs: JSON.parse(row.repairs) as Snippet["repairs"],
    supplied: JSON.parse(row.supplied) as Snippet["supplied"],
    undefinedNames: JSON.parse(row.undefinedNames) as string[],
    claims: JSON.parse(row.claims) as Snippet["claims"],
    program: JSON.parse(row.program) as Snippet["program"],
  };
}

function toRow(snippet: Snippet): Row<Snippet> {
  return {
    ...snippet,
    quoted: Number(snippet.quoted),
    repairs: JSON.stringify(snippet.repairs),
    supplied: JSON.stringify(snippet.supplied),
    undefinedNames: JSON.stringify(snippet.undefinedNames),
    claims: JSON.stringify(snippet.claims),
    program: JSON.stringify(snippet.program),
  };
}

/** The snippets of one message, proposal or chapter, in order. */
export function listSnippets(store: Store, documentId: string): Snippet[] {
  return sql<Row<Snippet>>(store, `${SNIPPETS} ${OF_DOCUMENT} ORDER BY position`)
    .all({ documentId })
    .map(toSnippet);
}

export function getSnippet(store: Store, id: string): Snippet | undefined {
  const row = sql<Row<Snippet>>(store, `${SNIPPETS} WHERE id = ?`).get(id);
  return row && toSnippet(row);
}

/** Makes these a document's snippets. One that has not changed keeps its row, and so its results. */
export function replaceSnippets(store: Store, documentId: string, snippets: Snippet[]): void {
  const rows = snippets.map((snippet, position) => {
    const row = { ...toRow(snippet), position };
    return { ...row, digest: digest(JSON.stringify(row)) };
  });
  const wanted = new Set(rows.map((row) => row.digest));
  const stored = sql<{ id: string; digest: string }>(store, `SELECT id, digest FROM snippets ${OF_DOCUMENT}`);
  for (const old of stored.all({ documentId })) {
    if (!wanted.has(old.digest)) sql(store, "DELETE FROM snippets WHERE id = ?").run(old.id);
  }
  const insert = sql(
    store,
    `INSERT INTO snippets (id, message_id, proposal_id, position, block, line, original, code, setup, quoted,
       playground_url, pasted_output, repairs, supplied, undefined_names, claims, program, digest, chapter_id)
     VALUES (@id, @messageId, @proposalId, @position, @block, @line, @original, @code, @setup, @quoted,
       @playgroundUrl, @pastedOutput, @repairs, @supplied, @undefinedNames, @claims, @program, @digest, @chapterId)
     ON CONFLICT (id) DO NOTHING`,
  );
  for (const row of rows) insert.run({ chapterId: null, ...row });
}
