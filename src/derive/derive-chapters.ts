import { getChapter } from "../../db/chapters.ts";
import { replaceSnippets } from "../../db/snippets.ts";
import { listUnderived, markDerived } from "../../db/staleness.ts";
import type { Store } from "../../db/store.ts";
import type { Progress } from "../base/progress.ts";
import { inShortTransactions } from "../base/transactions.ts";
import { DERIVATION_VERSION } from "./version.ts";

/** Finds the examples of the specification's chapters, which are written as a proposal's are. */
export async function deriveChapters(store: Store, progress: Progress): Promise<void> {
  const ids = listUnderived(store, "chapters", DERIVATION_VERSION);
  if (ids.length === 0) return;
  const { readProposal } = await import("./read.ts");
  await inShortTransactions(store, ids, progress, "Finding code in the specification", (id) => {
    const chapter = getChapter(store, id);
    const snippets = chapter ? readProposal(chapter).snippets : [];
    replaceSnippets(
      store,
      id,
      snippets.map((snippet) => ({ ...snippet, proposalId: null, chapterId: id })),
    );
    markDerived(store, "chapters", id, DERIVATION_VERSION);
  });
}
