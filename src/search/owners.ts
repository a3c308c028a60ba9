import { digest } from "../../db/digest.ts";
import type { IndexEntry } from "../../db/search-index.ts";
import type { Archive } from "../archive/types.ts";
import type { SearchDocument } from "../query/document.ts";
import { chapterDocuments, ideaAndPointDocuments } from "./answer-documents.ts";
import { proposalDocuments } from "./proposal-documents.ts";
import { threadDocuments } from "./thread-documents.ts";

/** Any change can make or unmake an idea or a point, so they are read together, as if they had one owner. */
export const IDEAS = "ideas";

export interface Indexable {
  entry: IndexEntry;
  /** The document. As text it costs the collector little to keep. */
  json: string;
}

export function entryKey({ type, id }: Pick<SearchDocument, "type" | "id">): string {
  return `${type} ${id}`;
}

/** What there is to index of one thread, proposal or chapter, or of the ideas. Nothing, if it is gone or hidden. */
export function readOwner(archive: Archive, owner: string): Indexable[] {
  const inLayer = (layer: IndexEntry["layer"], documents: SearchDocument[]): Indexable[] =>
    documents.map((document) => {
      const key = layer === "quotes" ? `quotes ${document.id}` : entryKey(document);
      const json = JSON.stringify(document);
      return { json, entry: { owner, key, layer, date: document.date, digest: digest(json) } };
    });

  if (owner === IDEAS) return inLayer("proposals", ideaAndPointDocuments(archive));
  const chapter = archive.chapter(owner);
  if (chapter) return inLayer("proposals", chapterDocuments(archive, chapter));
  const proposal = archive.proposal(owner);
  if (proposal) return inLayer("proposals", proposalDocuments(archive, proposal));
  const thread = archive.thread(owner);
  if (!thread) return [];
  const { own, quotes } = threadDocuments(archive, thread);
  return [...inLayer("threads", own), ...inLayer("quotes", quotes)];
}
