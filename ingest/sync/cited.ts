import { type Link, parseLink } from "../../db/link-shapes.ts";
import type { Proposal } from "../../db/model/records.ts";
import type { Config } from "./config.ts";
import { threadsOf } from "./services.ts";
import { threadLink } from "./watch.ts";

/** The threads that the proposals link to, on the configured services. */
export function findCitedThreads(proposals: Proposal[], config: Config): Link[] {
  return proposals
    .flatMap(({ body }) => body.match(/https?:\/\/[^\s<>`"]{1,2000}/g) ?? [])
    .flatMap((url) => parseLink(url.replace(/[.,;:)\]]{1,5}$/, "")) ?? [])
    .filter((link) => threadsOf(link).isConfigured(link, config) && !threadsOf(link).isInFeed?.(link, config))
    .map(threadLink);
}
