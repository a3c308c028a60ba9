import { getChapter } from "../../db/chapters.ts";
import { indexBy } from "../../db/model/groups.ts";
import type { Idea } from "../../db/model/history.ts";
import { chapterId } from "../../db/model/specification.ts";
import type { Queries } from "./curation/entries.ts";
import { BUILT_IN_TOPICS } from "../history/topics/built-in.ts";
import { type Context } from "./context.ts";
import { type Bearing, type Discussions, mostRelevantFirst } from "./discussions.ts";
import { once, onceEach } from "../base/once.ts";
import { toDiscussion } from "./proposal-history.ts";
import type { Hit } from "./queries.ts";
import type { Archive, Topic } from "./types.ts";

interface Definition extends Omit<Topic, "ideaIds"> {
  titles: RegExp | undefined;
  query: Queries;
}

/** What a subject or a query counts for, beside the weights of links. */
const SUBJECT_WEIGHT = 15;
const QUERY_WEIGHT = 3;

export function readTopics(
  { store, records, edits }: Context,
  discussions: Discussions,
  ideas: { all: () => Map<string, Idea>; threadsOf: (ideaId: string) => string[] },
  search: (queries: Queries) => Hit[],
): Pick<Archive, "topics" | "topicDiscussions"> {
  const definitions = once(() => {
    const ids = new Set([...BUILT_IN_TOPICS, ...edits.topics].map(({ id }) => id));
    return [...ids].map((id): Definition => {
      const builtIn = BUILT_IN_TOPICS.find((topic) => topic.id === id);
      const {
        title = "",
        summary = "",
        titles,
        peps = [],
        chapters = [],
        proposals = [],
        query = [],
      } = { ...builtIn, ...edits.topics.find((topic) => topic.id === id) };
      const belonging = records
        .proposals()
        .filter(
          (each) =>
            peps.includes(each.number ?? -1) || proposals.includes(each.id) || titles?.test(each.title),
        );
      const chapterIds = chapters.map(chapterId).filter((chapter) => getChapter(store, chapter));
      return { id, title, summary, titles, query, chapterIds, proposalIds: belonging.map((each) => each.id) };
    });
  });

  function findBearings({ proposalIds, titles, query }: Definition): Bearing[] {
    const viaProposals = proposalIds.flatMap((id) => {
      const { number, title } = records.proposal(id) ?? {};
      const name = number ? `PEP ${number}` : title;
      return discussions.ofProposal(id).flatMap((bearing) => {
        const sure = bearing.reasons.filter(({ doubt }) => doubt === null);
        return sure.length > 0
          ? [{ ...bearing, reasons: sure.map((each) => ({ ...each, reason: `${name}: ${each.reason}` })) }]
          : [];
      });
    });
    const plain = { proposalId: "", doubt: null, confirmed: false };
    const viaSubjects = records
      .threads()
      .filter(({ title }) => titles?.test(title))
      .map((thread): Bearing => {
        const reasons = [
          { ...plain, kind: "subject" as const, reason: "The subject names the topic", messageId: null },
        ];
        return {
          proposalId: "",
          thread,
          about: true,
          reasons,
          weight: SUBJECT_WEIGHT * Math.sqrt(thread.messageCount),
        };
      });
    const viaQuery = [...indexBy(search(query), ({ message }) => [message.threadId])].flatMap(
      ([threadId, hits]): Bearing[] => {
        const thread = records.thread(threadId);
        const reasons = [
          {
            ...plain,
            kind: "curated" as const,
            reason: "Matches the topic's query",
            messageId: hits[0]?.message.id ?? null,
          },
        ];
        const about =
          hits.some(({ message }) => message.parentId === null) ||
          hits.length * 3 >= (thread?.messageCount ?? 0);
        return thread ? [{ proposalId: "", thread, about, reasons, weight: QUERY_WEIGHT * hits.length }] : [];
      },
    );
    return [...viaProposals, ...viaSubjects, ...viaQuery];
  }

  const bearings = onceEach((topicId) => {
    const definition = definitions().find(({ id }) => id === topicId);
    const found = definition ? findBearings(definition).sort(mostRelevantFirst) : [];
    return [...indexBy(found, ({ thread }) => [thread.id]).values()]
      .map((group) => ({
        ...(group[0] as Bearing),
        reasons: group.flatMap(({ reasons }) => reasons),
        weight: group.reduce((sum, { weight }) => sum + weight, 0),
      }))
      .sort(mostRelevantFirst);
  });

  const topics = once(() =>
    definitions().flatMap(({ id, title, summary, proposalIds, chapterIds, titles }): Topic[] => {
      const about = new Set(bearings(id).flatMap(({ about, thread }) => (about ? [thread.id] : [])));
      if (proposalIds.length + chapterIds.length + bearings(id).length === 0) return [];
      const belongs = (idea: Idea): boolean =>
        idea.proposalId === null
          ? !!titles?.test(idea.title) || ideas.threadsOf(idea.id).some((threadId) => about.has(threadId))
          : proposalIds.includes(idea.proposalId);
      return [
        {
          id,
          title,
          summary,
          proposalIds,
          chapterIds,
          ideaIds: [...ideas.all().values()].filter(belongs).map((idea) => idea.id),
        },
      ];
    }),
  );
  return { topics: () => [...topics()], topicDiscussions: (id) => bearings(id).map(toDiscussion) };
}
