import { indexBy } from "../../db/model/groups.ts";
import { listCitations, listProposalMentions } from "../../db/mentions.ts";
import { findPermalink } from "../../db/permalinks.ts";
import type { Mention, MentionKind, Reference } from "../../db/model/history.ts";
import { isIssue, threadKeyOf } from "../history/links/citations.ts";
import { type Context } from "./context.ts";
import { onceEach } from "../base/once.ts";

/** A link to a thread or post, from a message or a proposal, with what it leads to. */
export interface Citation {
  from: Reference;
  /** The thread of `from`, if that is a message. */
  fromThreadId: string | null;
  kind: MentionKind;
  url: string;
  /** Null when it is not in the store. */
  to: { threadId: string; messageId: string | null } | null;
}

export interface Citations {
  /** By the id of the message, thread or proposal that cites. */
  from(id: string): Citation[];
  /** By the id of the message or thread that is cited. */
  to(id: string): Citation[];
  /** All the citations of the GitHub issue that this one cites. */
  ofSameIssue(citation: Citation): Citation[];
}

/** Every citation in the store, less those from or to what is hidden, and those that a person removed. */
export function readCitations({ store, visibility, records, edits }: Context): Citations {
  const place = onceEach((url) => findPermalink(store, url) ?? null);
  function cite(from: Reference, fromThreadId: string | null, { kind, target }: Mention): Citation {
    return { from, fromThreadId, kind, url: target, to: place(target) };
  }
  const inMessages = listCitations(store)
    .filter(({ messageId, block }) => visibility.shows(messageId, block))
    .map((mention) => cite({ type: "message", id: mention.messageId }, mention.threadId, mention));
  const inProposals = listProposalMentions(store)
    .filter(({ target }) => target.includes("://"))
    .map((mention) => cite({ type: "proposal", id: mention.proposalId }, null, mention));
  const all = [...inProposals, ...inMessages].flatMap((citation): Citation[] => {
    const { from, fromThreadId, to } = citation;
    if (!to) return [citation];
    const removed = [from.id, fromThreadId].some(
      (id) => id && edits.isRemoved(id, to.threadId, to.messageId),
    );
    if (removed || !records.thread(to.threadId)) return [];
    return to.messageId && visibility.isHidden(to.messageId)
      ? [{ ...citation, to: { ...to, messageId: null } }]
      : [citation];
  });
  const from = indexBy(all, (citation) => [citation.from.id, citation.fromThreadId]);
  const to = indexBy(all, (citation) => [citation.to?.messageId, citation.to?.threadId]);
  const issueKey = onceEach((url) => (isIssue(url) ? threadKeyOf(url) : ""));
  const issues = indexBy(all, ({ url }) => [issueKey(url)]);
  return {
    from: (id) => from.get(id) ?? [],
    to: (id) => to.get(id) ?? [],
    ofSameIssue: ({ url }) => issues.get(issueKey(url)) ?? [],
  };
}
