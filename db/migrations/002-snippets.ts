/** What is found in a body. All of it can be computed again from the bodies. */
export default `
CREATE TABLE blocks ( -- the runs of a message's body, in order
  message_id TEXT NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
  position INTEGER NOT NULL, -- from 0
  kind TEXT NOT NULL, -- prose, code, output, attribution, signature or footer
  depth INTEGER NOT NULL, -- 0 for the author's own words, more inside a quotation
  line INTEGER NOT NULL,
  markup TEXT NOT NULL, -- plain or markdown
  language TEXT,
  origin_message_id TEXT, -- where quoted text was first written
  origin_position INTEGER,
  quoted_author TEXT,
  text TEXT NOT NULL,
  PRIMARY KEY (message_id, position)
) STRICT;

CREATE TABLE snippets ( -- Python code from a message or a proposal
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
  digest TEXT NOT NULL, -- of all the above; results are dropped when it changes
  CHECK ((message_id IS NULL) <> (proposal_id IS NULL))
) STRICT;
CREATE INDEX snippets_by_message ON snippets (message_id);
CREATE INDEX snippets_by_proposal ON snippets (proposal_id);
`;
