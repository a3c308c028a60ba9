/** What sources have said of a topic or an issue as a whole. */
import { postId } from "./ids.ts";
import { getSyncState, setSyncState } from "./inputs.ts";
import { sql, type Store } from "./store.ts";

export interface ThreadNote {
  /** The latest title, and the form of it that a forum puts in links. */
  title?: { text: string; slug: string | null; seenAt: string };
  /** Every post up to this number that then existed has been read. */
  wholeThrough?: number;
}

export function getThreadNote(store: Store, threadId: string): ThreadNote {
  return JSON.parse(getSyncState(store, `note ${threadId}`) ?? "{}") as ThreadNote;
}

export function setThreadNote(store: Store, threadId: string, note: ThreadNote): void {
  setSyncState(store, `note ${threadId}`, JSON.stringify(note));
}

/** Whether a forum post was gone when its topic was read whole, and has never been stored. */
export function isDeletedPost(store: Store, threadId: string, number: number): boolean {
  if (number > (getThreadNote(store, threadId).wholeThrough ?? 0)) return false;
  return !sql(store, "SELECT 1 FROM messages WHERE id = ?").get(postId(threadId, number));
}

/** The ids of the topics that were read whole, and lack a number. Only these have deleted posts. */
export function listTopicsWithGaps(store: Store): string[] {
  return sql<string>(
    store,
    `SELECT substr(key, 6) AS id FROM sync_state WHERE key GLOB 'note *' AND value ->> 'wholeThrough' >
       (SELECT count(DISTINCT number) FROM messages
        WHERE thread_id = substr(key, 6) AND number <= value ->> 'wholeThrough') ORDER BY id`,
  )
    .pluck()
    .all();
}
