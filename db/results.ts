import type { Row } from "./records.ts";
import { sql, type Store } from "./store.ts";
import type { Result } from "./types/results.ts";

/** Today's results first, and Pyright, which is always there, first among them. */
export function listResults(store: Store, snippetId: string): Result[] {
  return sql<Row<Result>>(
    store,
    `SELECT checker, version, settings, era, verdict, reason, diagnostics, reveals, outcomes
     FROM results WHERE snippet_id = ? ORDER BY era, checker <> 'pyright', checker`,
  )
    .all(snippetId)
    .map((row) => ({
      ...row,
      diagnostics: JSON.parse(row.diagnostics) as Result["diagnostics"],
      reveals: JSON.parse(row.reveals) as Result["reveals"],
      outcomes: JSON.parse(row.outcomes) as Result["outcomes"],
    }));
}
