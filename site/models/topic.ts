import type { Shortfall } from "../../db/model/shortfalls.ts";
import type { ChapterCommit } from "../../src/archive/specification.ts";
import type { Archive, ProposalEvent, Topic } from "../../src/archive/types.ts";
import type { Catalogue, ThreadSummary } from "./catalogue.ts";
import { type ChapterMention, findChapter } from "./chapter.ts";
import type { IdeaSummary } from "./idea.ts";
import { type Line, toLines } from "./lineage.ts";
import { findProposals, type ProposalMention } from "./mentions.ts";
import { gatherPoints, type PointMention } from "./point.ts";

export interface TopicPage {
  topic: Topic;
  lanes: { proposal: ProposalMention; events: ProposalEvent[] }[];
  /** The ideas of its proposals that later ones took up, with no mere suggestion. */
  lines: Line[];
  chapters: { chapter: ChapterMention; commits: ChapterCommit[] }[];
  /** The threads that are about the topic, most relevant first. */
  threads: ThreadSummary[];
  /** Those that only touch on it. */
  passingThreads: ThreadSummary[];
  /** Messages in `threads`, by month. */
  activity: Record<string, number>;
  /** For each source, the months in which the store has any message from it, on any subject. */
  coverage: Record<string, string[]>;
  ideas: IdeaSummary[];
  points: PointMention[];
  /** What the last sync could not get. */
  shortfalls: Shortfall[];
}

export interface TopicSummary extends Pick<Topic, "id" | "title" | "summary"> {
  proposals: ProposalMention[];
  threadCount: number;
}

export function storeCoverage(catalogue: Catalogue): TopicPage["coverage"] {
  const coverage = new Map<string, Set<string>>();
  for (const { summary, months } of catalogue.threads.values()) {
    for (const month of Object.keys(months)) {
      coverage.set(summary.source, (coverage.get(summary.source) ?? new Set<string>()).add(month));
    }
  }
  return Object.fromEntries([...coverage].map(([source, months]) => [source, [...months].sort()]));
}

export function topicPage(
  archive: Archive,
  topic: Topic,
  {
    catalogue,
    ideas,
    coverage,
  }: { catalogue: Catalogue; ideas: IdeaSummary[]; coverage: TopicPage["coverage"] },
): TopicPage {
  const discussions = archive.topicDiscussions(topic.id);
  const threadsWhere = (about: boolean) =>
    discussions.flatMap((discussion) =>
      discussion.about === about ? (catalogue.threads.get(discussion.thread.id) ?? []) : [],
    );
  const threads = threadsWhere(true);
  const activity: Record<string, number> = {};
  for (const [month, amount] of threads.flatMap(({ months }) => Object.entries(months))) {
    activity[month] = (activity[month] ?? 0) + amount;
  }
  return {
    topic,
    lanes: findProposals(archive, topic.proposalIds).map((proposal) => ({
      proposal,
      events: archive.proposalHistory(proposal.id).events,
    })),
    lines: toLines(
      archive,
      topic.ideaIds.flatMap((id) => archive.later(id)),
    )
      .filter(({ relation }) => relation !== "related")
      .sort((a, b) => (a.to.created ?? "undated").localeCompare(b.to.created ?? "undated")),
    chapters: topic.chapterIds.flatMap((id) => {
      const chapter = findChapter(archive, id);
      return chapter ? { chapter, commits: archive.chapterCommits(id) } : [];
    }),
    threads: threads.map(({ summary }) => summary),
    passingThreads: threadsWhere(false).map(({ summary }) => summary),
    points: gatherPoints(archive, topic.proposalIds),
    shortfalls: archive.shortfalls(),
    activity,
    coverage,
    ideas: ideas.filter((idea) => topic.ideaIds.includes(idea.id)),
  };
}

export function summariseTopic({ topic: { id, title, summary }, lanes, threads }: TopicPage): TopicSummary {
  return {
    id,
    title,
    summary,
    proposals: lanes.map(({ proposal }) => proposal),
    threadCount: threads.length,
  };
}
