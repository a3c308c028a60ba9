import { type Link, parseLink } from "../../db/link-shapes.ts";
import { HttpError } from "../http/errors.ts";
import type { Item } from "../shared/items.ts";
import { checkpoint, type Context, recall } from "../sources/context.ts";
import { threadsOf } from "./services.ts";

/** What sync remembers of a thread. Times are in milliseconds. */
export interface Watch {
  checkedAt: number;
  /** When its last message was written; 0 if unknown. */
  activeAt: number;
  /** How its listing described it then. */
  state?: string;
  isGone?: boolean;
}

export const WATCH_PREFIX = "thread ";
const HOUR_MS = 3_600_000;
const [SHORTEST_REST_MS, LONGEST_REST_MS] = [20 * HOUR_MS, 30 * 24 * HOUR_MS];

/** The link to the whole thread, where a link into it tells which that is. */
export function threadLink(link: Link): Link {
  const whole = threadsOf(link).wholeUrl?.(link) ?? link.url.replace(/#.*/, "");
  return parseLink(whole) ?? link;
}

export function findWatch(context: Context, link: Link): Watch | undefined {
  const watch = recall<Watch>(context, WATCH_PREFIX + link.url);
  // Format 6 noted a refused request as it did a thread that is gone.
  return watch?.activeAt === 0 && watch.isGone === undefined ? undefined : watch;
}

export function saveWatch(link: Link, watch: Watch): Item {
  return checkpoint(WATCH_PREFIX + link.url, watch);
}

/** Edits and deletions show in no listing, so threads are fetched again: daily while lively, monthly when old. */
export function isDue({ checkedAt, activeAt }: Watch): boolean {
  const rest = Math.min(Math.max((checkedAt - activeAt) / 4, SHORTEST_REST_MS), LONGEST_REST_MS);
  return Date.now() - checkedAt >= rest;
}

/** Fetches a thread and notes when. One that is gone from its source is withdrawn. */
export async function* refreshThread(context: Context, link: Link, state?: string): AsyncGenerator<Item> {
  const before = findWatch(context, link);
  let activeAt = before?.activeAt ?? 0;
  let isGone = false;
  const threads = threadsOf(link);
  try {
    for await (const item of threads.fetch(context, link)) {
      if (item.type === "message") activeAt = Math.max(activeAt, Date.parse(item.copy.date ?? "") || 0);
      yield item;
    }
  } catch (error) {
    if (!(error instanceof HttpError && (threads.isGone?.(error) ?? error.isGone))) throw error;
    isGone = true;
    yield* threads.withdraw?.(context, link, error) ?? [];
    yield { type: "warning", text: `it is gone or private (${error.status}).` };
  }
  yield saveWatch(link, { checkedAt: Date.now(), activeAt, state: state ?? before?.state, isGone });
}
