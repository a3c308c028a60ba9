/** Lets `serve` find what `build` wrote. */
export default `
CREATE TABLE last_site ( -- the site last built from this store
  id INTEGER PRIMARY KEY CHECK (id = 1),
  folder TEXT NOT NULL -- relative to the store's own folder
) STRICT;
`;
