import type { Idea, Passage } from "../../../db/model/history.ts";
import type { Proposal, Thread } from "../../../db/model/records.ts";
import type { Archive, Discussion, Topic } from "../../archive/types.ts";
import { passagesOf } from "../../archive/rank-passages.ts";
import { plainWords } from "../../history/prose/words.ts";
import type { Subject } from "./subject.ts";

/** What the store holds on one matter. */
export interface Matter {
  /** Best first. */
  passages: Passage[];
  /** Examples that may show the point, besides those of the passages. */
  exampleIds: string[];
}

export interface IdeaMatter extends Matter {
  idea: Idea;
  /** The messages that raise it, oldest first. */
  messageIds: string[];
}

/** All that the store holds on a subject, before any is chosen. */
export interface Evidence {
  /** What concerns no one idea, by proposal where the subject has proposals. */
  general: (Matter & { proposal: Proposal | null })[];
  ideas: IdeaMatter[];
  /** Most relevant first. */
  threads: Thread[];
}

function ideaMatters(archive: Archive, ideaIds: (string | null)[]): IdeaMatter[] {
  return [...new Set(ideaIds)].flatMap((id) => {
    const idea = id === null ? undefined : archive.idea(id);
    if (!idea) return [];
    const { passages, snippetIds, messageIds } = archive.ideaHistory(idea.id);
    return [{ idea, passages, exampleIds: snippetIds, messageIds }];
  });
}

function threadsAbout(discussions: Discussion[]): Thread[] {
  return discussions.filter(({ about }) => about).map(({ thread }) => thread);
}

function messageIdsOf(archive: Archive, threads: Thread[]): string[] {
  return threads.flatMap((thread) => archive.messages(thread.id).map(({ id }) => id));
}

function proposalMatter(archive: Archive, proposal: Proposal): Evidence["general"][number] {
  return { proposal, passages: archive.proposalPassages(proposal.id), exampleIds: [] };
}

function onProposal(archive: Archive, proposal: Proposal): Evidence {
  const threads = threadsAbout(archive.proposalHistory(proposal.id).discussions);
  const discussed = new Set(messageIdsOf(archive, threads));
  const ideas = archive.ideas().filter(({ id, proposalId }) =>
    // An idea that reached no proposal belongs to those in whose threads it came up.
    proposalId === null
      ? archive.ideaHistory(id).messageIds.some((each) => discussed.has(each))
      : proposalId === proposal.id,
  );
  return {
    general: [proposalMatter(archive, proposal)],
    ideas: ideaMatters(
      archive,
      ideas.map(({ id }) => id),
    ),
    threads,
  };
}

function onMessages(archive: Archive, messageIds: string[], passages: Passage[]): Evidence {
  const ideas = ideaMatters(
    archive,
    passages.map(({ ideaId }) => ideaId),
  );
  const examples = messageIds.flatMap((id) => archive.examples(id).map((example) => example.id));
  const [within, shown] = [new Set(messageIds), new Set(examples)];
  const threadIds = new Set(messageIds.map((id) => archive.message(id)?.threadId ?? ""));
  return {
    general: [
      { proposal: null, passages: passages.filter(({ ideaId }) => ideaId === null), exampleIds: examples },
    ],
    ideas: ideas.map(({ idea, exampleIds, messageIds: raising }) => ({
      idea,
      passages: passages.filter(({ ideaId }) => ideaId === idea.id),
      exampleIds: exampleIds.filter((id) => shown.has(id)),
      messageIds: raising.filter((id) => within.has(id)),
    })),
    threads: [...threadIds].flatMap((id) => archive.thread(id) ?? []),
  };
}

function onTopic(archive: Archive, topic: Topic): Evidence {
  const threads = threadsAbout(archive.topicDiscussions(topic.id));
  const messageIds = messageIdsOf(archive, threads);
  const passages = passagesOf(archive, messageIds).filter(
    ({ ideaId, proposalId }) => ideaId === null && proposalId === null,
  );
  const proposals = topic.proposalIds.flatMap((id) => archive.proposal(id) ?? []);
  return {
    general: [
      ...onMessages(archive, messageIds, passages).general,
      ...proposals.map((each) => proposalMatter(archive, each)),
    ],
    ideas: ideaMatters(archive, topic.ideaIds),
    threads,
  };
}

/** A long post can match a query and mostly be about other things, so passages with the query's words come first. */
function onQuery(
  archive: Archive,
  { query, messageIds, ideaIds }: Extract<Subject, { kind: "query" }>,
): Evidence {
  const wanted = plainWords(query.replace(/(?:^|\s)(?:-|[a-z]+:)(?:"[^"]*"|\S+)/g, " "));
  const overlap = ({ quote }: Passage): number =>
    new Set(plainWords(quote).filter((word) => wanted.includes(word))).size;
  const passages = passagesOf(archive, messageIds).map((passage) => ({ passage, shared: overlap(passage) }));
  const anyShared = passages.some(({ shared }) => shared > 0);
  const relevant = passages
    .filter(({ shared }) => shared > 0 || !anyShared)
    .sort((a, b) => b.shared - a.shared);
  const evidence = onMessages(
    archive,
    messageIds,
    relevant.map(({ passage }) => passage),
  );
  const others = ideaIds.filter((id) => !evidence.ideas.some(({ idea }) => idea.id === id));
  return { ...evidence, ideas: [...evidence.ideas, ...ideaMatters(archive, others)] };
}

export function gatherEvidence(archive: Archive, subject: Subject): Evidence {
  if (subject.kind === "proposal") return onProposal(archive, subject.proposal);
  if (subject.kind === "topic") return onTopic(archive, subject.topic);
  if (subject.kind === "query") return onQuery(archive, subject);
  const messageIds = messageIdsOf(archive, [subject.thread]);
  return onMessages(archive, messageIds, passagesOf(archive, messageIds));
}
