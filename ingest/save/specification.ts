import {
  addChapterRevision,
  deleteChapter,
  listChapterRevisions,
  listChapters,
  saveChapter,
} from "../../db/chapters.ts";
import type { Chapter } from "../../db/model/specification.ts";
import type { Store } from "../../db/store.ts";
import { ALREADY_STORED, type Item } from "../shared/items.ts";
import { countSkipped, type IngestSummary } from "./summary.ts";

/** Its text is one that a commit in the store has since replaced. */
function isOutdated(store: Store, { id, body }: Chapter): boolean {
  const revisions = listChapterRevisions(store, id);
  return revisions.at(-1)?.body !== body && revisions.some((revision) => revision.body === body);
}

/** A copy of the specification takes the place of the stored one, unless it is older. History is only added to. */
export function saveSpecification(
  store: Store,
  { chapters, revisions, whole }: Item & { type: "specification" },
  report: IngestSummary,
): void {
  const stored = new Map(listChapters(store).map((chapter) => [chapter.id, chapter]));
  const addRevisions = (isFor: (chapterId: string) => boolean): void => {
    for (const revision of revisions.filter(({ chapterId }) => isFor(chapterId)))
      if (addChapterRevision(store, revision)) report.added.chapterRevisions++;
  };
  // First, since a new commit may bring an earlier text back.
  addRevisions((id) => stored.has(id));
  if (chapters.some((chapter) => isOutdated(store, chapter)))
    return countSkipped(report, "older than the specification in the store", chapters.length);
  for (const chapter of chapters) {
    const before = stored.get(chapter.id);
    if (before?.body === chapter.body) countSkipped(report, ALREADY_STORED, 1);
    else report[before ? "updated" : "added"].chapters++;
    if (before?.body !== chapter.body || before.position !== chapter.position) saveChapter(store, chapter);
  }
  addRevisions((id) => !stored.has(id));
  if (!whole) return;
  for (const id of stored.keys())
    if (!chapters.some((chapter) => chapter.id === id)) deleteChapter(store, id);
}
