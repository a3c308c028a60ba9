import { indexBy } from "../../db/model/groups.ts";
import { listProposalMentions } from "../../db/mentions.ts";
import type { Link, Reference } from "../../db/model/history.ts";
import type { LinkEnd } from "./curation/edits.ts";
import { describeLink, issueName, type LinkKind } from "../history/links/reasons.ts";
import type { Citation, Citations } from "./citations.ts";
import { type Context } from "./context.ts";
import type { Bearing, Discussions } from "./discussions.ts";
import { once } from "../base/once.ts";
import type { Ties } from "./ties.ts";

/** An issue that more threads than this cite is a landmark, and says little of any two of them. */
const MOST_SHARERS = 12;
/** These start at the proposal, and the rest at the thread. */
const FROM_PROPOSAL: readonly LinkKind[] = ["discussions-to", "post-history", "resolution", "cites"];

function link(
  from: Reference,
  to: Reference,
  kind: LinkKind,
  reason: string,
  doubt: string | null = null,
): Link {
  return { from, to, kind, reason, doubt, confirmed: kind === "curated" };
}

/** The links that start or end at a message, a thread or a proposal. */
export function readLinks(
  context: Context,
  citations: () => Citations,
  ties: Ties,
  discussions: Discussions,
): (reference: Reference) => Link[] {
  const { store, records, edits } = context;
  const exists = (end: LinkEnd): end is Reference =>
    end.type !== "idea" && records[end.type](end.id) !== undefined;

  const standing = once(() => {
    const betweenProposals = listProposalMentions(store)
      .filter(({ proposalId, target }) => records.proposal(target) && !edits.isRemoved(proposalId, target))
      .map(({ proposalId, target, kind }) =>
        link(
          { type: "proposal", id: proposalId },
          { type: "proposal", id: target },
          kind,
          describeLink(kind, null),
        ),
      );
    // A link between a proposal and a thread or message is a tie, and is given with the others.
    const curated = edits.added.flatMap(({ from, to, reason }) =>
      exists(from) && exists(to) && (from.type === "proposal") === (to.type === "proposal")
        ? [link(from, to, "curated", reason)]
        : [],
    );
    return indexBy([...curated, ...betweenProposals], ({ from, to }) => [from.id, to.id]);
  });

  function fromCitation({ from, kind, to }: Citation): Link[] {
    if (!to || to.messageId === from.id) return [];
    const end: Reference = to.messageId
      ? { type: "message", id: to.messageId }
      : { type: "thread", id: to.threadId };
    return [
      link(from, end, kind, from.type === "proposal" ? describeLink(kind, null) : "Linked to in a message"),
    ];
  }

  function fromBearing({ thread, proposalId, reasons }: Bearing): Link[] {
    const ends: [Reference, Reference] = [
      { type: "thread", id: thread.id },
      { type: "proposal", id: proposalId },
    ];
    return reasons.map(({ kind, reason, doubt }) =>
      FROM_PROPOSAL.includes(kind)
        ? link(ends[1], ends[0], kind, reason, doubt)
        : link(...ends, kind, reason, doubt),
    );
  }

  function sharingIssues(threadId: string): Link[] {
    return citations()
      .from(threadId)
      .flatMap((citation) => {
        const sharers = new Set(
          citations()
            .ofSameIssue(citation)
            .flatMap(({ fromThreadId }) => fromThreadId ?? []),
        );
        const reason = describeLink("shared-issue", issueName(citation.url));
        const others = [...sharers].filter((id) => id !== threadId && !edits.isRemoved(id, threadId));
        return (sharers.size > MOST_SHARERS ? [] : others).map((other) => {
          const [first = "", second = ""] = [threadId, other].sort();
          return link({ type: "thread", id: first }, { type: "thread", id: second }, "shared-issue", reason);
        });
      });
  }

  function found({ type, id }: Reference): Link[] {
    if (type === "proposal") return discussions.ofProposal(id).flatMap(fromBearing);
    const incoming = citations().to(id).flatMap(fromCitation);
    if (type === "thread")
      return [...discussions.ofThread(id).flatMap(fromBearing), ...incoming, ...sharingIssues(id)];
    const own = ties.ofMessage(id).filter(({ proposalId }) => records.proposal(proposalId));
    return [
      ...own.map(({ proposalId, kind, detail, doubt }) =>
        link({ type, id }, { type: "proposal", id: proposalId }, kind, describeLink(kind, detail), doubt),
      ),
      ...citations().from(id).flatMap(fromCitation),
      ...incoming,
    ];
  }

  return (reference) => {
    const isHere = ({ type, id }: Reference): boolean => type === reference.type && id === reference.id;
    const all = [...(standing().get(reference.id) ?? []), ...found(reference)].filter(
      ({ from, to }) => isHere(from) || isHere(to),
    );
    return [
      ...new Map(
        all.map((each) => [`${each.from.id} ${each.to.id} ${each.reason} ${each.doubt}`, each]),
      ).values(),
    ];
  };
}
