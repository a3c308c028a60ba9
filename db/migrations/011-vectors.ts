/** What the sentence model made of each text, kept so that only new text is embedded. */
export default `
CREATE TABLE search_vectors (
  digest TEXT PRIMARY KEY, -- of the model and the text
  vector BLOB NOT NULL -- a signed byte for each dimension
) STRICT;
`;
