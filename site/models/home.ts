import { indexBy } from "../../db/model/groups.ts";
import type { Shortfall } from "../../db/model/shortfalls.ts";
import type { Archive } from "../../src/archive/types.ts";
import { routes } from "../../src/base/routes.ts";
import type { Catalogue, ThreadSummary } from "./catalogue.ts";
import { checkersRun, EXAMPLE_FILTERS } from "./example-lists.ts";
import { type Facet, newestFirst } from "./listing.ts";
import type { TopicSummary } from "./topic.ts";

const RECENT_THREADS = 6;

export interface SourceSummary {
  source: string;
  threadCount: number;
  messageCount: number;
  firstDate: string | null;
  lastDate: string | null;
}

export interface HomePage extends ReturnType<typeof checkersRun> {
  sources: SourceSummary[];
  proposalCount: number;
  exampleCount: number;
  findings: (Facet & { total: number })[];
  topics: TopicSummary[];
  recent: ThreadSummary[];
  shortfalls: Shortfall[];
}

function summariseSource(source: string, threads: ThreadSummary[]): SourceSummary {
  const dates = threads.flatMap(({ firstDate, lastDate }) => [firstDate ?? [], lastDate ?? []].flat()).sort();
  return {
    source,
    threadCount: threads.length,
    messageCount: threads.reduce((sum, thread) => sum + thread.messageCount, 0),
    firstDate: dates[0] ?? null,
    lastDate: dates.at(-1) ?? null,
  };
}

export function homePage(archive: Archive, catalogue: Catalogue, topics: TopicSummary[]): HomePage {
  const threads = newestFirst(
    [...catalogue.threads.values()].map(({ summary }) => summary),
    (thread) => thread.lastDate,
  );
  return {
    sources: [...indexBy(threads, (thread) => [thread.source])].map(([source, own]) =>
      summariseSource(source, own),
    ),
    proposalCount: archive.proposals().length,
    exampleCount: catalogue.examples.length,
    findings: EXAMPLE_FILTERS.map(({ slug, flag, label }) => ({
      label,
      route: routes.examplesWhere(null, slug),
      total: catalogue.examples.filter((example) => example[flag]).length,
    })),
    topics,
    shortfalls: archive.shortfalls(),
    recent: threads.slice(0, RECENT_THREADS),
    ...checkersRun(catalogue.examples),
  };
}
