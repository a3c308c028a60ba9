import type { Row } from "./records.ts";
import { sql, type Store } from "./store.ts";
import type { Report, Result, Verdict } from "./model/results.ts";
import type { Snippet } from "./model/snippets.ts";

export function listResults(store: Store, snippetId: string): Result[] {
  return sql<Row<Result>>(
    store,
    `SELECT checker, version, settings, era, verdict, reason, diagnostics, reveals, outcomes
     FROM results WHERE snippet_id = ? ORDER BY era, checker`,
  )
    .all(snippetId)
    .map((row) => ({
      ...row,
      diagnostics: JSON.parse(row.diagnostics) as Result["diagnostics"],
      reveals: JSON.parse(row.reveals) as Result["reveals"],
      outcomes: JSON.parse(row.outcomes) as Result["outcomes"],
    }));
}

export interface SnippetStamps {
  id: string;
  proposalId: string | null;
  chapterId: string | null;
  /** When its message was posted, or its proposal created. */
  date: string | null;
  /** `era:stamp` for each of its results that is not due for another try, joined by commas. */
  stamps: string | null;
}

/** Every snippet, with enough to tell which results it lacks. */
export function listCurrentStamps(store: Store, now: string): SnippetStamps[] {
  return sql<SnippetStamps>(
    store,
    `SELECT id, proposal_id AS proposalId, chapter_id AS chapterId,
       coalesce((SELECT date FROM messages WHERE id = snippets.message_id),
                (SELECT created FROM proposals WHERE id = snippets.proposal_id)) AS date,
       (SELECT group_concat(era || ':' || stamp) FROM results
        WHERE snippet_id = snippets.id AND (retry_at IS NULL OR retry_at > ?)) AS stamps
     FROM snippets ORDER BY id`,
  ).all(now);
}

/** Saves nothing if another command has changed or removed the snippet while it was being checked. */
export function saveResult(
  store: Store,
  snippet: Snippet,
  result: Result,
  stamp: string,
  retryAt: string | null,
): void {
  sql(
    store,
    `INSERT OR REPLACE INTO results (snippet_id, checker, era, version, settings, verdict, reason, diagnostics,
       reveals, outcomes, stamp, retry_at)
     SELECT id, @checker, @era, @version, @settings, @verdict, @reason, @diagnostics, @reveals, @outcomes, @stamp,
       @retryAt
     FROM snippets WHERE id = @id AND program = @program AND claims = @claims`,
  ).run({
    ...result,
    diagnostics: JSON.stringify(result.diagnostics),
    reveals: JSON.stringify(result.reveals),
    outcomes: JSON.stringify(result.outcomes),
    stamp,
    retryAt,
    id: snippet.id,
    program: JSON.stringify(snippet.program),
    claims: JSON.stringify(snippet.claims),
  });
}

export function getReport(store: Store, key: string): Report | undefined {
  const report = sql<string>(store, "SELECT report FROM reports WHERE key = ?").pluck().get(key);
  return report === undefined ? undefined : (JSON.parse(report) as Report);
}

export function saveReport(store: Store, key: string, report: Report): void {
  sql(store, "INSERT OR REPLACE INTO reports (key, report) VALUES (?, ?)").run(key, JSON.stringify(report));
}

export interface VerdictCount extends Pick<Result, "checker" | "era"> {
  /** Null for the era `then`, which has many. */
  version: string | null;
  verdict: Verdict;
  snippets: number;
}

export function countVerdicts(store: Store): VerdictCount[] {
  return sql<VerdictCount>(
    store,
    `SELECT checker, era, iif(era = 'now', version, NULL) AS version, verdict, count(*) AS snippets
     FROM results GROUP BY 1, 2, 3, 4 ORDER BY era, checker, 3`,
  ).all();
}

export function countSnippets(store: Store): number {
  return sql<number>(store, "SELECT count(*) FROM snippets").pluck().get() ?? 0;
}
