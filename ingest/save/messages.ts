import { addMessage, listCopies, replaceCopies, replaceRevisions, saveMessage } from "../../db/copies.ts";
import { digest } from "../../db/digest.ts";
import type { Store } from "../../db/store.ts";
import type { Copy, StoredCopy } from "../../db/model/copies.ts";
import { LIMITS, overLimit } from "../shared/limits.ts";
import { likelyAuthor } from "./authors.ts";
import { listEarlierTexts, mergeCopies } from "./merge.ts";

export type Outcome = "added" | "updated" | "unchanged";

/** The digest leaves out which reader made the copy, so that it changes only if the reading does. */
export function withDigest(copy: Copy): StoredCopy {
  const details: Record<string, unknown> = {};
  for (const key of (Object.keys(copy) as (keyof StoredCopy)[]).sort()) {
    if (key !== "body" && key !== "reader" && key !== "digest") details[key] = (copy as StoredCopy)[key];
  }
  return { ...copy, digest: digest(JSON.stringify(details), copy.body) };
}

/** The copy that another version of the reader made of the same file, as far as that can be told. */
function findEarlierReading(stored: StoredCopy[], copy: StoredCopy): StoredCopy | undefined {
  const gap = (old: Copy): number => Math.abs(old.body.length - copy.body.length);
  const isFullerCopy = (old: Copy): boolean =>
    gap(old) > 0 && old.body.startsWith(copy.body) && copy.body !== "";
  return (
    stored.find((old) => old.digest === copy.digest) ??
    stored
      .filter(
        (old) =>
          copy.reader && old.reader !== copy.reader && old.fidelity === copy.fidelity && !isFullerCopy(old),
      )
      .sort((a, b) => gap(a) - gap(b))[0]
  );
}

function addCopy(stored: StoredCopy[], copy: StoredCopy): StoredCopy[] {
  const earlier = findEarlierReading(stored, copy);
  if (!earlier && stored.length >= LIMITS.copies)
    throw overLimit("differing copies of one message", LIMITS.copies);
  return [...stored.filter((old) => old !== earlier), copy];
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

function fingerprint(copies: StoredCopy[]): string {
  return copies
    .map((copy) => `${copy.digest} ${copy.reader}`)
    .sort()
    .join();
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

/** Adds a copy to its message. The caller must then place what is `changed` in its thread. */
export function saveCopy(
  store: Store,
  copy: Copy,
  current: boolean,
  stored = listCopies(store, copy.id),
): { outcome: Outcome; changed: Copy[] } {
  const copies = current ? supersede(stored, copy) : addCopy(stored, withDigest(copy));
  if (stored.length === 0) {
    addMessage(store, copies[0] as StoredCopy, likelyAuthor(copy.name));
    return { outcome: "added", changed: [copy] };
  }
  if (fingerprint(copies) === fingerprint(stored)) return { outcome: "unchanged", changed: [] };
  const merged = mergeCopies(copies);
  const [earlier, earlierBefore] = [listEarlierTexts(copies), listEarlierTexts(stored)];
  if (
    shownFields(merged) === shownFields(mergeCopies(stored)) &&
    JSON.stringify(earlier) === JSON.stringify(earlierBefore)
  ) {
    replaceCopies(store, merged, copies);
    return { outcome: "unchanged", changed: [] };
  }
  saveMessage(store, merged, copies);
  replaceRevisions(store, copy.id, earlier);
  return { outcome: "updated", changed: [merged] };
}
