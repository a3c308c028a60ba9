import { listCopies, saveMessage } from "../../db/copies.ts";
import type { Copy } from "../../db/model/copies.ts";
import { listMessages } from "../../db/records.ts";
import type { Store } from "../../db/store.ts";
import type { ThreadNote } from "../../db/thread-notes.ts";
import { mergeCopies } from "./merge.ts";
import { withDigest } from "./messages.ts";

type Title = NonNullable<ThreadNote["title"]>;

const SLUG = /(?<=\/t\/)([^/]+)\/(?=\d+\/\d+$)/;

/** The title that a copy gives, unless a later one is known. Of two that are as late, the one read last holds. */
export function latestTitle(
  known: Title | undefined,
  { subject, url }: Copy,
  seenAt: string,
): Title | undefined {
  if (subject === "" || (known && seenAt < known.seenAt)) return known;
  const slug = SLUG.exec(url ?? "")?.[1] ?? (subject === known?.text ? known.slug : null);
  return { text: subject, slug, seenAt };
}

/** A title is often changed to take something out, so the old one may not stay in a link either. */
export function withTitle<Post extends Copy>(copy: Post, title: Title | undefined): Post {
  if (!title || copy.subject === title.text || (copy.subject === "" && !title.slug)) return copy;
  const url = copy.url?.replace(SLUG, () => (title.slug ? `${title.slug}/` : "")) ?? null;
  return copy.subject === "" && url === copy.url
    ? copy
    : { ...copy, subject: copy.subject && title.text, url };
}

/** Gives every stored copy in a thread its new title. Returns the messages that changed. */
export function retitleThread(store: Store, threadId: string, title: Title): Copy[] {
  return listMessages(store, threadId).flatMap(({ id }) => {
    const stored = listCopies(store, id);
    if (stored.every((copy) => withTitle(copy, title) === copy)) return [];
    const retitled = stored.map((copy) => withDigest(withTitle(copy, title)));
    const copies = [...new Map(retitled.map((copy) => [copy.digest, copy])).values()];
    const merged = mergeCopies(copies);
    saveMessage(store, merged, copies);
    return [merged];
  });
}
