import { errorMessage, UserError } from "../../db/errors.ts";
import type { Copy } from "../../db/model/copies.ts";
import type { Message, Proposal, ProposalRevision } from "../../db/model/records.ts";
import type { Chapter, ChapterRevision } from "../../db/model/specification.ts";

/** A `placeholder` is stored only where there is no text yet; ingest/save/proposals.ts ranks the others. */
export type ProposalOrigin = "placeholder" | "file" | "git" | "sync";

export interface MessageItem {
  type: "message";
  copy: Copy;
  /** The service's or the user's word of today, which overrides older copies of the same text. */
  current?: boolean;
  /** For a post: when its topic or issue had this title, and the number up to which no post of it was left out. */
  thread?: { seenAt: string; wholeThrough?: number };
  place?: string;
  /** Stands for a mail's bytes, which need not be parsed again once it is stored. */
  digest?: string;
}

/** What readers and fetchers yield, and the writer stores, in order. */
export type Item =
  | MessageItem
  | { type: "proposal"; proposal: Proposal; origin: ProposalOrigin }
  | { type: "revision"; revision: ProposalRevision }
  /** Unless it is `whole`, the store's other chapters are kept. */
  | { type: "specification"; chapters: Chapter[]; revisions: ChapterRevision[]; whole: boolean }
  | { type: "refusal"; place: string; reason: string }
  | { type: "skipped"; reason: string; amount: number }
  | { type: "warning"; text: string }
  /** The message that an earlier release made of this input, and the one that stands for it now. */
  | { type: "misread"; id: string; successor: string }
  /** A mail that its mail program marks as deleted. It is not stored. */
  | { type: "deleted"; copy: Copy }
  /** An archive that is now stored whole. */
  | { type: "read"; digest: string; messages: number }
  | { type: "checkpoint"; key: string; value: string };

export type Items = Iterable<Item> | AsyncIterable<Item>;

/** What the user knows of a file, and the file does not say. */
export interface Hints {
  url?: string;
  author?: string;
  /** ISO 8601, UTC. */
  date?: string;
  encoding?: string;
}

/** Lets a reader pass over what the store already has. */
export interface Memory {
  countRead(digest: string): number | undefined;
  hasRevision(proposalId: string, commit: string): boolean;
  hasMessage(id: string): boolean;
  listMessages(threadId: string): Message[];
  getState(key: string): string | undefined;
}

export const FIDELITY = { placeholder: 0, page: 1, pipermail: 2, rebuilt: 3, original: 4 };

export const ALREADY_STORED = "already in the store";

const LONGEST_SUBJECT = 1000;

type Essentials = Pick<Copy, "id" | "venue" | "source" | "subject" | "body" | "format" | "fidelity">;

export function makeCopy(fields: Essentials & Partial<Copy>): Copy {
  return {
    threadId: null,
    ancestors: [],
    messageId: null,
    account: null,
    name: null,
    date: null,
    editedAt: null,
    url: null,
    number: null,
    likes: 0,
    withdrawn: false,
    invented: false,
    aliases: [],
    ...fields,
    subject: fields.subject
      .slice(0, LONGEST_SUBJECT)
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim(),
  };
}

export function refusal(place: string, error: unknown): Item {
  const reason = errorMessage(error).split("\n", 1)[0] ?? "";
  return {
    type: "refusal",
    place,
    reason:
      error instanceof UserError ? reason : `it could not be read (${reason}). Mend it or leave it out.`,
  };
}
