import { codeVersion } from "../../db/code-version.ts";
import { listBlocks } from "../../db/blocks.ts";
import { digest } from "../../db/digest.ts";
import { listProfileDigests } from "../../db/ideas.ts";
import { listUnlinked, markLinked } from "../../db/link-stamps.ts";
import { listMessages } from "../../db/records.ts";
import { listSnippets } from "../../db/snippets.ts";
import type { Store } from "../../db/store.ts";
import { inShortTransactions } from "../base/transactions.ts";
import type { Progress } from "../base/progress.ts";
import type { Written } from "../history/links/posts.ts";

const HISTORY_VERSION = codeVersion("src/derive/derive-history.ts");

export async function linkProposals(store: Store, progress: Progress): Promise<void> {
  const proposals = listUnlinked(store, "proposals", HISTORY_VERSION);
  if (proposals.length === 0) return;
  const { linkProposal } = await import("../history/link-proposal.ts");
  await inShortTransactions(store, proposals, progress, "Finding ideas", (id) => {
    linkProposal(store, id);
    markLinked(store, "proposals", id, HISTORY_VERSION);
  });
}

/**
 * What is found in a thread depends on that thread and the proposals alone; whatever joins two threads is worked out
 * when the store is read.
 */
function threadStamp(store: Store): string {
  return digest(HISTORY_VERSION, ...listProfileDigests(store));
}

/** Gives the function that stores one thread's links and arguments. Link the proposals first. */
export async function openThreadLinker(
  store: Store,
): Promise<(threadId: string, written: Written[]) => void> {
  const [{ openCatalogue }, { linkThread }] = await Promise.all([
    import("../history/links/catalogue.ts"),
    import("../history/link-thread.ts"),
  ]);
  const stamp = threadStamp(store);
  const catalogue = openCatalogue(store);
  return (threadId, written) => {
    linkThread(store, written, catalogue);
    markLinked(store, "threads", threadId, stamp);
  };
}

/** Links again the threads that were linked by other code, or against other proposals. */
export async function linkThreads(store: Store, progress: Progress): Promise<void> {
  const threads = listUnlinked(store, "threads", threadStamp(store));
  if (threads.length === 0) return;
  const link = await openThreadLinker(store);
  await inShortTransactions(store, threads, progress, "Finding arguments", (id) => {
    const written = listMessages(store, id).map((message) => ({
      message,
      blocks: listBlocks(store, message.id),
      snippets: listSnippets(store, message.id),
    }));
    link(id, written);
  });
}
