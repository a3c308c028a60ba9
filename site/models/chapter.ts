import type { Example } from "../../db/model/results.ts";
import type { Chapter } from "../../db/model/specification.ts";
import type { ChapterCommit } from "../../src/archive/specification.ts";
import type { Archive, Topic } from "../../src/archive/types.ts";
import { routes } from "../../src/base/routes.ts";
import { mentionProposal, type ProposalMention } from "./mentions.ts";
import { type RuleLinks, ruleLinks, todaysRules } from "./specification-links.ts";

/** Its text is left empty. */
export type ChapterMention = Chapter;

export interface ChapterPage {
  chapter: Chapter;
  examples: Example[];
  commits: ChapterCommit[];
  links: RuleLinks;
  /** The proposals whose rules it now states. */
  origins: ProposalMention[];
  /** The proposals in the store, so that the text's references lead to pages here. */
  known: ProposalMention[];
  topics: Pick<Topic, "id" | "title">[];
}

export interface ChapterRow extends ChapterMention {
  exampleCount: number;
  lastChange: string | null;
}

export function mentionChapter(chapter: Chapter): ChapterMention {
  return { ...chapter, body: "" };
}

export function findChapter(archive: Archive, id: string | null | undefined): ChapterMention | null {
  const chapter = id ? archive.chapter(id) : undefined;
  return chapter ? mentionChapter(chapter) : null;
}

export function chapterPages(archive: Archive): ChapterPage[] {
  if (archive.chapters().length === 0) return [];
  const proposals = archive
    .proposals()
    .map((proposal) => ({ mention: mentionProposal(proposal), rules: todaysRules(archive, proposal) }));
  return archive.chapters().map((chapter) => ({
    chapter,
    examples: archive.examples(chapter.id),
    commits: archive.chapterCommits(chapter.id),
    links: ruleLinks(archive, chapter.body, "chapter"),
    origins: proposals
      .filter(({ rules }) => rules.some(({ target }) => target.startsWith(routes.chapter(chapter.name))))
      .map(({ mention }) => mention),
    known: proposals.map(({ mention }) => mention),
    topics: archive
      .topics()
      .filter(({ chapterIds }) => chapterIds.includes(chapter.id))
      .map(({ id, title }) => ({ id, title })),
  }));
}

export function summariseChapter({ chapter, examples, commits }: ChapterPage): ChapterRow {
  return {
    ...mentionChapter(chapter),
    exampleCount: examples.length,
    lastChange: commits.at(-1)?.date ?? null,
  };
}
