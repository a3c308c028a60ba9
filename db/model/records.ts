/** What was written, as it came from a file or a service. Nothing here is derived from a body. */

export type Venue = "mail" | "discourse" | "github" | "text";

/** `text` is mail or page text, which may still hold fences. `markdown` includes Discourse's `[quote]`. */
export type BodyFormat = "text" | "markdown" | "html";

export interface Message {
  /** The same in every store; only `a-z`, `0-9` and `-`, because it is used in routes and anchors. */
  id: string;
  threadId: string;
  parentId: string | null;
  venue: Venue;
  /** The list, forum or repository: `python-dev`, `discuss.python.org`, `python/typing`, `files`. */
  source: string;
  /** A mail's Message-ID, without `<>`. */
  messageId: string | null;
  subject: string;
  authorId: string | null;
  /** The author's name for display. Never an address. */
  author: string | null;
  /** ISO 8601, UTC. */
  date: string | null;
  url: string | null;
  /** A forum post's number in its topic. */
  number: number | null;
  likes: number;
  body: string;
  format: BodyFormat;
  /** Withdrawn or hidden at its source: kept in the store, never published. */
  withdrawn: boolean;
  /** Part of the bundled sample, whose participants do not exist. */
  invented: boolean;
}

/** What a post said before it was edited. */
export interface MessageRevision {
  messageId: string;
  /** Counts from 1, oldest first. */
  revision: number;
  date: string | null;
  body: string;
  format: BodyFormat;
}

export interface Thread {
  id: string;
  /** The first subject, without `Re:` and list tags. */
  title: string;
  venue: Venue;
  source: string;
  url: string | null;
  firstDate: string | null;
  lastDate: string | null;
  messageCount: number;
  invented: boolean;
}

export interface Proposal {
  /** `pep-0728`, or `draft-` and a slug for a proposal with no number. */
  id: string;
  number: number | null;
  title: string;
  status: string;
  /** Names only. */
  authors: string[];
  /** ISO day. */
  created: string | null;
  url: string | null;
  /** Every header as written, unfolded, by its name as written. */
  headers: Record<string, string>;
  /** The whole reST file, headers included. */
  body: string;
  invented: boolean;
}

/** A proposal as one git commit left it. */
export interface ProposalRevision {
  proposalId: string;
  commit: string;
  date: string;
  author: string;
  summary: string;
  title: string;
  status: string;
  body: string;
}
