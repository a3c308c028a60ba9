import { listCopies, replaceCopies, replaceRevisions, saveMessage } from "../../db/copies.ts";
import { digest } from "../../db/digest.ts";
import type { Store } from "../../db/store.ts";
import type { Copy, StoredCopy } from "../../db/model/copies.ts";
import { listEarlierTexts, mergeCopies } from "./merge.ts";

export type Outcome = "added" | "updated" | "unchanged";

function withDigest(copy: Copy): StoredCopy {
  const { body, ...details } = copy;
  return { ...copy, digest: digest(JSON.stringify(details, Object.keys(details).sort()), body) };
}

/** Today's word replaces older copies of the same text, and ends a withdrawal; it keeps what it does not say. */
function supersede(stored: StoredCopy[], copy: Copy): StoredCopy[] {
  const same = stored.find((old) => old.body === copy.body && old.withdrawn === copy.withdrawn);
  const current = withDigest({
    ...copy,
    name: copy.name ?? same?.name ?? null,
    date: copy.date ?? same?.date ?? null,
    url: copy.url ?? same?.url ?? null,
  });
  return [...stored.filter((old) => !old.withdrawn && old.body !== copy.body), current];
}

function shownFields(copy: Copy): string {
  const { source, messageId, subject, account, name, date, url, likes, withdrawn, format, body } = copy;
  const links = [copy.ancestors, copy.aliases];
  return JSON.stringify([
    source,
    messageId,
    subject,
    account,
    name,
    date,
    url,
    likes,
    withdrawn,
    format,
    body,
    links,
  ]);
}

/** Adds a copy to its message. Unless the outcome is `unchanged`, the caller must then place the message. */
export function saveCopy(store: Store, copy: Copy, current: boolean): { outcome: Outcome; merged: Copy } {
  const stored = listCopies(store, copy.id);
  const copies = current ? supersede(stored, copy) : [...stored, withDigest(copy)];
  const added = copies.at(-1) as StoredCopy;
  if (stored.length === 0) {
    saveMessage(store, copy, copies);
    return { outcome: "added", merged: copy };
  }
  const before = mergeCopies(stored);
  const isKnown = stored.some((old) => old.digest === added.digest);
  if (isKnown && copies.length >= stored.length) return { outcome: "unchanged", merged: before };
  const merged = mergeCopies(copies);
  const [earlier, earlierBefore] = [listEarlierTexts(copies), listEarlierTexts(stored)];
  if (
    shownFields(merged) === shownFields(before) &&
    JSON.stringify(earlier) === JSON.stringify(earlierBefore)
  ) {
    replaceCopies(store, merged, copies);
    return { outcome: "unchanged", merged };
  }
  saveMessage(store, merged, copies);
  replaceRevisions(store, copy.id, earlier);
  return { outcome: "updated", merged };
}
