import { listSyncKeys } from "../../db/inputs.ts";
import { type Link, parseLink } from "../../db/link-shapes.ts";
import { listProposals } from "../../db/records.ts";
import type { Store } from "../../db/store.ts";
import { Client } from "../http/client.ts";
import { describeOutage, HostUnavailable } from "../http/errors.ts";
import type { GatherOptions } from "../shared/gather-options.ts";
import type { Item, Items } from "../shared/items.ts";
import { memoryOf } from "../save/memory.ts";
import type { IngestSummary } from "../save/summary.ts";
import { Writer } from "../save/writer.ts";
import { findCitedThreads } from "./cited.ts";
import type { Config } from "./config.ts";
import type { SyncContext } from "../sources/context.ts";
import { syncListing } from "./listings.ts";
import { findTokens, SERVICES, threadsOf } from "./services.ts";
import { findWatch, isDue, refreshThread, threadLink, WATCH_PREFIX } from "./watch.ts";

export interface SyncOptions extends GatherOptions {
  /** Where the clone of the proposals is kept. */
  cache: string;
  full?: boolean;
}

/** Spreads the rechecks over the runs, since all that one run fetched falls due together. */
const RECHECKS_PER_RUN = 100;

/** The named and cited threads that were never fetched, then the known ones that are due, longest unseen first. */
function chooseThreads(store: Store, context: SyncContext, config: Config, startedAt: number): Link[] {
  const citing = SERVICES.flatMap((service) => service.citing?.(listProposals(store), config) ?? []);
  const named = config.threads.flatMap((url) => parseLink(url) ?? []).map(threadLink);
  const watched = listSyncKeys(store, WATCH_PREFIX).flatMap((url) => parseLink(url) ?? []);
  const links = [
    ...named,
    ...findCitedThreads(citing, config),
    ...watched.filter((link) => threadsOf(link).isConfigured(link, config)),
  ];
  const threads = [...new Map(links.map((link) => [link.url, link])).values()].map((link) => ({
    link,
    watch: findWatch(context, link),
  }));
  const due = threads
    .filter(({ watch }) => watch && (context.full ? watch.checkedAt < startedAt : isDue(watch)))
    .sort((a, b) => (a.watch?.checkedAt ?? 0) - (b.watch?.checkedAt ?? 0));
  const unseen = threads.filter(({ watch }) => !watch);
  return [...unseen, ...due.slice(0, context.full ? undefined : RECHECKS_PER_RUN)].map(({ link }) => link);
}

async function* noteOutage(items: Items, outages: Map<string, HostUnavailable>): AsyncGenerator<Item> {
  try {
    yield* items;
  } catch (error) {
    if (!(error instanceof HostUnavailable)) throw error;
    outages.set(error.host, error);
  }
}

/** With no network every host fails, and one line says so for them all. */
function reportOutages(outages: HostUnavailable[]): Item[] {
  const unreachable = outages.filter(({ fault }) => fault !== null);
  const limiting = outages.filter(({ fault }) => fault === null);
  const refusals = limiting.map(({ host, message }): Item => ({
    type: "refusal",
    place: host,
    reason: message,
  }));
  if (unreachable.length === 0) return refusals;
  const reason = describeOutage(
    unreachable.map(({ host }) => host),
    unreachable.at(-1)?.fault ?? null,
  );
  return [{ type: "refusal", place: "", reason }, ...refusals];
}

/** Brings the configured sources up to date. What fails is reported, and left for the next run. */
export async function sync(store: Store, config: Config, options: SyncOptions): Promise<IngestSummary> {
  const { progress, warn = () => undefined, cache, full } = options;
  const startedAt = Date.now();
  const writer = new Writer(store, warn);
  const client = new Client({ ...config, tokens: findTokens(config) });
  const context: SyncContext = { client, memory: memoryOf(store), settings: config, cache, full, progress };
  const outages = new Map<string, HostUnavailable>();
  try {
    const feeds = SERVICES.flatMap((service) => service.feeds?.(context) ?? []);
    for (const [index, feed] of feeds.entries()) {
      progress?.("Syncing sources", index, feeds.length);
      const items = "items" in feed ? feed.items : syncListing(context, feed.listing);
      await writer.write(feed.address, noteOutage(items, outages));
    }
    writer.flush();
    const links = chooseThreads(store, context, config, startedAt);
    for (const [index, link] of links.entries()) {
      progress?.("Fetching cited and older threads", index, links.length);
      await writer.write(link.url, noteOutage(refreshThread(context, link), outages));
    }
  } finally {
    await client.close();
  }
  await writer.write("sync", reportOutages([...outages.values()]));
  writer.finish();
  return writer.report;
}
