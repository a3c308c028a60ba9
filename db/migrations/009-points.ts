/** Exchanges, and a cache of points. Both can be computed again. */
export default `
ALTER TABLE passages ADD COLUMN answers_id TEXT; -- the passage that is quoted straight above it

CREATE TABLE groupings ( -- how a debate's passages fall into points, before curation
  debate_id TEXT PRIMARY KEY, -- a proposal's id, or a thread's
  stamp TEXT NOT NULL, -- a digest of the code and of all that it was given
  points TEXT NOT NULL -- JSON
) STRICT;
`;
