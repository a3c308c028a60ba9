export type BlockKind = "prose" | "code" | "output" | "attribution" | "signature" | "footer";

/** Only `python` is ever checked. `checker` is pasted type checker output. */
export type BlockLanguage =
  "python" | "traceback" | "checker" | "shell" | "diff" | "typescript" | "rust" | "c" | "other";

export interface BlockAddress {
  messageId: string;
  /** Index into that message's blocks. */
  block: number;
}

/** One run of a body. A body's blocks, in order, hold all of its text but quote marks and fences. */
export interface Block {
  kind: BlockKind;
  /** 0 for the author's own words; 1 or more inside a quotation, with or without its marks. */
  depth: number;
  text: string;
  /** The line of the body on which the block starts, from 1. */
  line: number;
  /** How to read prose: as it stands, or as Markdown source. */
  markup: "plain" | "markdown";
  /** Set for code and output. */
  language: BlockLanguage | null;
  /** Where quoted text was first written, when that is in the store. */
  origin: BlockAddress | null;
  /** Whom the message itself credits with quoted text. Never an address, never a guess. */
  quotedAuthor: string | null;
}
