import type { Block } from "../../db/model/blocks.ts";
import type { Message, Proposal } from "../../db/model/records.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import { splitThread } from "../parse/body/split-thread.ts";
import { rstBlocks } from "../parse/rst/blocks.ts";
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
  const documents = messages.map(({ id, parentId, withdrawn }, index) => ({
    id,
    type: "message" as const,
    parentId,
    blocks: withdrawn ? [] : (blocks[index] ?? []),
  }));
  const snippets = recoverSnippets(documents);
  return messages.map(({ id }, index) => ({
    id,
    blocks: blocks[index] ?? [],
    snippets: snippets[index] ?? [],
  }));
}

export function readProposal({ id, body }: Pick<Proposal, "id" | "body">): ReadDocument {
  const blocks = rstBlocks(body);
  const [snippets = []] = recoverSnippets([{ id, type: "proposal", parentId: null, blocks }]);
  return { id, blocks, snippets };
}
