/** What the checkers said. */
export default `
CREATE TABLE reports ( -- cache of a checker's answer for a program
  key TEXT PRIMARY KEY, -- digest of the program, the checker, its version and its settings
  report TEXT NOT NULL -- JSON
) STRICT;

CREATE TABLE results ( -- a report as read for one snippet
  snippet_id TEXT NOT NULL REFERENCES snippets (id) ON DELETE CASCADE,
  checker TEXT NOT NULL,
  era TEXT NOT NULL, -- now, or then: the release that was current when it was posted
  version TEXT NOT NULL,
  settings TEXT NOT NULL,
  verdict TEXT NOT NULL, -- clean, errors, incomplete, syntax or failed
  reason TEXT, -- why it is incomplete or failed
  diagnostics TEXT NOT NULL, -- JSON, as are the next two
  reveals TEXT NOT NULL,
  outcomes TEXT NOT NULL, -- holds, fails or unknown, for each of the snippet's claims
  stamp TEXT NOT NULL, -- digest of the release, its settings and the version of the code that read its report
  retry_at TEXT, -- when a failed result is due for another try
  PRIMARY KEY (snippet_id, checker, era)
) STRICT;
`;
