import type { Block } from "../../db/model/blocks.ts";
import type { Idea, Link, Passage, Reference } from "../../db/model/history.ts";
import type { Point } from "../../db/model/points.ts";
import type { Message, MessageRevision, Proposal, ProposalRevision, Thread } from "../../db/model/records.ts";
import type { Example } from "../../db/model/results.ts";
import type { Lineage } from "../../db/model/lineage.ts";
import type { Specification } from "./specification.ts";
import type { Shortfall } from "../../db/model/shortfalls.ts";

/** How one thread bears on a proposal or a topic. */
export interface Discussion {
  thread: Thread;
  /** The thread is about it, and does not merely mention it. */
  about: boolean;
  /** Each distinct reason once, strongest first, with the first message that shows it. */
  reasons: { reason: string; messageId: string | null; doubt: string | null; confirmed: boolean }[];
}

/** A thread that is cited but not in the store. */
export interface MissingThread {
  url: string;
  reason: string;
  /** The command that gets it. */
  command: string;
}

export interface ProposalEvent {
  date: string;
  kind: "created" | "status" | "retitled" | "resolution";
  /** The new status or title; for the other kinds, a phrase for people. */
  text: string;
  url: string | null;
  /** The deciding post, when it is in the store. */
  messageId: string | null;
}

export interface ProposalHistory {
  /** Oldest first. */
  events: ProposalEvent[];
  /** Most relevant first. */
  discussions: Discussion[];
  missing: MissingThread[];
  /** The deciding post that its Resolution header names. It has an event too, if its day is known. */
  resolution: { url: string; messageId: string | null } | null;
}

export interface IdeaHistory {
  /** Every message that raises it, oldest first; undated ones last. */
  messageIds: string[];
  /** Best first, with near-repeats folded. One that raises two ideas is in both histories, with a stance toward each. */
  passages: Passage[];
  /** Examples that use it, the proposal's own included, oldest first. */
  snippetIds: string[];
}

export interface Topic {
  id: string;
  title: string;
  summary: string;
  /** Those of its proposals that are in the store. */
  proposalIds: string[];
  /** The same for its chapters of the specification. */
  chapterIds: string[];
  ideaIds: string[];
}

/**
 * The store as it may be published: curation applied, and hidden or withdrawn messages gone, along with what
 * others quoted from them. Addresses are removed, and control characters shown as marks. The site, search, drafts and the export all read through this.
 */
export interface Archive extends Lineage, Specification {
  /** Changes with the curation file, and with all else outside a thread that decides what of it is shown. */
  curationStamp: string;

  /** Oldest first. */
  threads(): Thread[];
  thread(id: string): Thread | undefined;
  formerThreads(): { id: string; threadId: string }[];
  /** The ids of the duplicates that were merged into a message. Links to them must keep working. */
  formerIds(messageId: string): string[];
  /** In the order posted, and with no body: read its blocks. A `parentId` is null or the id of another of them. */
  messages(threadId: string): Message[];
  message(id: string): Message | undefined;
  messageRevisions(messageId: string): MessageRevision[];
  /** Indexes are those of the store: a block keeps its place when a mark stands for its text. */
  blocks(messageId: string): Block[];
  /** With `curationStamp`, stands for the blocks of a thread, and is quicker to get. */
  blocksStamp(threadId: string): string;
  /** Of a message, a proposal or a chapter. */
  examples(documentId: string): Example[];
  example(id: string): Example | undefined;

  proposals(): Proposal[];
  proposal(id: string): Proposal | undefined;
  proposalRevisions(proposalId: string): ProposalRevision[];
  proposalHistory(proposalId: string): ProposalHistory;
  /** The proposals that a thread bears on, most relevant first. */
  threadProposals(threadId: string): (Omit<Discussion, "thread"> & { proposalId: string })[];
  /**
   * The proposals that a message's subject, own words or code refer to, doubtful references left out. Unlike
   * any other id that an archive gives, one of these may name a PEP that is not in the store.
   */
  messageProposals(messageId: string): string[];
  /** The threads that a thread's messages cite and that are not in the store. */
  threadMissing(threadId: string): MissingThread[];
  /** Links that start or end there. */
  links(reference: Reference): Link[];

  ideas(): Idea[];
  idea(id: string): Idea | undefined;
  ideaHistory(ideaId: string): IdeaHistory;
  /** In the order written. */
  messagePassages(messageId: string): Passage[];
  /** Passages on the proposal as a whole and on none of its ideas: best first, with near-repeats folded. */
  proposalPassages(proposalId: string): Passage[];
  /** Most important first. */
  proposalPoints(proposalId: string): Point[];
  /** The points of its proposals that were discussed in it. A long thread on no stored proposal has its own. */
  threadPoints(threadId: string): Point[];
  /** The point under which an idea was discussed, if the match is strong. */
  ideaPoint(ideaId: string): Point | undefined;

  /** Those with anything in the store, TypedDict first. */
  topics(): Topic[];
  topicDiscussions(topicId: string): Discussion[];

  /** What the last sync did not bring. */
  shortfalls(): Shortfall[];

  /** A curator's notes on a message, thread, proposal, idea, passage or example. */
  notes(id: string): string[];
}
