import { listSyncKeys } from "../../db/inputs.ts";
import { type Link, parseLink } from "../../db/link-shapes.ts";
import { groupBy } from "../../db/model/groups.ts";
import type { Proposal } from "../../db/model/records.ts";
import type { Store } from "../../db/store.ts";
import type { SyncContext } from "../sources/context.ts";
import { threadsOf } from "./services.ts";
import { threadLink, WATCH_PREFIX } from "./watch.ts";

function findLinks({ body }: Proposal): Link[] {
  const urls = body.match(/https?:\/\/[^\s<>`"]{1,2000}/g) ?? [];
  return urls.flatMap((url) => parseLink(url.replace(/[.,;:)\]]{1,5}$/, "")) ?? []).map(threadLink);
}

/** The threads that the proposals link to on the configured services. The most cited come first, in case not all can. */
export function findCitedThreads(proposals: Proposal[], { settings, focus }: SyncContext): Link[] {
  const isWanted = (link: Link): boolean =>
    threadsOf(link).isConfigured(link, settings) &&
    (focus !== undefined || !threadsOf(link).isInFeed?.(link, settings));
  const citations = proposals.flatMap((proposal) =>
    findLinks(proposal)
      .filter(isWanted)
      .map((link) => ({ link, by: proposal.id })),
  );
  return [...groupBy(citations, ({ link }) => link.url).values()]
    .map((own) => ({ own, citers: new Set(own.map(({ by }) => by)).size }))
    .sort((a, b) => b.citers - a.citers || b.own.length - a.own.length)
    .flatMap(({ own }) => own[0]?.link ?? []);
}

/** The threads that were fetched before, from the configured services. */
export function findWatchedThreads(store: Store, { settings }: SyncContext): Link[] {
  const links = listSyncKeys(store, WATCH_PREFIX).flatMap((url) => parseLink(url) ?? []);
  return links.filter((link) => threadsOf(link).isConfigured(link, settings));
}
