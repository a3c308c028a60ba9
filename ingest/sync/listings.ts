import { parseLink } from "../../db/link-shapes.ts";
import type { Item } from "../shared/items.ts";
import { attempt, checkpoint, matchesSubject, recall, type SyncContext } from "../sources/context.ts";
import type { Listing } from "../sources/service.ts";
import { findWatch, refreshThread } from "./watch.ts";

/** Fetches the threads that a listing shows to be new or changed. Absence from a listing removes nothing. */
export async function* syncListing(context: SyncContext, listing: Listing): AsyncGenerator<Item> {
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
