import { listUnlinked, markLinked } from "../../db/link-stamps.ts";
import type { Store } from "../../db/store.ts";
import { inShortTransactions } from "../derive/transactions.ts";
import type { Progress } from "../progress.ts";

/** Brings links, ideas and arguments up to date. Safe to stop and run again. */
export async function deriveHistory(store: Store, progress: Progress): Promise<void> {
  await inShortTransactions(store, listUnlinked(store, "threads", "0"), progress, "Linking threads", (id) =>
    markLinked(store, "threads", id, "0"),
  );
}
