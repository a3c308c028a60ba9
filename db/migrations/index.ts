import records from "./001-records.ts";
import snippets from "./002-snippets.ts";
import results from "./003-results.ts";
import history from "./004-history.ts";
import search from "./005-search.ts";
import site from "./006-site.ts";
import isolatedResults from "./007-isolated-results.ts";
import points from "./007-points.ts";
import privacy from "./007-privacy.ts";
import specification from "./007-specification.ts";
import vectors from "./007-vectors.ts";

/** A store's format version is the number of these that it has run. Never edit a released one: add another. */
export const MIGRATIONS: readonly string[] = [
  records,
  snippets,
  results,
  history,
  search,
  site,
  specification,
  points,
  privacy,
  isolatedResults,
  vectors,
];
