/** Links, ideas and arguments. All of it can be computed again from the bodies. */
export default `
CREATE TABLE mentions ( -- what a message or a proposal refers to, whether or not that is in the store
  message_id TEXT REFERENCES messages (id) ON DELETE CASCADE,
  proposal_id TEXT REFERENCES proposals (id) ON DELETE CASCADE,
  block INTEGER, -- the message's block that shows it; null for a subject
  kind TEXT NOT NULL, -- how: subject, mention, construct, cites, resolution and so on
  target TEXT NOT NULL, -- a proposal's id, or the address of a thread or post
  detail TEXT, -- the construct used, or the day that a header gives
  doubt TEXT, -- why it looks like a slip
  CHECK ((message_id IS NULL) <> (proposal_id IS NULL))
) STRICT;
CREATE INDEX mentions_by_message ON mentions (message_id) WHERE message_id IS NOT NULL;
CREATE INDEX mentions_by_proposal ON mentions (proposal_id) WHERE proposal_id IS NOT NULL;
CREATE INDEX mentions_by_target ON mentions (target);

CREATE TABLE ideas ( -- the entries of a proposal's Rejected Ideas and Open Issues
  id TEXT PRIMARY KEY,
  proposal_id TEXT NOT NULL REFERENCES proposals (id) ON DELETE CASCADE,
  title TEXT NOT NULL,
  fate TEXT NOT NULL, -- rejected or open
  line INTEGER NOT NULL, -- the entry's first and last lines in the proposal's body
  last_line INTEGER NOT NULL,
  reason TEXT NOT NULL -- the proposal's own words, as reST
) STRICT;
CREATE INDEX ideas_by_proposal ON ideas (proposal_id);

CREATE TABLE profiles ( -- the words and code by which a proposal and its ideas are recognised in threads
  proposal_id TEXT PRIMARY KEY REFERENCES proposals (id) ON DELETE CASCADE,
  digest TEXT NOT NULL, -- threads are linked again when any of these changes
  profile TEXT NOT NULL -- JSON
) STRICT;

CREATE TABLE sightings ( -- a block of a message that raises an idea
  message_id TEXT NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
  block INTEGER NOT NULL,
  idea_id TEXT NOT NULL, -- a row of ideas, or syntax-NAME for syntax that no proposal has
  snippet_id TEXT, -- set when the block is an example that uses it
  syntax TEXT, -- that syntax, as code
  PRIMARY KEY (message_id, block, idea_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX sightings_by_idea ON sightings (idea_id);

CREATE TABLE passages ( -- an argument: whole sentences from one block of a message
  message_id TEXT NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
  position INTEGER NOT NULL, -- among the message's passages, from 0
  id TEXT NOT NULL, -- made from the message's id and the words
  again INTEGER NOT NULL, -- 1 for a further row of the same passage, under another idea that it raises
  block INTEGER NOT NULL,
  markup TEXT NOT NULL,
  quoted INTEGER NOT NULL, -- 1 if it survives only as a quotation in this message
  quoted_author TEXT, -- whom the message credits with it
  idea_id TEXT,
  proposal_id TEXT,
  snippet_id TEXT,
  stance TEXT NOT NULL, -- as suggested: for, against, question or neutral
  score REAL NOT NULL, -- higher is more substantial
  reply_ids TEXT NOT NULL, -- JSON array of the messages that quote it and answer
  quote TEXT NOT NULL,
  PRIMARY KEY (message_id, position)
) STRICT;
CREATE INDEX passages_by_idea ON passages (idea_id) WHERE idea_id IS NOT NULL;
CREATE INDEX passages_by_proposal ON passages (proposal_id) WHERE proposal_id IS NOT NULL;
CREATE INDEX withdrawn_messages ON messages (id) WHERE withdrawn;
`;
