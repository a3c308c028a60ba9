import { listSyncKeys } from "../../db/inputs.ts";
import { type Link, parseLink } from "../../db/link-shapes.ts";
import { listProposals } from "../../db/records.ts";
import type { Store } from "../../db/store.ts";
import { listTopics } from "../sources/discourse/listing.ts";
import { listIssues } from "../sources/github/fetch.ts";
import { githubTokens } from "../sources/github/tokens.ts";
import { Client } from "../http/client.ts";
import { describeOutage, HostUnavailable } from "../http/errors.ts";
import { syncList } from "../sources/hyperkitty/sync-list.ts";
import type { RunOptions } from "../ingest.ts";
import type { Item, Items } from "../shared/items.ts";
import { isWanted, syncProposals } from "../sources/peps/sync-proposals.ts";
import { memoryOf } from "../save/memory.ts";
import type { IngestSummary } from "../save/summary.ts";
import { Writer } from "../save/writer.ts";
import { findCitedThreads, isConfigured } from "./cited.ts";
import type { Config } from "./config.ts";
import type { Context } from "./context.ts";
import { syncListing } from "./listings.ts";
import { findWatch, isDue, refreshThread, threadLink, WATCH_PREFIX } from "./watch.ts";

export interface SyncOptions extends RunOptions {
  /** Where the clone of the proposals is kept. */
  cache: string;
  full?: boolean;
}

type Source = [name: string, items: Items];

/** Spreads the rechecks over the runs, since all that one run fetched falls due together. */
const RECHECKS_PER_RUN = 100;

function* listSources(context: Context, config: Config, cache: string): Generator<Source> {
  const { client } = context;
  const { proposals, lists, forums, github } = config;
  if (proposals) yield [proposals.repository, syncProposals(context, proposals, cache)];
  for (const list of lists) yield [`${list.url}/list/${list.address}/`, syncList(context, list)];
  for (const { url, categories, subjects } of forums) {
    for (const category of categories) {
      const key = `category ${JSON.stringify([url, category, subjects])}`;
      const list = listTopics.bind(null, client, url, category);
      yield [`${url}/c/${category}`, syncListing(context, { key, subjects, list })];
    }
  }
  if (!github) return;
  for (const repository of github.repositories) {
    const key = `repository ${JSON.stringify([github.url, repository])}`;
    const list = listIssues.bind(null, client, { ...github, ...repository });
    yield [
      `${github.url}/${repository.name}`,
      syncListing(context, { key, subjects: repository.subjects, list }),
    ];
  }
}

/** The named and cited threads that were never fetched, then the known ones that are due, longest unseen first. */
function chooseThreads(store: Store, context: Context, config: Config, startedAt: number): Link[] {
  const { proposals } = config;
  const citing = proposals?.cited
    ? listProposals(store).filter((proposal) => isWanted(proposal, proposals))
    : [];
  const named = config.threads.flatMap((url) => parseLink(url) ?? []).map(threadLink);
  const watched = listSyncKeys(store, WATCH_PREFIX).flatMap((url) => parseLink(url) ?? []);
  const links = [
    ...named,
    ...findCitedThreads(citing, config),
    ...watched.filter((link) => isConfigured(link, config)),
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
  const { github } = config;
  const startedAt = Date.now();
  const writer = new Writer(store, warn);
  const client = new Client({ ...config, tokens: githubTokens(github?.api) });
  const apis = new Map(github && [[new URL(github.url).host, github.api]]);
  const context: Context = { client, memory: memoryOf(store), apis, full, progress };
  const outages = new Map<string, HostUnavailable>();
  try {
    const sources = [...listSources(context, config, cache)];
    for (const [index, [name, items]] of sources.entries()) {
      progress?.("Syncing sources", index, sources.length);
      await writer.write(name, noteOutage(items, outages));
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
