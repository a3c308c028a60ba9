import { publicView } from "./privacy/public-view.ts";
import { listProvenAddresses } from "../../db/addresses.ts";
import { resolveEdits } from "./curation/resolve.ts";
import { getMessagePlace } from "../../db/outlines.ts";
import { listShortfalls } from "../../db/shortfalls.ts";
import type { Store } from "../../db/store.ts";
import { rankPassages } from "./rank-passages.ts";
import { loadCuration } from "./curation/load.ts";
import { readCitations } from "./citations.ts";
import type { Context } from "./context.ts";
import { readDiscussions } from "./discussions.ts";
import { readExamples } from "./examples.ts";
import { readIdeaHistory, readIdeas } from "./ideas.ts";
import { readLineage } from "./lineage.ts";
import { readLinks } from "./links.ts";
import { once, onceEach } from "../base/once.ts";
import { readPassages } from "./passages.ts";
import { readPoints } from "./points.ts";
import { listMissing, readProposalHistory, toDiscussion } from "./proposal-history.ts";
import { readQueries } from "./queries.ts";
import { readRecords } from "./records.ts";
import { readSpecification } from "./specification.ts";
import { readTies } from "./ties.ts";
import { readTopics } from "./topics.ts";
import type { Archive, IdeaHistory } from "./types.ts";
import { readVisibility } from "./visibility.ts";

export interface ArchiveOptions {
  /** The curation file. By default, the one beside the store, if there is one. */
  curation?: string;
  /** Told of each curation entry or lineage label whose target has changed or gone. */
  warn?: (line: string) => void;
}

/** The store as it may be published. Little is read until it is asked for; open it anew after the store changes. */
export function openArchive(store: Store, options: ArchiveOptions = {}): Archive {
  return publicView(store, openVerbatimArchive(store, options));
}

/** The same, but with addresses and control characters as they were written. Only the export reads this. */
export function openVerbatimArchive(
  store: Store,
  { curation, warn = () => undefined }: ArchiveOptions = {},
): Archive {
  const file = loadCuration(store, curation);
  const edits = resolveEdits(store, file, warn);
  const visibility = readVisibility(store, edits.hidden);
  const records = { ...readRecords(store, visibility, edits.authors), ...readExamples(store, visibility) };
  const context: Context = { store, edits, visibility, records };

  const citations = once(() => readCitations(context));
  const ties = readTies(context, citations);
  const discussions = readDiscussions(context, ties);
  function messageProposals(messageId: string): string[] {
    const sure = ties.ofMessage(messageId).filter(({ doubt }) => doubt === null);
    return [...new Set(sure.map(({ proposalId }) => proposalId))];
  }

  const search = readQueries(context, messageProposals);
  const ideas = readIdeas(context);
  const passages = readPassages(context, ideas, search);
  const ideaHistory = onceEach((id): IdeaHistory => {
    const idea = ideas().get(id);
    if (!idea) return { messageIds: [], passages: [], snippetIds: [] };
    return readIdeaHistory(
      context,
      idea,
      passages,
      search(edits.ideas.find((each) => each.id === id)?.query ?? []),
    );
  });
  const threadsOf = (ideaId: string): string[] =>
    ideaHistory(ideaId).messageIds.flatMap((id) => getMessagePlace(store, id)?.threadId ?? []);

  return {
    curationStamp: file.stamp + visibility.stamp + listProvenAddresses(store).join(""),
    ...records,
    ...readSpecification(store),
    proposalHistory: onceEach((id) => readProposalHistory(context, citations(), discussions, id)),
    threadProposals: (id) =>
      discussions.ofThread(id).map((bearing) => {
        const { about, reasons } = toDiscussion(bearing);
        return { proposalId: bearing.proposalId, about, reasons };
      }),
    messageProposals,
    threadMissing: (id) => listMissing(citations().from(id)),
    links: readLinks(context, citations, ties, discussions),
    ideas: () => [...ideas().values()],
    idea: (id) => ideas().get(id),
    ideaHistory,
    ...readLineage(context, ideas, warn),
    messagePassages: passages.inMessage,
    proposalPassages: onceEach((id) => rankPassages(passages.onProposal(id))),
    ...readPoints(context, { passages, discussions, ideas }),
    ...readTopics(context, discussions, { all: ideas, threadsOf }, search),
    shortfalls: () => listShortfalls(store),
    notes: (id) => (visibility.isHidden(id) ? [] : (edits.notes.get(id) ?? [])),
  };
}
