export default `
CREATE TABLE doubtful_addresses ( -- words in a post that are an address only if some sender has it
  digest TEXT PRIMARY KEY -- as in envelopes.account
) STRICT, WITHOUT ROWID;
`;
