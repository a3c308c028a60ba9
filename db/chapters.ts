import type { Chapter, ChapterRevision } from "./model/specification.ts";
import { sql, type Store } from "./store.ts";

const CHAPTERS = "SELECT id, name, title, position, url, body FROM chapters";

/** In the order of the table of contents. */
export function listChapters(store: Store): Chapter[] {
  return sql<Chapter>(store, `${CHAPTERS} ORDER BY position, id`).all();
}

export function getChapter(store: Store, id: string): Chapter | undefined {
  return sql<Chapter>(store, `${CHAPTERS} WHERE id = ?`).get(id);
}

/** Oldest first. */
export function listChapterRevisions(store: Store, chapterId: string): ChapterRevision[] {
  return sql<ChapterRevision>(
    store,
    `SELECT chapter_id AS chapterId, commit_id AS "commit", date, author, summary, body
     FROM chapter_revisions WHERE chapter_id = ? ORDER BY date, rowid`,
  ).all(chapterId);
}

/** Writes a chapter and marks it for derivation. */
export function saveChapter(store: Store, chapter: Chapter): void {
  sql(
    store,
    `INSERT INTO chapters (id, name, title, position, url, body) VALUES (@id, @name, @title, @position, @url, @body)
     ON CONFLICT (id) DO UPDATE SET title = @title, position = @position, url = @url, body = @body,
       derived_with = NULL`,
  ).run(chapter);
}

export function deleteChapter(store: Store, id: string): void {
  sql(store, "DELETE FROM chapters WHERE id = ?").run(id);
}

/** True if the revision is new. A copy whose history was filtered has the same commits under other ids. */
export function addChapterRevision(store: Store, revision: ChapterRevision): boolean {
  const insert = sql(
    store,
    `INSERT OR IGNORE INTO chapter_revisions (chapter_id, commit_id, date, author, summary, body)
     SELECT @chapterId, @commit, @date, @author, @summary, @body WHERE NOT EXISTS (
       SELECT 1 FROM chapter_revisions WHERE chapter_id = @chapterId AND date = @date AND summary = @summary)`,
  );
  return insert.run(revision).changes > 0;
}
