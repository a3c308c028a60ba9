import { digest } from "../../db/digest.ts";
import type { IndexEntry } from "../../db/search-index.ts";
import type { Archive } from "../archive/types.ts";
import type { SearchDocument } from "../query/document.ts";
import { ideaDocument, proposalDocuments } from "./proposal-documents.ts";
import { threadDocuments } from "./thread-documents.ts";

/** Any change can make or unmake an idea, so they are read together, as if they had one owner. */
export const IDEAS = "ideas";

export interface Indexable {
  entry: IndexEntry;
  document: SearchDocument;
}

/** What there is to index of one thread, one proposal, or the ideas. Nothing, if it is gone or hidden. */
export function readOwner(archive: Archive, owner: string): Indexable[] {
  const inLayer = (layer: IndexEntry["layer"], documents: SearchDocument[]): Indexable[] =>
    documents.map((document) => {
      const key = `${layer === "quotes" ? "quotes" : document.type} ${document.id}`;
      return {
        document,
        entry: { owner, key, layer, date: document.date, digest: digest(JSON.stringify(document)) },
      };
    });

  if (owner === IDEAS)
    return inLayer(
      "proposals",
      archive.ideas().map((idea) => ideaDocument(archive, idea)),
    );
  const proposal = archive.proposal(owner);
  if (proposal) return inLayer("proposals", proposalDocuments(archive, proposal));
  const thread = archive.thread(owner);
  if (!thread) return [];
  const { own, quotes } = threadDocuments(archive, thread);
  return [...inLayer("threads", own), ...inLayer("quotes", quotes)];
}
