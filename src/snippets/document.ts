import type { Block } from "../../db/model/blocks.ts";

/** A message or a proposal, as snippets are recovered from it. */
export interface Document {
  id: string;
  type: "message" | "proposal";
  parentId: string | null;
  blocks: Block[];
  /** The text that the blocks' lines count in, for the labels of fences. */
  body?: string;
  /** The title, for the post that opens a thread. */
  title?: string;
  /** The repository in whose issues it was filed. */
  repository?: string;
}
