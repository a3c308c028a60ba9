import { type Link, parseLink } from "../../db/link-shapes.ts";
import { listProposals } from "../../db/records.ts";
import { replaceShortfalls } from "../../db/shortfalls.ts";
import type { Store } from "../../db/store.ts";
import { Client } from "../http/client.ts";
import { memoryOf } from "../save/memory.ts";
import type { IngestSummary } from "../save/summary.ts";
import { Writer } from "../save/writer.ts";
import type { GatherOptions } from "../shared/gather-options.ts";
import type { SyncContext } from "../sources/context.ts";
import type { Advance, Feed } from "../sources/service.ts";
import { findCitedThreads, findWatchedThreads } from "./cited.ts";
import type { Config } from "./config.ts";
import { Faults } from "./faults.ts";
import { findTokens, serviceOf, SERVICES } from "./services.ts";
import { type HostWork, type Run, syncFeed, syncHost } from "./sync-host.ts";
import { threadLink } from "./watch.ts";

export interface SyncOptions extends GatherOptions, Pick<SyncContext, "cache" | "full" | "focus"> {
  /** A host that wants a longer rest is left to the next run. */
  longestWaitMs?: number;
  /** Told once what a token would change. */
  advise?: (line: string) => void;
  /** Called when the repositories are stored, before the long wait for the threads. */
  afterRepositories?: () => Promise<void>;
}

/** Runs the tasks side by side, and shows the progress of the slowest, which decides the time left. */
async function together(
  stage: string,
  tasks: ((advance: Advance) => Promise<void>)[],
  { progress }: SyncOptions,
): Promise<void> {
  const shares = tasks.map(() => 0);
  const outcomes = await Promise.allSettled(
    tasks.map(async (task, index) => {
      const advance: Advance = (share) => {
        shares[index] = share;
        progress?.(`${stage} (%)`, Math.floor(100 * Math.min(...shares)), 100);
      };
      advance(0);
      await task(advance);
      advance(1);
    }),
  );
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}

function groupByHost(feeds: Feed[], links: Link[]): HostWork[] {
  const hostOf = ({ address }: Feed): string => new URL(address).host;
  return [...new Set([...feeds.map(hostOf), ...links.map(({ host }) => host)])].map((host) => ({
    feeds: feeds.filter((feed) => hostOf(feed) === host),
    links: links.filter((link) => link.host === host),
  }));
}

async function syncAll(store: Store, config: Config, run: Run, options: SyncOptions): Promise<void> {
  const { context } = run;
  const feeds = SERVICES.flatMap(
    (service) => service.feeds?.(context).map((feed) => ({ ...feed, service })) ?? [],
  );
  const repositories = feeds.filter((feed) => feed.isRepository);
  await together(
    "Fetching repositories",
    repositories.map((feed) => (advance) => syncFeed(run, feed, advance)),
    options,
  );
  run.writer.flush();
  await options.afterRepositories?.();

  const chosen = SERVICES.flatMap(
    (service) => service.chooseProposals?.(listProposals(store), context) ?? [],
  );
  context.proposals = chosen.flatMap(({ proposals }) => proposals);
  const wanted = [
    ...config.threads.flatMap((url) => parseLink(url) ?? []).map(threadLink),
    ...findCitedThreads(
      chosen.flatMap(({ proposals, cited }) => (cited ? proposals : [])),
      context,
    ),
    ...findWatchedThreads(store, context),
  ];
  const links = [...new Map(wanted.map((link) => [link.url, link])).values()];
  for (const service of new Set([...feeds.map(({ service }) => service), ...links.map(serviceOf)])) {
    const advice = service.adviseOnToken?.(context);
    if (advice) options.advise?.(advice);
  }
  const hosts = groupByHost(
    feeds.filter((feed) => !feed.isRepository),
    links,
  );
  await together(
    "Fetching threads",
    hosts.map((work) => (advance) => syncHost(run, work, advance)),
    options,
  );
}

/** Brings the configured sources up to date, all hosts at once. What fails is reported, and left for the next run. */
export async function sync(store: Store, config: Config, options: SyncOptions): Promise<IngestSummary> {
  const { warn = () => undefined, cache, full, focus, longestWaitMs } = options;
  const [writer, faults] = [new Writer(store, warn), new Faults()];
  const client = new Client({ ...config, longestWaitMs, tokens: findTokens(config) });
  const context = { client, memory: memoryOf(store), settings: config, cache, full, focus, proposals: [] };
  try {
    await syncAll(store, config, { context, writer, faults, startedAt: Date.now() }, options);
  } finally {
    await client.close();
  }
  await writer.write("sync", faults.outages());
  writer.finish();
  replaceShortfalls(store, faults.shortfalls());
  return writer.report;
}
