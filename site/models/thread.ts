import { indexBy } from "../../db/model/groups.ts";
import type { Link, Reference } from "../../db/model/history.ts";
import type { Message, MessageRevision, Thread } from "../../db/model/records.ts";
import type { Example } from "../../db/model/results.ts";
import type { Archive, Discussion, MissingThread } from "../../src/archive/types.ts";
import { routes } from "../../src/base/routes.ts";
import {
  findProposal,
  findProposals,
  type IdeaMention,
  mentionIdea,
  mentionMessage,
  type MessageMention,
  type ProposalMention,
} from "./mentions.ts";
import { LONG_THREAD, overviewPoints, type ThreadPoint } from "./overview.ts";
import { groupBlocks, type Part } from "./quotes.ts";

export interface CrossLink extends Pick<Link, "reason" | "doubt" | "confirmed"> {
  direction: "to" | "from";
  label: string;
  route: string;
}

export interface Post {
  message: MessageMention;
  /** Empty until `withParts` fills it. */
  parts: Part[];
  examples: Example[];
  proposals: ProposalMention[];
  ideas: IdeaMention[];
  links: CrossLink[];
  revisions: MessageRevision[];
  notes: string[];
  formerIds: string[];
}

export interface ThreadPage {
  thread: Thread;
  posts: Post[];
  /** A digest of all that the posts' parts are made from. */
  partsDigest: string;
  /** Of a long thread. Those that depend on this thread alone are left for `withParts`. */
  points: ThreadPoint[];
  proposals: (Omit<Discussion, "thread"> & { proposal: ProposalMention })[];
  links: CrossLink[];
  missing: MissingThread[];
  notes: string[];
}

function describeEnd(
  archive: Archive,
  { type, id }: Reference,
): Pick<CrossLink, "label" | "route"> | undefined {
  if (type === "thread") {
    const thread = archive.thread(id);
    return thread && { label: thread.title, route: routes.thread(id) };
  }
  const message = type === "message" ? archive.message(id) : undefined;
  if (!message) return undefined;
  const title = archive.thread(message.threadId)?.title ?? message.subject;
  return {
    label: message.author ? `${message.author} in “${title}”` : title,
    route: routes.message(message.threadId, id),
  };
}

/** Links with other messages and threads, from both ends. Links with proposals are shown apart. */
function crossLinks(archive: Archive, here: Reference): CrossLink[] {
  return archive.links(here).flatMap(({ from, to, reason, doubt, confirmed }) => {
    const outward = from.id === here.id && from.type === here.type;
    const end = describeEnd(archive, outward ? to : from);
    return end ? { direction: outward ? "to" : "from", ...end, reason, doubt, confirmed } : [];
  });
}

function readPost(archive: Archive, message: Message, ideas: IdeaMention[]): Post {
  const { id } = message;
  return {
    message: mentionMessage(message),
    parts: [],
    examples: archive.examples(id),
    proposals: findProposals(archive, archive.messageProposals(id)),
    ideas,
    links: crossLinks(archive, { type: "message", id }),
    revisions: archive.messageRevisions(id),
    notes: archive.notes(id),
    formerIds: archive.formerIds(id),
  };
}

/** The ideas that each message raises. */
export function ideasByMessage(archive: Archive): Map<string, IdeaMention[]> {
  return indexBy(archive.ideas().map(mentionIdea), ({ id }) => archive.ideaHistory(id).messageIds);
}

export function threadPage(archive: Archive, thread: Thread, ideas: Map<string, IdeaMention[]>): ThreadPage {
  const messages = archive.messages(thread.id);
  const proposals = archive.threadProposals(thread.id);
  const sharesPoints = messages.length >= LONG_THREAD && proposals.some(({ about }) => about);
  return {
    thread,
    points: sharesPoints ? overviewPoints(archive, thread.id) : [],
    posts: messages.map((message) => readPost(archive, message, ideas.get(message.id) ?? [])),
    partsDigest: archive.curationStamp + archive.blocksStamp(thread.id),
    proposals: proposals.flatMap(({ proposalId, ...bearing }) => {
      const proposal = findProposal(archive, proposalId);
      return proposal ? { proposal, ...bearing } : [];
    }),
    links: crossLinks(archive, { type: "thread", id: thread.id }),
    missing: archive.threadMissing(thread.id),
    notes: archive.notes(thread.id),
  };
}

/** Blocks are most of a store, so they are read only for a page that is to be rendered. */
export function withParts(archive: Archive, page: ThreadPage): ThreadPage {
  return {
    ...page,
    points:
      page.posts.length >= LONG_THREAD && page.points.length === 0
        ? overviewPoints(archive, page.thread.id)
        : page.points,
    posts: page.posts.map((post) => ({ ...post, parts: groupBlocks(archive.blocks(post.message.id)) })),
  };
}
