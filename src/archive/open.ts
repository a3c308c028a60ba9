import { listPassages } from "../../db/passages.ts";
import type { Store } from "../../db/store.ts";
import { readExamples } from "./examples.ts";
import { readRecords } from "./records.ts";
import type { Archive } from "./types.ts";
import { readVisibility } from "./visibility.ts";

export interface ArchiveOptions {
  /** The curation file. By default, the one beside the store, if there is one. */
  curation?: string;
  /** Told of each curation entry whose target has changed or gone. */
  warn?: (line: string) => void;
}

/** The store as it may be published. Nothing is read until it is asked for. */
export function openArchive(store: Store, options: ArchiveOptions = {}): Archive {
  void options;
  const visibility = readVisibility(store, []);
  return {
    ...readRecords(store, visibility, new Map()),
    ...readExamples(store, visibility),
    proposalHistory: () => ({ events: [], discussions: [], missing: [] }),
    threadProposals: () => [],
    messageProposals: () => [],
    links: () => [],
    ideas: () => [],
    idea: () => undefined,
    ideaHistory: () => ({ messageIds: [], passages: [], snippetIds: [] }),
    messagePassages: (id) => listPassages(store, "message", id),
    proposalPassages: () => [],
    topics: () => [],
    topicDiscussions: () => [],
    notes: () => [],
  };
}
