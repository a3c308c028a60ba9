export type Stance = "for" | "against" | "question" | "neutral";

export interface Reference {
  type: "message" | "thread" | "proposal";
  id: string;
}

export interface Link {
  from: Reference;
  to: Reference;
  /** A short fixed name for how the link was found, such as `discussions-to`, `subject` or `mention`. */
  kind: string;
  /** Why the two are linked, as a phrase for people. */
  reason: string;
  /** Set when the link looks like a slip, with the reason for thinking so. */
  doubt: string | null;
  /** Made by a person, in the curation file. */
  confirmed: boolean;
}

export interface Idea {
  id: string;
  /** May hold code in single backticks. */
  title: string;
  proposalId: string | null;
  fate: "rejected" | "open" | "no-proposal";
  /** The proposal's own words on it, as reST. Empty when it reached no proposal. */
  reason: string;
  /** The line of the proposal's body on which its entry starts. */
  line: number | null;
}

/** An argument: a verbatim passage of one block. */
export interface Passage {
  id: string;
  messageId: string;
  block: number;
  /** An exact slice of the block's text. */
  quote: string;
  markup: "plain" | "markdown";
  /** It survives only as a quotation in `messageId`, whose author did not write it. */
  quoted: boolean;
  /** Who wrote it, if known. For a quoted passage this is never the author of `messageId`. */
  author: string | null;
  /** When it was written, if known. Null for a quoted passage. */
  date: string | null;
  /** The permalink of `messageId`. */
  url: string | null;
  ideaId: string | null;
  proposalId: string | null;
  snippetId: string | null;
  stance: Stance;
  /** A person confirmed the stance; otherwise it is only suggested. */
  confirmed: boolean;
  /** Higher is more substantial. */
  score: number;
  /** Messages that quote it and answer. */
  replyIds: string[];
}
