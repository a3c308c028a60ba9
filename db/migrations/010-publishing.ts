/** What a build needs to tell whether anything that it shows has changed. */
export default `
CREATE TABLE doubtful_addresses ( -- words in a post that are an address only if some sender has it
  digest TEXT PRIMARY KEY -- as in envelopes.account
) STRICT, WITHOUT ROWID;

CREATE TABLE last_change ( -- one row; lets a build see at once that nothing is new
  token TEXT NOT NULL
) STRICT;
INSERT INTO last_change VALUES (lower(hex(randomblob(8))));
`;
