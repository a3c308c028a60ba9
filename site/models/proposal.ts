import type { Proposal, ProposalRevision } from "../../db/model/records.ts";
import type { Example } from "../../db/model/results.ts";
import type { Archive, Discussion, MissingThread, ProposalEvent, Topic } from "../../src/archive/types.ts";
import { routes } from "../../src/base/routes.ts";
import { type Argument, readArguments } from "./argument.ts";
import type { IdeaSummary } from "./idea.ts";
import { type ProposalLineage, proposalLineage } from "./lineage.ts";
import {
  findMessage,
  findProposal,
  mentionProposal,
  type MessageMention,
  type ProposalMention,
} from "./mentions.ts";
import { type PointView, viewPoint } from "./point.ts";
import type { Page } from "./site.ts";

const DISCUSSIONS_SHOWN = 12;
const PASSAGES_SHOWN = 8;
/** The points after these are folded away, and open to one exchange each. */
export const MAIN_POINTS = 12;
const EXCHANGES_SHOWN = 3;

export interface ProposalPage {
  proposal: Proposal;
  /** The deciding post is among them even when its day is unknown. */
  events: (Omit<ProposalEvent, "date"> & { date: string | null; message: MessageMention | null })[];
  discussions: Discussion[];
  discussionCount: number;
  missing: MissingThread[];
  ideas: IdeaSummary[];
  points: PointView[];
  /** The best passages that no point shows, and all that have a stance. */
  arguments: Argument[];
  examples: Example[];
  revisions: Omit<ProposalRevision, "body">[];
  related: { proposal: ProposalMention; reasons: string[] }[];
  topics: Pick<Topic, "id" | "title">[];
  /** Every proposal in the store, so that the text's references lead to pages here. */
  known: ProposalMention[];
  lineage: ProposalLineage;
  notes: string[];
}

export interface RevisionPage {
  proposal: ProposalMention;
  revision: ProposalRevision;
  previous: ProposalRevision | null;
  nextCommit: string | null;
}

function relatedProposals(archive: Archive, id: string): ProposalPage["related"] {
  const reasons = new Map<string, Set<string>>();
  for (const { from, to, kind, reason, doubt } of archive.links({ type: "proposal", id })) {
    if (from.type !== "proposal" || to.type !== "proposal" || doubt) continue;
    const outward = from.id === id;
    const other = outward ? to.id : from.id;
    const mention = outward ? "Mentioned here" : "Mentions this one";
    const header = `${reason} ${outward ? "here" : "there"}`;
    reasons.set(other, (reasons.get(other) ?? new Set()).add(kind === "mention" ? mention : header));
  }
  return [...reasons.keys()].sort().flatMap((other) => {
    const proposal = findProposal(archive, other);
    return proposal ? { proposal, reasons: [...(reasons.get(other) ?? [])] } : [];
  });
}

export function proposalPage(archive: Archive, proposal: Proposal, ideas: IdeaSummary[]): ProposalPage {
  const { id } = proposal;
  const { events, discussions, missing, resolution } = archive.proposalHistory(id);
  const undated =
    resolution && !events.some(({ kind }) => kind === "resolution")
      ? [{ kind: "resolution" as const, date: null, text: "Decided", ...resolution }]
      : [];
  const points = archive
    .proposalPoints(id)
    .map((point, index) => viewPoint(archive, point, index < MAIN_POINTS ? EXCHANGES_SHOWN : 1));
  const shown = new Set(points.flatMap(({ exchanges }) => exchanges.flat().map(({ passage }) => passage.id)));
  const best = archive
    .proposalPassages(id)
    .filter(
      ({ id, stance, confirmed }, index) =>
        !shown.has(id) && (index < PASSAGES_SHOWN || confirmed || stance !== "neutral"),
    );
  return {
    proposal,
    events: [...events, ...undated].map((event) => ({
      ...event,
      message: findMessage(archive, event.messageId),
    })),
    discussions: discussions.slice(0, DISCUSSIONS_SHOWN),
    discussionCount: discussions.length,
    missing,
    ideas: ideas.filter((idea) => idea.proposal?.id === id),
    points,
    arguments: readArguments(archive, best),
    examples: archive.examples(id),
    revisions: archive.proposalRevisions(id).map((revision) => ({ ...revision, body: undefined })),
    related: relatedProposals(archive, id),
    topics: archive
      .topics()
      .filter((topic) => topic.proposalIds.includes(id))
      .map((topic) => ({ id: topic.id, title: topic.title })),
    known: archive.proposals().map(mentionProposal),
    lineage: proposalLineage(archive, proposal),
    notes: archive.notes(id),
  };
}

export function revisionPages(archive: Archive, proposal: Proposal): Page<RevisionPage>[] {
  return archive.proposalRevisions(proposal.id).map((revision, index, all) => ({
    route: routes.revision(proposal.id, revision.commit),
    model: {
      proposal: mentionProposal(proposal),
      revision,
      previous: all[index - 1] ?? null,
      nextCommit: all[index + 1]?.commit ?? null,
    },
  }));
}
