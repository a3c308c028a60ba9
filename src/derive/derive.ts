import { setImmediate } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { doubtfulAddresses } from "../base/addresses.ts";
import { digest } from "../../db/digest.ts";
import { addDoubtfulAddresses } from "../../db/addresses.ts";
import { replaceBlocks } from "../../db/blocks.ts";
import { getProposal, listMessages } from "../../db/records.ts";
import { replaceSnippets } from "../../db/snippets.ts";
import { listUnderived, markDerived } from "../../db/staleness.ts";
import { dataVersion, type Store, transact } from "../../db/store.ts";
import { deriveChapters } from "./derive-chapters.ts";
import { linkProposals, linkThreads, openThreadLinker } from "./derive-history.ts";
import type { Progress } from "../base/progress.ts";
import { readAhead } from "./read-ahead.ts";
import { inShortTransactions } from "../base/transactions.ts";
import { DERIVATION_VERSION } from "./version.ts";

/** Brings blocks, snippets, links and arguments up to date with the stored bodies. Safe to stop and run again. */
export async function derive(store: Store, progress: Progress): Promise<void> {
  await deriveProposals(store, progress);
  await deriveChapters(store, progress);
  await linkProposals(store, progress);
  await deriveThreads(store, progress);
  await linkThreads(store, progress);
}

async function deriveProposals(store: Store, progress: Progress): Promise<void> {
  const ids = listUnderived(store, "proposals", DERIVATION_VERSION);
  if (ids.length === 0) return;
  const { readProposal } = await import("./read.ts");
  await inShortTransactions(store, ids, progress, "Finding code in proposals", (id) => {
    const proposal = getProposal(store, id);
    if (proposal) replaceSnippets(store, id, readProposal(proposal).snippets);
    markDerived(store, "proposals", id, DERIVATION_VERSION);
  });
}

async function deriveThreads(store: Store, progress: Progress): Promise<void> {
  const ids = listUnderived(store, "threads", DERIVATION_VERSION);
  if (ids.length === 0) return;
  const link = await openThreadLinker(store);
  let done = 0;
  for await (const { version, threads, documents } of readAhead(store, ids)) {
    progress("Finding code and arguments in threads", done, ids.length);
    transact(store, () => {
      const isShared = dataVersion(store) !== version;
      threads.forEach(({ id, messages }, index) => {
        // The command that changed this thread meanwhile will derive it.
        if (isShared && !isDeepStrictEqual(listMessages(store, id), messages)) return;
        const written = messages.map((message, place) => {
          const { blocks = [], snippets = [] } = documents[index]?.[place] ?? {};
          replaceBlocks(store, message.id, blocks);
          addDoubtfulAddresses(
            store,
            doubtfulAddresses(message.body).map((address) => digest(address)),
          );
          replaceSnippets(store, message.id, snippets);
          return { message, blocks, snippets };
        });
        markDerived(store, "threads", id, DERIVATION_VERSION);
        link(id, written);
      });
    });
    done += threads.length;
    await setImmediate();
  }
}
