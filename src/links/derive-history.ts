import { digest } from "../../db/digest.ts";
import { listProfileDigests } from "../../db/ideas.ts";
import { listUnlinked, markLinked } from "../../db/link-stamps.ts";
import type { Store } from "../../db/store.ts";
import { inShortTransactions } from "../derive/transactions.ts";
import type { Progress } from "../progress.ts";

/** Raise it whenever links, ideas or passages would come out differently: every store then recomputes them. */
const HISTORY_VERSION = "1";

/**
 * Brings links, ideas and arguments up to date. Safe to stop and run again. What is found in a thread depends on
 * that thread and the proposals alone; whatever joins two threads is worked out when the store is read.
 */
export async function deriveHistory(store: Store, progress: Progress): Promise<void> {
  const proposals = listUnlinked(store, "proposals", HISTORY_VERSION);
  if (proposals.length > 0) {
    const { linkProposal } = await import("./link-proposal.ts");
    await inShortTransactions(store, proposals, progress, "Finding ideas", (id) => {
      linkProposal(store, id);
      markLinked(store, "proposals", id, HISTORY_VERSION);
    });
  }
  const stamp = digest(HISTORY_VERSION, ...listProfileDigests(store));
  const threads = listUnlinked(store, "threads", stamp);
  if (threads.length === 0) return;
  const [{ openCatalogue }, { linkThread }] = await Promise.all([
    import("./catalogue.ts"),
    import("./link-thread.ts"),
  ]);
  const catalogue = openCatalogue(store);
  await inShortTransactions(store, threads, progress, "Finding arguments", (id) => {
    linkThread(store, id, catalogue);
    markLinked(store, "threads", id, stamp);
  });
}
