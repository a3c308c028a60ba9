import { replaceBlocks } from "../../db/blocks.ts";
import { getProposal, listMessages } from "../../db/records.ts";
import { replaceSnippets } from "../../db/snippets.ts";
import { type Derivable, listUnderived, markDerived } from "../../db/staleness.ts";
import type { Store } from "../../db/store.ts";
import type { Progress } from "../progress.ts";
import { inShortTransactions } from "./transactions.ts";

/** Raise it whenever blocks or snippets would come out differently: every store then recomputes them. */
export const DERIVATION_VERSION = 1;

/** Brings blocks, snippets, links and arguments up to date with the stored bodies. Safe to stop and run again. */
export async function derive(store: Store, progress: Progress): Promise<void> {
  const proposals = listUnderived(store, "proposals", DERIVATION_VERSION);
  const threads = listUnderived(store, "threads", DERIVATION_VERSION);
  if (proposals.length + threads.length > 0) {
    const { readProposal, readThread } = await import("./read.ts");
    await deriveEach(store, "proposals", proposals, progress, (id) => {
      const proposal = getProposal(store, id);
      if (proposal) replaceSnippets(store, id, readProposal(proposal).snippets);
    });
    await deriveEach(store, "threads", threads, progress, (threadId) => {
      for (const { id, blocks, snippets } of readThread(listMessages(store, threadId))) {
        replaceBlocks(store, id, blocks);
        replaceSnippets(store, id, snippets);
      }
    });
  }
  const { deriveHistory } = await import("../links/derive-history.ts");
  await deriveHistory(store, progress);
}

async function deriveEach(
  store: Store,
  table: Derivable,
  ids: string[],
  progress: Progress,
  deriveOne: (id: string) => void,
): Promise<void> {
  await inShortTransactions(store, ids, progress, `Finding code in ${table}`, (id) => {
    deriveOne(id);
    markDerived(store, table, id, DERIVATION_VERSION);
  });
}
