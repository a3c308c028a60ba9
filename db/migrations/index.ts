import records from "./001-records.ts";
import snippets from "./002-snippets.ts";
import results from "./003-results.ts";
import history from "./004-history.ts";
import search from "./005-search.ts";
import site from "./006-site.ts";
import isolation from "./007-isolation.ts";
import specification from "./008-specification.ts";
import points from "./009-points.ts";
import publishing from "./010-publishing.ts";
import vectors from "./011-vectors.ts";

/** A store's format version is the number of these that it has run. Never edit a released one: add another. */
export const MIGRATIONS: readonly string[] = [
  records,
  snippets,
  results,
  history,
  search,
  site,
  isolation,
  specification,
  points,
  publishing,
  vectors,
];
