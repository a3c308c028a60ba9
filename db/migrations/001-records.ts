/** What was written. Comments inside a statement are kept by SQLite, and shown by any tool. */
export default `
CREATE TABLE threads ( -- a mail thread, forum topic or issue
  id TEXT PRIMARY KEY,
  title TEXT NOT NULL,
  venue TEXT NOT NULL, -- mail, discourse, github or text
  source TEXT NOT NULL, -- the list, forum or repository
  url TEXT,
  first_date TEXT,
  last_date TEXT,
  message_count INTEGER NOT NULL,
  invented INTEGER NOT NULL DEFAULT 0, -- 1 for the bundled sample
  derived_with INTEGER, -- version of the code that found its blocks and snippets; null after any change
  linked_with TEXT -- stamp of the code and proposals behind its links and arguments; null after any change
) STRICT;

CREATE TABLE messages ( -- a mail, post, comment or text
  id TEXT PRIMARY KEY,
  thread_id TEXT NOT NULL REFERENCES threads (id) DEFERRABLE INITIALLY DEFERRED,
  parent_id TEXT REFERENCES messages (id) DEFERRABLE INITIALLY DEFERRED,
  venue TEXT NOT NULL,
  source TEXT NOT NULL,
  message_id TEXT, -- a mail's Message-ID, without <>
  subject TEXT NOT NULL,
  author_id TEXT,
  author TEXT, -- a name, never an address
  date TEXT, -- ISO 8601, UTC
  url TEXT, -- permalink
  number INTEGER, -- a forum post's number
  likes INTEGER NOT NULL DEFAULT 0,
  withdrawn INTEGER NOT NULL DEFAULT 0, -- 1 if withdrawn or hidden at its source
  invented INTEGER NOT NULL DEFAULT 0,
  format TEXT NOT NULL, -- text, markdown or html
  body TEXT NOT NULL -- as written
) STRICT;
CREATE INDEX messages_by_thread ON messages (thread_id);
CREATE INDEX messages_by_parent ON messages (parent_id);

CREATE TABLE message_revisions ( -- what an edited post said before
  message_id TEXT NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
  revision INTEGER NOT NULL, -- from 1, oldest first
  date TEXT,
  format TEXT NOT NULL,
  body TEXT NOT NULL,
  PRIMARY KEY (message_id, revision)
) STRICT;

CREATE TABLE copies ( -- a message as one file or service gave it; its row in messages is merged from these
  message_id TEXT NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
  digest TEXT NOT NULL,
  details TEXT NOT NULL, -- JSON: all but the body
  body TEXT, -- null when it is the body in messages
  PRIMARY KEY (message_id, digest)
) STRICT;

CREATE TABLE envelopes ( -- what a message's author and thread are worked out from
  message_id TEXT PRIMARY KEY REFERENCES messages (id) ON DELETE CASCADE,
  account TEXT NOT NULL, -- digest of the sender's address, or @SITE/HANDLE, or empty
  name TEXT NOT NULL, -- as this message gives it, or empty
  subject TEXT NOT NULL, -- as this message gives it, or empty
  settled INTEGER NOT NULL DEFAULT 0, -- 1 once its author has been worked out
  ancestors TEXT NOT NULL -- JSON array of the ids that it answers, the parent last
) STRICT;
CREATE INDEX envelopes_by_sender ON envelopes (account, name, settled);

CREATE TABLE missing_messages ( -- mails that were answered but are not in the store
  id TEXT PRIMARY KEY,
  thread_id TEXT NOT NULL REFERENCES threads (id) DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;
CREATE INDEX missing_messages_by_thread ON missing_messages (thread_id);

CREATE TABLE aliases ( -- links that lead to a message, and from which its id cannot be computed
  key TEXT NOT NULL,
  message_id TEXT NOT NULL REFERENCES messages (id) ON DELETE CASCADE,
  PRIMARY KEY (key, message_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE read_inputs ( -- archives and mails that were read whole, and need not be parsed again
  digest TEXT PRIMARY KEY,
  messages INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE refusals ( -- what could not be read, the last time that its file or address was tried
  input TEXT NOT NULL,
  place TEXT NOT NULL, -- within the input; empty for all of it
  reason TEXT NOT NULL,
  PRIMARY KEY (input, place)
) STRICT;

CREATE TABLE sync_state ( -- how far sync has come with each list, topic and repository
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

CREATE TABLE former_threads ( -- threads that were joined to another, so that their addresses keep working
  id TEXT PRIMARY KEY,
  message_id TEXT NOT NULL REFERENCES messages (id) ON DELETE CASCADE -- one message that it held
) STRICT;

CREATE TABLE proposals ( -- a PEP or a draft
  id TEXT PRIMARY KEY, -- pep-0728, or draft-SLUG
  number INTEGER UNIQUE,
  title TEXT NOT NULL,
  status TEXT NOT NULL,
  authors TEXT NOT NULL, -- JSON array of names
  created TEXT,
  url TEXT,
  headers TEXT NOT NULL, -- JSON object
  invented INTEGER NOT NULL DEFAULT 0,
  derived_with INTEGER, -- as for threads
  linked_with TEXT,
  body TEXT NOT NULL -- the whole reST file
) STRICT;

CREATE TABLE proposal_revisions ( -- a proposal as one git commit left it
  proposal_id TEXT NOT NULL REFERENCES proposals (id) ON DELETE CASCADE,
  commit_id TEXT NOT NULL,
  date TEXT NOT NULL,
  author TEXT NOT NULL,
  summary TEXT NOT NULL,
  title TEXT NOT NULL,
  status TEXT NOT NULL,
  body TEXT NOT NULL,
  PRIMARY KEY (proposal_id, commit_id)
) STRICT;
`;
