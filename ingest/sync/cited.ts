import { type Link, parseLink } from "../../db/link-shapes.ts";
import type { Proposal } from "../../db/model/records.ts";
import type { Config } from "./config.ts";
import { threadLink } from "./watch.ts";

/** Whether a link leads to a service that the configuration names. No other is ever asked. */
export function isConfigured(link: Link, { lists, forums, github }: Config): boolean {
  switch (link.service) {
    case "hyperkitty":
      return lists.some(({ url }) => url === link.base);
    case "pipermail":
      return lists.some(({ url }) => new URL(url).origin === new URL(link.base).origin);
    case "discourse":
      return forums.some(({ url }) => url === link.base);
    case "github":
      return github?.url === link.base;
  }
}

/** A list that is synced whole needs no thread fetched alone. */
function isSyncedWhole(link: Link, { lists }: Config): boolean {
  if (link.service !== "hyperkitty") return false;
  return lists.some(
    ({ url, address, subjects, since }) =>
      url === link.base && address === link.list && subjects.length === 0 && !since,
  );
}

/** The threads that the proposals link to, on the configured services. */
export function findCitedThreads(proposals: Proposal[], config: Config): Link[] {
  return proposals
    .flatMap(({ body }) => body.match(/https?:\/\/[^\s<>`"]{1,2000}/g) ?? [])
    .flatMap((url) => parseLink(url.replace(/[.,;:)\]]{1,5}$/, "")) ?? [])
    .filter((link) => isConfigured(link, config) && !isSyncedWhole(link, config))
    .map(threadLink);
}
