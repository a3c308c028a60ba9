const markStale = (name: string, event: string, owners: string): string => `
CREATE TRIGGER search_after_${name} AFTER ${event} BEGIN
  INSERT INTO search_stale ${owners} ON CONFLICT DO NOTHING;
END;`;

const ownerOfResult = (
  row: "new" | "old",
): string => `SELECT coalesce(messages.thread_id, snippets.proposal_id)
    FROM snippets LEFT JOIN messages ON messages.id = snippets.message_id WHERE snippets.id = ${row}.snippet_id`;

/** The search index, which can be made again from the rest, and the triggers that tell what it has yet to see. */
export default `
CREATE TABLE search_stale ( -- threads and proposals that changed after they were indexed
  owner TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;

CREATE TABLE search_documents ( -- the messages, examples, proposals and ideas that the index should hold
  owner TEXT NOT NULL, -- the id of its thread or proposal, or "ideas"
  key TEXT NOT NULL, -- its type and id
  layer TEXT NOT NULL, -- threads, quotes or proposals
  date TEXT,
  digest TEXT NOT NULL, -- of all that is indexed and shown of it
  PRIMARY KEY (owner, key)
) STRICT, WITHOUT ROWID;

CREATE TABLE search_files ( -- the index, as a site publishes it under search-index/
  path TEXT PRIMARY KEY,
  content TEXT NOT NULL -- JSON
) STRICT;

CREATE TABLE search_state ( -- one row, once indexing has begun
  stamp TEXT NOT NULL -- of the code and the curation file behind search_documents
) STRICT;
${[
  markStale("thread_insert", "INSERT ON threads", "VALUES (new.id)"),
  markStale("thread_update", "UPDATE ON threads", "VALUES (old.id), (new.id)"),
  markStale("thread_delete", "DELETE ON threads", "VALUES (old.id)"),
  markStale("message_update", "UPDATE ON messages", "VALUES (old.thread_id), (new.thread_id)"),
  markStale("proposal_insert", "INSERT ON proposals", "VALUES (new.id)"),
  markStale("proposal_update", "UPDATE ON proposals", "VALUES (new.id)"),
  markStale("proposal_delete", "DELETE ON proposals", "VALUES (old.id)"),
  markStale("result_insert", "INSERT ON results", ownerOfResult("new")),
  markStale("result_update", "UPDATE ON results", ownerOfResult("new")),
  markStale("result_delete", "DELETE ON results", ownerOfResult("old")),
].join("\n")}
`;
