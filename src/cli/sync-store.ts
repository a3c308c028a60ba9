import { describeShortfall, type Shortfall } from "../../db/model/shortfalls.ts";
import { listShortfalls } from "../../db/shortfalls.ts";
import type { Store } from "../../db/store.ts";
import { loadConfig } from "../../ingest/sync/load-config.ts";
import { sync } from "../../ingest/sync/sync.ts";
import { cacheFolder } from "../base/package-paths.ts";
import { derive } from "../derive/derive.ts";
import type { BuiltInTopic } from "../history/topics/built-in.ts";
import { gather } from "./gather.ts";
import type { JsonOptions, StoreOptions } from "./options.ts";
import { warn } from "./terminal.ts";

export interface SyncFlags extends StoreOptions, JsonOptions {
  config?: string;
  topic?: BuiltInTopic;
  full?: boolean;
}

interface Haste {
  longestWaitMs: number;
  /** Work on the derived proposals, done while the threads are fetched. */
  meanwhile(store: Store): Promise<unknown>;
}

/** Syncs and derives, and gives what did not come. */
export async function syncStore(flags: SyncFlags, haste?: Haste): Promise<Shortfall[]> {
  const config = await loadConfig(flags.config, flags.db);
  let shortfalls: Shortfall[] = [];
  await gather(flags, async (store, run) => {
    let sideWork: Promise<unknown> | undefined;
    async function afterRepositories(): Promise<void> {
      if (!haste) return;
      await derive(store, run.progress ?? (() => undefined));
      // The stage that follows does whatever this one could not, and reports why.
      sideWork = haste.meanwhile(store).catch(() => undefined);
    }
    const options = {
      cache: cacheFolder(),
      full: flags.full,
      focus: flags.topic,
      longestWaitMs: haste?.longestWaitMs,
    };
    const summary = await sync(store, config, { ...run, ...options, advise: warn, afterRepositories });
    await sideWork;
    shortfalls = listShortfalls(store);
    return summary;
  });
  return shortfalls;
}

export function warnOfShortfalls(shortfalls: Shortfall[]): void {
  if (shortfalls.length === 0) return;
  warn(
    ["Missing, or out of date:", ...shortfalls.map((shortfall) => `  ${describeShortfall(shortfall)}`)].join(
      "\n",
    ),
  );
}
