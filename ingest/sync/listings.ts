import { parseLink } from "../../db/link-shapes.ts";
import type { Item } from "../shared/items.ts";
import { attempt, checkpoint, type Context, matchesSubject, recall } from "./context.ts";
import { findWatch, refreshThread } from "./watch.ts";

/** A topic or an issue, as its listing gives it. */
export interface Listed {
  url: string;
  title: string;
  /** ISO time of its last activity, by which the listing is ordered. */
  activeAt: string;
  /** Changes whenever the listing shows that the thread has. */
  state: string;
}

export interface Listing {
  /** Names the listing and its filters, for remembering how far it has been followed. */
  key: string;
  subjects: string[];
  list(since: string): Promise<Listed[]>;
}

/** Fetches the threads that a listing shows to be new or changed. Absence from a listing removes nothing. */
export async function* syncListing(context: Context, listing: Listing): AsyncGenerator<Item> {
  const since = (context.full ? undefined : recall<string>(context, listing.key)) ?? "";
  const listed = await listing.list(since);
  let isComplete = true;
  for (const [index, { url, title, state }] of listed.entries()) {
    const link = parseLink(url);
    if (!link || !matchesSubject(title, listing.subjects) || findWatch(context, link)?.state === state)
      continue;
    context.progress?.("Fetching threads", index, listed.length);
    if (!(yield* attempt(link.url, refreshThread(context, link, state)))) isComplete = false;
  }
  const latest = listed.reduce((time, { activeAt }) => (activeAt > time ? activeAt : time), since);
  if (isComplete) yield checkpoint(listing.key, latest);
}
