import type { Block } from "../../db/model/blocks.ts";
import type { Message, Proposal } from "../../db/model/records.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import { findIdeaEntries } from "../history/ideas/entries.ts";
import { splitThread } from "../parse/body/split-thread.ts";
import { rstBlocks } from "../parse/rst/blocks.ts";
import { parseRst } from "../parse/rst/parse.ts";
import { recoverSnippets } from "../snippets/recover.ts";

export interface ReadDocument {
  id: string;
  blocks: Block[];
  snippets: Snippet[];
}

/** Blocks and snippets for a thread's messages, given in the order posted. Needs no store. */
export function readThread(messages: Message[]): ReadDocument[] {
  // What was withdrawn lends no definitions, and what others quoted from it is not theirs to show.
  const blocks = splitThread(messages);
  const documents = messages.map(({ id, parentId, withdrawn, body, subject, venue, source }, index) => ({
    id,
    type: "message" as const,
    parentId,
    blocks: withdrawn ? [] : (blocks[index] ?? []),
    body,
    title: index === 0 ? subject : "",
    repository: venue === "github" ? source : "",
  }));
  const snippets = recoverSnippets(documents);
  return messages.map(({ id }, index) => ({
    id,
    blocks: blocks[index] ?? [],
    snippets: snippets[index] ?? [],
  }));
}

type Written = Pick<Proposal, "id" | "body"> & Partial<Pick<Proposal, "status">>;

/** A design that no checker is meant to have, or not yet. */
const UNADOPTED = /^(?:draft|deferred|withdrawn|rejected)$/i;

function markHypothetical(proposal: Written, snippets: Snippet[]): Snippet[] {
  if (snippets.every(({ claims }) => claims.length === 0)) return snippets;
  const isUnadopted = UNADOPTED.test(proposal.status ?? "");
  const ideas = isUnadopted ? [] : findIdeaEntries(proposal, parseRst(proposal.body)).map(({ idea }) => idea);
  const isRejected = ({ line }: Snippet): boolean =>
    ideas.some((idea) => idea.fate === "rejected" && idea.line <= line && line <= idea.lastLine);
  return snippets.map((snippet) =>
    isUnadopted || isRejected(snippet)
      ? { ...snippet, claims: snippet.claims.map((claim) => ({ ...claim, hypothetical: true })) }
      : snippet,
  );
}

export function readProposal(proposal: Written): ReadDocument {
  const { id, body } = proposal;
  const blocks = rstBlocks(body);
  const [snippets = []] = recoverSnippets([{ id, type: "proposal", parentId: null, blocks }]);
  return { id, blocks, snippets: markHypothetical(proposal, snippets) };
}
