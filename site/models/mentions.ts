import type { Idea } from "../../db/model/history.ts";
import type { Message, Proposal } from "../../db/model/records.ts";
import type { Archive } from "../../src/archive/types.ts";
import { routes } from "../../src/base/routes.ts";

/** A mention is enough of a record for another page to name, link and cite it. Its text is left empty. */
export type MessageMention = Message & { route: string };
export type ProposalMention = Proposal;
export type IdeaMention = Pick<Idea, "id" | "title" | "fate">;

export function mentionMessage(message: Message): MessageMention {
  return { ...message, body: "", route: routes.message(message.threadId, message.id) };
}

export function mentionProposal(proposal: Proposal): ProposalMention {
  return { ...proposal, body: "", headers: {}, authors: [] };
}

export function mentionIdea({ id, title, fate }: Idea): IdeaMention {
  return { id, title, fate };
}

export function findMessage(archive: Archive, id: string | null | undefined): MessageMention | null {
  const message = id ? archive.message(id) : undefined;
  return message ? mentionMessage(message) : null;
}

export function findProposal(archive: Archive, id: string | null): ProposalMention | null {
  const proposal = id ? archive.proposal(id) : undefined;
  return proposal ? mentionProposal(proposal) : null;
}

export function findProposals(archive: Archive, ids: Iterable<string>): ProposalMention[] {
  return [...ids].flatMap((id) => findProposal(archive, id) ?? []);
}
