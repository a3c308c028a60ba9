import { parseLink } from "../../db/link-shapes.ts";
import type { Item } from "../shared/items.ts";
import { attempt, checkpoint, feedKey, recall, type SyncContext } from "../sources/context.ts";
import { hasSubject, isInFocus } from "../sources/filters.ts";
import type { Advance, Listing } from "../sources/service.ts";
import { findWatch, refreshThread, saveWatch } from "./watch.ts";

/**
 * Fetches the threads that a listing shows to be new or changed, but for those in `fetched`, which this run has
 * just brought. Absence from a listing removes nothing.
 */
export async function* syncListing(
  context: SyncContext,
  { subjects, ...listing }: Listing,
  fetched: Set<string>,
  advance: Advance,
): AsyncGenerator<Item> {
  const key = feedKey(context, listing.key);
  const since = (context.full ? undefined : recall<string>(context, key)) ?? "";
  const listed = await listing.list(since);
  const changed = listed.flatMap(({ url, title, state }) => {
    const link = parseLink(url);
    const watch = link && findWatch(context, link);
    // A thread that is stored stays wanted when it is renamed.
    const isWanted =
      watch || ((subjects.length === 0 || hasSubject(title, subjects)) && isInFocus(title, context.focus));
    return link && isWanted && watch?.state !== state ? [{ link, watch, state }] : [];
  });
  let isComplete = true;
  for (const [index, { link, watch, state }] of changed.entries()) {
    advance(index / changed.length);
    if (watch && fetched.has(link.url)) yield saveWatch(link, { ...watch, state });
    else if (!(yield* attempt(link.url, refreshThread(context, link, state)))) isComplete = false;
  }
  const latest = listed.reduce((time, { activeAt }) => (activeAt > time ? activeAt : time), since);
  if (isComplete) yield checkpoint(key, latest);
}
