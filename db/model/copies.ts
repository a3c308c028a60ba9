import type { Message } from "./records.ts";

/** A message as one file or service gave it. The stored message is merged from all of its copies. */
export interface Copy extends Omit<Message, "threadId" | "parentId" | "authorId" | "author"> {
  /** Null for mail, whose threads are worked out from `ancestors`. */
  threadId: string | null;
  /** Ids of the messages that it answers, stored or not, the parent last. */
  ancestors: string[];
  /** A digest of the sender's address, or `@SITE/HANDLE`. */
  account: string | null;
  name: string | null;
  /** When this text was written, for a post that can be edited. */
  editedAt: string | null;
  /** How faithful the body is to what was written; the highest is kept. */
  fidelity: number;
  /** Keys of links that lead here, and from which the id cannot be computed. */
  aliases: string[];
  /** A forum's own id for a post. Its number, which is in `id`, may pass to another post. */
  serial?: number;
  /** The version of the mail reader that made it. Release 0.1 recorded none. */
  reader?: string;
}

export interface StoredCopy extends Copy {
  digest: string;
}

/** What threading needs of a message. */
export interface ThreadMember extends Pick<
  Message,
  "id" | "threadId" | "parentId" | "venue" | "source" | "subject" | "date" | "url" | "number" | "invented"
> {
  ancestors: string[];
  /** The subject in its row, which for a post is the thread's title; `subject` is what its copies say. */
  shownSubject: string;
}

/** The messages sent from one account under one name. Either may be empty. */
export interface Sender {
  account: string;
  name: string;
  messages: number;
  /** Id of one of the messages: the same one in every store that holds them. */
  sample: string;
  settled: boolean;
}

export interface Refusal {
  input: string;
  /** Where in the input, or empty for all of it. */
  place: string;
  reason: string;
}
