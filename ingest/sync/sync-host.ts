import type { Link } from "../../db/link-shapes.ts";
import type { Writer } from "../save/writer.ts";
import type { SyncContext } from "../sources/context.ts";
import type { Advance, Feed } from "../sources/service.ts";
import type { Faults } from "./faults.ts";
import { syncListing } from "./listings.ts";
import { findWatch, isDue, refreshThread } from "./watch.ts";

export interface Run {
  context: SyncContext;
  writer: Writer;
  faults: Faults;
  startedAt: number;
}

export interface HostWork {
  feeds: Feed[];
  /** The named, cited and known threads, the most wanted first. */
  links: Link[];
}

/** Spreads the rechecks over the runs, since all that one run fetched falls due together. */
const RECHECKS_PER_RUN = 100;

export function syncFeed(
  { context, writer, faults }: Run,
  feed: Feed,
  advance: Advance,
  fetched = new Set<string>(),
): Promise<void> {
  const items = "items" in feed ? feed.items(advance) : syncListing(context, feed.listing, fetched, advance);
  return writer.write(feed.address, faults.watch(items, { name: feed.name }));
}

/** The longest unseen first. */
function chooseDue({ context, startedAt }: Run, links: Link[]): Link[] {
  const due = links.flatMap((link) => {
    const watch = findWatch(context, link);
    return watch && (context.full ? watch.checkedAt < startedAt : isDue(watch)) ? [{ link, ...watch }] : [];
  });
  due.sort((a, b) => a.checkedAt - b.checkedAt);
  return due.slice(0, context.full ? undefined : RECHECKS_PER_RUN).map(({ link }) => link);
}

/** One request at a time, in the order of need: the threads never fetched, the feeds, and the threads that are due. */
export async function syncHost(run: Run, { feeds, links }: HostWork, advance: Advance): Promise<void> {
  const { context, writer, faults } = run;
  const unseen = links.filter((link) => !findWatch(context, link));
  async function fetchThreads(chosen: Link[], advanceStep: Advance): Promise<void> {
    for (const [index, link] of chosen.entries()) {
      advanceStep(index / chosen.length);
      const part = chosen === unseen ? { host: link.host } : undefined;
      await writer.write(link.url, faults.watch(refreshThread(context, link), part));
    }
  }
  const fetched = new Set(unseen.map(({ url }) => url));
  const steps = feeds.map((feed) => (advanceStep: Advance) => syncFeed(run, feed, advanceStep, fetched));
  if (unseen.length > 0) steps.unshift((advanceStep) => fetchThreads(unseen, advanceStep));
  if (chooseDue(run, links).length > 0)
    steps.push((advanceStep) => fetchThreads(chooseDue(run, links), advanceStep));
  for (const [index, step] of steps.entries()) await step((share) => advance((index + share) / steps.length));
}
