import { indexBy } from "../../db/model/groups.ts";
import {
  listMentionsOf,
  listMessageMentions,
  listThreadMentions,
  type MessageMention,
} from "../../db/mentions.ts";
import type { LinkEdit } from "./curation/edits.ts";
import { issueName, type LinkKind } from "../history/links/reasons.ts";
import type { Citation, Citations } from "./citations.ts";
import { type Context } from "./context.ts";
import { once } from "../base/once.ts";

/** One piece of evidence that a thread bears on a proposal. */
export interface Tie {
  threadId: string;
  messageId: string | null;
  proposalId: string;
  kind: LinkKind;
  detail: string | null;
  doubt: string | null;
}

export interface Ties {
  ofThread(threadId: string): Tie[];
  ofProposal(proposalId: string): Tie[];
  /** What the message itself refers to, and what a person linked to it. */
  ofMessage(messageId: string): Tie[];
}

export function readTies({ store, visibility, records, edits }: Context, citations: () => Citations): Ties {
  const isKept = ({ proposalId, threadId, messageId }: Tie): boolean =>
    !edits.isRemoved(proposalId, threadId, messageId);

  function fromMentions(mentions: MessageMention[]): Tie[] {
    return mentions
      .filter(({ kind, messageId, block }) => kind !== "cites" && visibility.shows(messageId, block))
      .map(({ threadId, messageId, target, kind, detail, doubt }) => ({
        threadId,
        messageId,
        proposalId: target,
        kind,
        detail,
        doubt,
      }))
      .filter(isKept);
  }

  function fromCitation(citation: Citation): Tie[] {
    const base = { proposalId: citation.from.id, detail: null, doubt: null };
    const shared = citations()
      .ofSameIssue(citation)
      .flatMap(({ from, fromThreadId: threadId }): Tie[] =>
        threadId && threadId !== citation.to?.threadId
          ? [{ ...base, threadId, messageId: from.id, kind: "shared-issue", detail: issueName(citation.url) }]
          : [],
      );
    return citation.to ? [{ ...base, ...citation.to, kind: citation.kind }, ...shared] : shared;
  }

  function fromEdit({ from, to, reason }: LinkEdit): Tie[] {
    const [proposal, other] = from.type === "proposal" ? [from, to] : [to, from];
    const messageId = other.type === "message" ? other.id : null;
    const threadId = messageId
      ? records.message(messageId)?.threadId
      : other.type === "thread" && records.thread(other.id)?.id;
    if (proposal.type !== "proposal" || !threadId) return [];
    return [{ threadId, messageId, proposalId: proposal.id, kind: "curated", detail: reason, doubt: null }];
  }

  const keysOf = ({ threadId, messageId, proposalId }: Tie): (string | null)[] => [
    threadId,
    messageId,
    proposalId,
  ];
  const curated = once(() => indexBy(edits.added.flatMap(fromEdit), keysOf));
  const cited = once(() => {
    const ties = records.proposals().flatMap(({ id }) => citations().from(id).flatMap(fromCitation));
    return indexBy(ties.filter(isKept), keysOf);
  });
  const others = (id: string): Tie[] => [...(curated().get(id) ?? []), ...(cited().get(id) ?? [])];
  return {
    ofThread: (id) => [...others(id), ...fromMentions(listThreadMentions(store, id))],
    ofProposal: (id) => [...others(id), ...fromMentions(listMentionsOf(store, id))],
    ofMessage: (id) => [
      ...fromMentions(listMessageMentions(store, id)),
      ...(curated().get(id) ?? []).filter(({ messageId }) => messageId === id),
    ],
  };
}
