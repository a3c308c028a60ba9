import lz from "lz-string";
import type { Block } from "../../db/model/blocks.ts";
import { recoverSnippets } from "../../src/snippets/recover.ts";

export function block(text: string, fields: Partial<Block> = {}): Block {
  const usual = { depth: 0, line: 1, markup: "plain", origin: null, quotedAuthor: null } as const;
  return { kind: "code", language: "python", text, ...usual, ...fields };
}

export const linkTo = (code: string, playground = "pyright-play.net") =>
  `https://${playground}/?code=${lz.compressToEncodedURIComponent(code)}`;

export const prose = (text: string) => block(text, { kind: "prose", language: null });

export function post(id: string, parentId: string | null, ...blocks: (string | Block)[]) {
  return {
    id,
    type: "message" as const,
    parentId,
    blocks: blocks.map((each) => (typeof each === "string" ? block(each) : each)),
  };
}

/** The snippets of one message that holds these blocks. */
export const snippetsOf = (...blocks: (string | Block)[]) =>
  recoverSnippets([post("only", null, ...blocks)])[0]!;

export const lastSnippetOf = (...blocks: (string | Block)[]) => snippetsOf(...blocks).at(-1)!;
