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
  /** Neutral, unless a person confirmed it or the passage casts a plain vote. */
  stance: Stance;
  /** A person confirmed the stance. */
  confirmed: boolean;
  /** Higher is more substantial. */
  score: number;
  /** Messages that quote it and answer. */
  replyIds: string[];
  /** The passage that is quoted straight above it. */
  answersId: string | null;
}

export type MentionKind =
  | "discussions-to"
  | "post-history"
  | "resolution"
  | "requires"
  | "replaces"
  | "superseded-by"
  | "subject"
  | "title"
  | "mention"
  | "construct"
  | "cites";

/** One reference as it was written. Links are made from these when the store is read. */
export interface Mention {
  /** The message's block that shows it; null for a subject, and in a proposal. */
  block: number | null;
  kind: MentionKind;
  /** A proposal's id, or the address of a thread or post. */
  target: string;
  /** The construct used, or the day that a header gives. */
  detail: string | null;
  doubt: string | null;
}

/** An idea that a proposal sets down, with the last line of its entry. */
export interface IdeaEntry extends Idea {
  proposalId: string;
  line: number;
  lastLine: number;
}

/** A block that raises an idea. */
export interface Sighting {
  messageId: string;
  block: number;
  ideaId: string;
  snippetId: string | null;
  /** For an idea that no proposal has: its syntax, as code. */
  syntax: string | null;
}
