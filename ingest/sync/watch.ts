import { issueId, topicId } from "../../db/ids.ts";
import { type Link, parseLink } from "../../db/link-shapes.ts";
import { HttpError } from "../http/errors.ts";
import type { Item } from "../shared/items.ts";
import { checkpoint, type Context, recall, withdrawOthers } from "./context.ts";
import { fetchLink } from "./fetch-link.ts";

/** What sync remembers of a thread. Times are in milliseconds. */
export interface Watch {
  checkedAt: number;
  /** When its last message was written; 0 if unknown. */
  activeAt: number;
  /** How its listing described it then. */
  state?: string;
}

export const WATCH_PREFIX = "thread ";
const HOUR_MS = 3_600_000;
const [SHORTEST_REST_MS, LONGEST_REST_MS] = [20 * HOUR_MS, 30 * 24 * HOUR_MS];

/** The link to the whole thread, where a link into it tells which that is. */
export function threadLink(link: Link): Link {
  const whole = link.service === "discourse" ? `${link.base}/t/${link.topic}` : link.url.replace(/#.*/, "");
  return parseLink(whole) ?? link;
}

export function findWatch(context: Context, link: Link): Watch | undefined {
  return recall<Watch>(context, WATCH_PREFIX + link.url);
}

/** Edits and deletions show in no listing, so threads are fetched again: daily while lively, monthly when old. */
export function isDue({ checkedAt, activeAt }: Watch): boolean {
  const rest = Math.min(Math.max((checkedAt - activeAt) / 4, SHORTEST_REST_MS), LONGEST_REST_MS);
  return Date.now() - checkedAt >= rest;
}

/** A bare "not found" from a host that has answered nothing else may be a firewall's, and removes nothing. */
function withdrawThread(context: Context, link: Link, error: HttpError): Item[] {
  if (link.service !== "discourse" && link.service !== "github") return [];
  const [threadId, server] =
    link.service === "discourse"
      ? [topicId(link.host, link.topic), link.base]
      : [issueId(link.host, link.repository, link.issue), context.apis?.get(link.host) ?? link.api];
  const withdrawals = withdrawOthers(context, threadId, []);
  const isBelievable = error.isJson || error.status === 410 || context.client.hasAnswered(server);
  // GitHub says 403 to a token that may not read, as well as of what is blocked.
  if (withdrawals.length > 0 && (!isBelievable || (link.service === "github" && error.status === 403)))
    throw error;
  return withdrawals;
}

/** Fetches a thread and notes when. One that is gone from its source is withdrawn. */
export async function* refreshThread(context: Context, link: Link, state?: string): AsyncGenerator<Item> {
  const before = findWatch(context, link);
  let activeAt = before?.activeAt ?? 0;
  try {
    for await (const item of fetchLink(context, link)) {
      if (item.type === "message") activeAt = Math.max(activeAt, Date.parse(item.copy.date ?? "") || 0);
      yield item;
    }
  } catch (error) {
    if (!(error instanceof HttpError && error.isGone)) throw error;
    yield* withdrawThread(context, link, error);
    yield { type: "warning", text: `it is gone or private (${error.status}).` };
  }
  const watch: Watch = { checkedAt: Date.now(), activeAt, state: state ?? before?.state };
  yield checkpoint(WATCH_PREFIX + link.url, watch);
}
