import { digest } from "../../db/digest.ts";
import type { Block } from "../../db/types/blocks.ts";
import type { Snippet } from "../../db/types/snippets.ts";

export interface Document {
  id: string;
  type: "message" | "proposal";
  parentId: string | null;
  blocks: Block[];
}

/** The snippets of each document of a thread, given in the order posted, or of one proposal. */
export function recoverSnippets(documents: Document[]): Snippet[][] {
  return documents.map(({ id, type, blocks }) =>
    blocks.flatMap(({ kind, language, origin, text, line, depth }, block) => {
      if (kind !== "code" || language !== "python" || origin) return [];
      const codeLines = text.split("\n").map((_, index) => index + 1);
      return {
        id: digest(id, text, String(block)),
        messageId: type === "message" ? id : null,
        proposalId: type === "proposal" ? id : null,
        block,
        line,
        original: text,
        code: text,
        setup: "",
        quoted: depth > 0,
        playgroundUrl: null,
        pastedOutput: null,
        repairs: [],
        supplied: [],
        undefinedNames: [],
        claims: [],
        program: { source: `${text}\n`, codeLines, probes: [] },
      };
    }),
  );
}
