import type { Block } from "../../db/model/blocks.ts";
import type { Point } from "../../db/model/points.ts";
import type { Message, Proposal } from "../../db/model/records.ts";
import type { Archive } from "../archive/types.ts";
import { exportSnippet } from "../check/export-shape.ts";
import { pepNumbers } from "../base/pep-numbers.ts";

/** The export's records, in an order that depends only on what is stored. Their fields are public. */
export function* exportRecords(archive: Archive): Iterable<object> {
  for (const proposal of archive.proposals()) yield exportProposal(archive, proposal);
  for (const thread of archive.threads()) {
    for (const message of archive.messages(thread.id)) yield exportMessage(archive, message);
  }
}

function exportProposal(archive: Archive, { id, number, title, status, invented }: Proposal): object {
  const ideas = archive.ideas().filter((idea) => idea.proposalId === id);
  return {
    type: "proposal",
    id,
    number,
    title,
    status,
    invented,
    ideas: ideas.map((idea) => ({
      id: idea.id,
      title: idea.title,
      later: archive.later(idea.id).map(({ proposalId, relation, evidence, origin }) => ({
        proposal: proposalId,
        relation,
        evidence,
        origin,
      })),
    })),
    points: archive.proposalPoints(id).map(exportPoint),
    snippets: archive.examples(id).map(exportSnippet),
  };
}

function exportPoint({ id, title, passages, exchanges }: Point): object {
  return {
    id,
    title,
    passages: passages.map((passage) => passage.id),
    exchanges: exchanges.map(({ passage, replies }) => ({
      passage: passage.id,
      replies: replies.map((reply) => reply.id),
    })),
  };
}

function exportedKind({ kind, depth }: Block): string {
  return depth > 0 && kind !== "attribution" && kind !== "footer" ? "quote" : kind;
}

function exportMessage(archive: Archive, message: Message): object {
  const { id, messageId, subject, author, date, url, invented } = message;
  return {
    type: "message",
    id,
    thread: message.threadId,
    parent: message.parentId,
    messageId,
    subject,
    author,
    date,
    url,
    invented,
    blocks: archive.blocks(id).map((block) => ({ kind: exportedKind(block), text: block.text })),
    peps: pepNumbers(archive.messageProposals(id)),
    snippets: archive.examples(id).map(exportSnippet),
    arguments: archive.messagePassages(id).map((passage) => ({
      id: passage.id,
      quote: passage.quote,
      stance: passage.stance,
      idea: passage.ideaId,
      quoted: passage.quoted,
      confirmed: passage.confirmed,
    })),
  };
}
