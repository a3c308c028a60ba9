const SNIPPET_COLUMNS = `id, message_id, proposal_id, position, block, line, original, code, setup, quoted,
  playground_url, pasted_output, repairs, supplied, undefined_names, claims, program, digest`;

const markStale = (name: string, event: string, owners: string): string => `
CREATE TRIGGER search_after_${name} AFTER ${event} BEGIN
  INSERT INTO search_stale ${owners} ON CONFLICT DO NOTHING;
END;`;

const ownerOfResult = (row: "new" | "old"): string => `
    SELECT coalesce(messages.thread_id, snippets.proposal_id, snippets.chapter_id)
    FROM snippets LEFT JOIN messages ON messages.id = snippets.message_id WHERE snippets.id = ${row}.snippet_id`;

/**
 * The typing specification. A snippet may now come from a chapter, and SQLite cannot alter a CHECK, so `snippets` is
 * made again.
 */
export default `
CREATE TABLE chapters ( -- a chapter of the typing specification
  id TEXT PRIMARY KEY, -- spec-NAME
  name TEXT NOT NULL, -- its file's name, without .rst
  title TEXT NOT NULL,
  position INTEGER NOT NULL, -- in the table of contents, from 0
  url TEXT NOT NULL,
  derived_with INTEGER, -- as for threads
  body TEXT NOT NULL -- the whole reST file
) STRICT;

CREATE TABLE chapter_revisions ( -- a chapter as one git commit left it
  chapter_id TEXT NOT NULL REFERENCES chapters (id) ON DELETE CASCADE,
  commit_id TEXT NOT NULL,
  date TEXT NOT NULL,
  author TEXT NOT NULL,
  summary TEXT NOT NULL,
  body TEXT NOT NULL,
  PRIMARY KEY (chapter_id, commit_id)
) STRICT;

DROP TRIGGER search_after_result_insert;
DROP TRIGGER search_after_result_update;
DROP TRIGGER search_after_result_delete;
CREATE TEMP TABLE kept_snippets AS SELECT * FROM snippets;
DROP TABLE snippets;

CREATE TABLE snippets ( -- Python code from a message, a proposal or a chapter
  id TEXT PRIMARY KEY,
  message_id TEXT REFERENCES messages (id) ON DELETE CASCADE,
  proposal_id TEXT REFERENCES proposals (id) ON DELETE CASCADE,
  position INTEGER NOT NULL, -- among its document's snippets, from 0
  block INTEGER NOT NULL,
  line INTEGER NOT NULL,
  original TEXT NOT NULL, -- as written
  code TEXT NOT NULL, -- as restored
  setup TEXT NOT NULL, -- what was added to complete it
  quoted INTEGER NOT NULL, -- 1 if it stands in for an original that is not in the store
  playground_url TEXT,
  pasted_output TEXT,
  repairs TEXT NOT NULL, -- JSON, as are the next four
  supplied TEXT NOT NULL,
  undefined_names TEXT NOT NULL,
  claims TEXT NOT NULL,
  program TEXT NOT NULL, -- what a checker is given
  digest TEXT NOT NULL, -- of the other columns; results are dropped when it changes
  chapter_id TEXT REFERENCES chapters (id) ON DELETE CASCADE,
  CHECK ((message_id IS NOT NULL) + (proposal_id IS NOT NULL) + (chapter_id IS NOT NULL) = 1)
) STRICT;
CREATE INDEX snippets_by_message ON snippets (message_id);
CREATE INDEX snippets_by_proposal ON snippets (proposal_id);
CREATE INDEX snippets_by_chapter ON snippets (chapter_id);

INSERT INTO snippets (${SNIPPET_COLUMNS}) SELECT ${SNIPPET_COLUMNS} FROM kept_snippets;
DROP TABLE kept_snippets;
${[
  markStale("chapter_insert", "INSERT ON chapters", "VALUES (new.id)"),
  markStale("chapter_update", "UPDATE ON chapters", "VALUES (new.id)"),
  markStale("chapter_delete", "DELETE ON chapters", "VALUES (old.id)"),
  markStale("result_insert", "INSERT ON results", ownerOfResult("new")),
  markStale("result_update", "UPDATE ON results", ownerOfResult("new")),
  markStale("result_delete", "DELETE ON results", ownerOfResult("old")),
].join("\n")}
`;
