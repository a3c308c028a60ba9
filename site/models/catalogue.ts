import type { Thread } from "../../db/model/records.ts";
import type { Result } from "../../db/model/results.ts";
import type { ExamplePage } from "./example.ts";
import { type Erratum, errataOf, type ExampleFindings, findingsOf } from "./example-findings.ts";
import type { ProposalMention } from "./mentions.ts";
import type { ThreadPage } from "./thread.ts";

const PREVIEW_LINES = 6;
const PREVIEW_COLUMNS = 120;

export interface ThreadSummary extends Thread {
  starter: string | null;
  exampleCount: number;
  /** The proposals that it is about. */
  proposals: ProposalMention[];
}

export interface CataloguedThread {
  summary: ThreadSummary;
  /** Each participant, with the first of their messages in it. */
  authors: { id: string; name: string; firstMessageId: string; messageCount: number }[];
  /** How many messages it had in each month, as `YYYY-MM`. */
  months: Record<string, number>;
}

export interface ExampleSummary extends ExampleFindings {
  id: string;
  /** A few lines: those around a disagreement, or else the first. */
  preview: string;
  previewStart: number;
  /** When it was written, roughly. The specification is of today, and has none. */
  year: number | null;
  lineCount: number;
  title: string;
  author: string | null;
  date: string | null;
  proposal: ProposalMention | null;
  proposalIds: string[];
  errata: Erratum[];
  results: Pick<Result, "checker" | "version" | "era" | "verdict">[];
}

/** The little that lists need of each page, so that the pages themselves can be let go one by one. */
export interface Catalogue {
  threads: Map<string, CataloguedThread>;
  examples: ExampleSummary[];
}

export function catalogueThread({ thread, posts, proposals }: ThreadPage): CataloguedThread {
  const authors = new Map<string, CataloguedThread["authors"][number]>();
  const months: Record<string, number> = {};
  for (const { id, authorId, author, date } of posts.map((post) => post.message)) {
    if (date) months[date.slice(0, 7)] = (months[date.slice(0, 7)] ?? 0) + 1;
    if (!authorId || !author) continue;
    const entry = authors.get(authorId) ?? {
      id: authorId,
      name: author,
      firstMessageId: id,
      messageCount: 0,
    };
    authors.set(authorId, { ...entry, messageCount: entry.messageCount + 1 });
  }
  const summary = {
    ...thread,
    starter: posts[0]?.message.author ?? null,
    exampleCount: posts.reduce((sum, post) => sum + post.examples.length, 0),
    proposals: proposals.filter(({ about }) => about).map(({ proposal }) => proposal),
  };
  return { summary, authors: [...authors.values()], months };
}

export function catalogueExample({
  example,
  message,
  proposal,
  proposals,
  title,
}: ExamplePage): ExampleSummary {
  const lines = example.code.split("\n");
  const findings = findingsOf(example, proposal);
  const start = Math.max(0, (findings.disagreement?.line ?? 0) - PREVIEW_LINES);
  const written = message ? (message.date ?? "0") : proposal && (proposal.created ?? "0");
  return {
    id: example.id,
    previewStart: start + 1,
    year: written ? parseInt(written) : null,
    preview: lines
      .slice(start, start + PREVIEW_LINES)
      .map((line) => line.slice(0, PREVIEW_COLUMNS))
      .join("\n"),
    lineCount: lines.length,
    title,
    author: example.quoted ? null : (message?.author ?? null),
    date: example.quoted ? null : (message?.date ?? null),
    proposal,
    proposalIds: proposals.map(({ id }) => id),
    results: example.results.map(({ checker, version, era, verdict }) => ({
      checker,
      version,
      era,
      verdict,
    })),
    errata: errataOf(example, proposal),
    ...findings,
  };
}
