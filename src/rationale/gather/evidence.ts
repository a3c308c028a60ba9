import type { Passage } from "../../../db/model/history.ts";
import type { Point } from "../../../db/model/points.ts";
import type { Proposal, Thread } from "../../../db/model/records.ts";
import type { Archive, Discussion, Topic } from "../../archive/types.ts";
import { pointsAmong } from "../../archive/points.ts";
import { passagesOf, rankPassages } from "../../archive/rank-passages.ts";
import { plainWords } from "../../history/prose/words.ts";
import { type Evidence, ideaMatters } from "./matters.ts";
import type { Subject } from "./subject.ts";

function threadsAbout(discussions: Discussion[]): Thread[] {
  return discussions.filter(({ about }) => about).map(({ thread }) => thread);
}

function messageIdsOf(archive: Archive, threads: Thread[]): string[] {
  return threads.flatMap((thread) => archive.messages(thread.id).map(({ id }) => id));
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
    points: archive.proposalPoints(proposal.id),
    passages: archive.proposalPassages(proposal.id),
    exampleIds: [],
    ideas: ideaMatters(
      archive,
      ideas.map(({ id }) => id),
    ),
    threads,
  };
}

function onMessages(archive: Archive, messageIds: string[], passages: Passage[], points: Point[]): Evidence {
  const ideas = ideaMatters(
    archive,
    passages.map(({ ideaId }) => ideaId),
  );
  const examples = messageIds.flatMap((id) => archive.examples(id).map((example) => example.id));
  const [within, shown] = [new Set(messageIds), new Set(examples)];
  const threadIds = new Set(messageIds.map((id) => archive.message(id)?.threadId ?? ""));
  return {
    points,
    passages,
    exampleIds: examples,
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
  const own = threads
    .flatMap(({ id }) => archive.threadPoints(id))
    .filter(({ proposalId }) => proposalId === null);
  const passages = [
    ...passagesOf(archive, messageIds),
    ...topic.proposalIds.flatMap((id) => archive.proposalPassages(id)),
  ];
  return {
    points: [...topic.proposalIds.flatMap((id) => archive.proposalPoints(id)), ...own].sort(
      (a, b) => b.weight - a.weight,
    ),
    passages: rankPassages(passages),
    exampleIds: messageIds.flatMap((id) => archive.examples(id).map((example) => example.id)),
    ideas: ideaMatters(archive, topic.ideaIds),
    threads,
  };
}

/** A proposal's points reach into its other threads, so one of its threads has its points found anew. */
function onThread(archive: Archive, thread: Thread): Evidence {
  const messageIds = messageIdsOf(archive, [thread]);
  const isOwn = !archive.threadProposals(thread.id).some(({ about }) => about);
  const said = messageIds.flatMap((id) => archive.messagePassages(id));
  const points = isOwn ? archive.threadPoints(thread.id) : pointsAmong(archive, thread.title, said);
  return onMessages(archive, messageIds, rankPassages(said), points);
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
    .sort((a, b) => b.shared - a.shared)
    .map(({ passage }) => passage);
  const evidence = onMessages(
    archive,
    messageIds,
    relevant,
    pointsAmong(archive, wanted.join(" "), relevant),
  );
  const others = ideaIds.filter((id) => !evidence.ideas.some(({ idea }) => idea.id === id));
  return { ...evidence, ideas: [...evidence.ideas, ...ideaMatters(archive, others)] };
}

function onSubject(archive: Archive, subject: Subject): Evidence {
  if (subject.kind === "proposal") return onProposal(archive, subject.proposal);
  if (subject.kind === "topic") return onTopic(archive, subject.topic);
  return subject.kind === "query" ? onQuery(archive, subject) : onThread(archive, subject.thread);
}

export function gatherEvidence(archive: Archive, subject: Subject): Evidence {
  const { points, passages, ideas, ...rest } = onSubject(archive, subject);
  const all = [passages, ...[...ideas, ...points].map((each) => each.passages)].flat();
  return {
    ...rest,
    points,
    passages: [...new Map(all.map((passage) => [passage.id, passage])).values()],
    ideas: ideas.map((matter) => ({
      ...matter,
      point: points.find(({ ideaIds }) => ideaIds.includes(matter.idea.id)),
    })),
  };
}
