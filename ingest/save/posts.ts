import { isDeepStrictEqual } from "node:util";
import { listCopies, replaceRevisions, saveMessage } from "../../db/copies.ts";
import type { Copy, StoredCopy } from "../../db/model/copies.ts";
import type { Store } from "../../db/store.ts";
import { getThreadNote, setThreadNote } from "../../db/thread-notes.ts";
import type { MessageItem } from "../shared/items.ts";
import { listEarlierTexts, mergeCopies } from "./merge.ts";
import { saveCopy, withDigest } from "./messages.ts";
import { latestTitle, retitleThread, withTitle } from "./titles.ts";

type Saved = ReturnType<typeof saveCopy>;

/** A forum gives a number again once the post that had it has been moved away. */
function isAnotherPost(a: Copy, b: Copy): boolean {
  if (a.serial !== undefined && b.serial !== undefined) return a.serial !== b.serial;
  const differs = (field: "account" | "date"): boolean =>
    a[field] !== null && b[field] !== null && a[field] !== b[field];
  return a.number !== null && differs("account") && differs("date");
}

/** The post that lost its number is kept, as one that has left its topic. */
function setAside(store: Store, copies: Copy[]): Saved[] {
  const serial = copies.find((copy) => copy.serial !== undefined)?.serial ?? 0;
  return copies.map((copy) =>
    saveCopy(
      store,
      { ...copy, id: `${copy.id}-was-${serial}`, withdrawn: true, url: null, aliases: [] },
      false,
    ),
  );
}

/** Makes a stored message anew from other copies. */
function rewrite(store: Store, copies: StoredCopy[]): Copy {
  const merged = mergeCopies(copies);
  saveMessage(store, merged, copies);
  replaceRevisions(store, merged.id, listEarlierTexts(copies));
  return merged;
}

function saveUnderNumber(store: Store, copy: Copy, current: boolean): Saved {
  const stored = listCopies(store, copy.id);
  const other = stored.find((old) => isAnotherPost(old, copy));
  if (other && !current && (other.date ?? "") > (copy.date ?? "")) return setAside(store, [copy])[0] as Saved;
  if (other) {
    const displaced = setAside(store, stored).flatMap(({ changed }) => changed);
    return { outcome: "added", changed: [...displaced, rewrite(store, [withDigest(copy)])] };
  }
  // Format 6 knew no serials, and kept the forum's own markup in this same edition.
  const isOutdated = (old: Copy): boolean =>
    copy.serial !== undefined &&
    !copy.withdrawn &&
    old.serial === undefined &&
    old.body !== copy.body &&
    old.editedAt === copy.editedAt &&
    old.fidelity === copy.fidelity;
  if (!stored.some(isOutdated)) return saveCopy(store, copy, current, stored);
  const others = stored.filter((old) => !isOutdated(old) && old.body !== copy.body);
  return { outcome: "updated", changed: [rewrite(store, [...others, withDigest(copy)])] };
}

/** Saves a post or a comment, and what it tells of its whole thread. */
export function savePost(store: Store, { copy, current = false, thread }: MessageItem): Saved {
  if (!thread || !copy.threadId) return saveCopy(store, copy, current);
  const known = getThreadNote(store, copy.threadId);
  const title = latestTitle(known.title, copy, thread.seenAt);
  const wholeThrough = Math.max(known.wholeThrough ?? 0, thread.wholeThrough ?? 0);
  if (!isDeepStrictEqual([title, wholeThrough], [known.title, known.wholeThrough ?? 0])) {
    setThreadNote(store, copy.threadId, { title, wholeThrough });
  }
  const isRenamed = title && (title.text !== known.title?.text || title.slug !== known.title.slug);
  const retitled = isRenamed ? retitleThread(store, copy.threadId, title) : [];
  const { outcome, changed } = saveUnderNumber(store, withTitle(copy, title), current);
  return {
    outcome: outcome === "unchanged" && retitled.length > 0 ? "updated" : outcome,
    changed: [...retitled, ...changed],
  };
}
