import lz from "lz-string";
import type { Block } from "../../db/model/blocks.ts";
import type { Message } from "../../db/model/records.ts";
import { readThread } from "../../src/derive/read.ts";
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

export const fence = (text: string, label = "python") => `\`\`\`${label}\n${text}\n\`\`\``;

/** The snippets of a Markdown post with these paragraphs, filed in a repository's issues if one is given. */
export function readPost(paragraphs: string[], repository?: string) {
  const message = {
    id: "post",
    parentId: null,
    subject: "A question",
    body: paragraphs.join("\n\n"),
    format: "markdown",
    venue: repository ? "github" : "discourse",
    source: repository ?? "forum",
  } as Message;
  return readThread([message])[0]!.snippets;
}

/** Each claim in a few words: "wish mypy+ty error 3". */
export const describeClaims = (paragraphs: string[], repository?: string) =>
  readPost(paragraphs, repository)
    .flatMap(({ claims }) => claims)
    .map(({ wish, hypothetical, about, expects, expected, line }) =>
      [wish && "wish", hypothetical && "proposed", about.join("+"), expects, expected, line]
        .filter(Boolean)
        .join(" "),
    )
    .join(", ");
