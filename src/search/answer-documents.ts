/** Ideas, points and the specification's sections: what a question is best answered by. */
import type { Idea } from "../../db/model/history.ts";
import type { Point } from "../../db/model/points.ts";
import type { Proposal } from "../../db/model/records.ts";
import type { Chapter } from "../../db/model/specification.ts";
import { describeFate } from "../archive/fates.ts";
import type { Archive } from "../archive/types.ts";
import { routes } from "../base/routes.ts";
import { contentTags, passageRuns, type Run, type SearchDocument } from "../query/document.ts";
import { Field } from "../query/fields.ts";
import { tagsFor } from "../query/filters.ts";
import { exampleDocument } from "./example-document.ts";
import { hasCode, proposalGroup, proposalTags, rstRuns } from "./proposal-documents.ts";

const SPECIFICATION_TAGS = tagsFor("source", "spec");

export function withoutBackticks(title: string): string {
  return title.replaceAll("`", "");
}

/** Its own name, and that of what it stands under, which it seldom repeats. */
function headings(title: string, subject: string): Run[] {
  return [
    [Field.title, title],
    [Field.subject, subject],
  ];
}

function isInvented(archive: Archive, { id }: Idea): boolean {
  const [first] = archive.ideaHistory(id).messageIds;
  return first !== undefined && archive.message(first)?.invented === true;
}

/** An idea is listed under its proposal, where it has one: on their own, ideas would crowd out the threads. */
function ideaDocument(archive: Archive, idea: Idea): SearchDocument {
  const proposal = idea.proposalId === null ? undefined : archive.proposal(idea.proposalId);
  const title = withoutBackticks(idea.title);
  const runs = rstRuns(idea.reason);
  return {
    type: "idea",
    id: idea.id,
    group: proposal
      ? proposalGroup(proposal)
      : { type: "idea", id: idea.id, title, label: "", invented: isInvented(archive, idea) },
    title: `${describeFate(archive, idea)}: ${title}`,
    author: null,
    date: proposal?.created ?? null,
    verdicts: [],
    runs: [...headings(title, proposal?.title ?? ""), ...runs],
    tags: [...(proposal ? proposalTags(proposal.id) : []), ...contentTags("idea", hasCode(runs), [])],
  };
}

/** Its text is only its best statement, so that one author can be credited with whatever is shown of it. */
function pointDocument(proposal: Proposal, { id, route, title, passages: [best] }: Point): SearchDocument {
  return {
    type: "point",
    id,
    group: proposalGroup(proposal),
    title: withoutBackticks(title),
    route,
    author: best?.author ?? null,
    date: best?.date ?? null,
    verdicts: [],
    runs: [...headings(withoutBackticks(title), proposal.title), ...(best ? passageRuns(best) : [])],
    tags: [...proposalTags(proposal.id), ...contentTags("point", false, [])],
  };
}

export function ideaAndPointDocuments(archive: Archive): SearchDocument[] {
  return [
    ...archive.ideas().map((idea) => ideaDocument(archive, idea)),
    ...archive
      .proposals()
      .flatMap((proposal) =>
        archive.proposalPoints(proposal.id).map((point) => pointDocument(proposal, point)),
      ),
  ];
}

/** A chapter's sections, each with its examples. */
export function chapterDocuments(archive: Archive, chapter: Chapter): SearchDocument[] {
  const group = { type: "chapter" as const, id: chapter.id, title: withoutBackticks(chapter.title) };
  const examples = archive.examples(chapter.id);
  const sections = archive.sections(chapter.id);
  return sections.flatMap(({ anchor, title, text, line }, at) => {
    const runs = rstRuns(text);
    const section: SearchDocument = {
      type: "section",
      id: `${chapter.id}-${at + 1}`,
      group: { ...group, label: "", invented: false },
      title: withoutBackticks(title),
      route: routes.chapter(chapter.name, anchor),
      author: null,
      date: null,
      verdicts: [],
      runs: [...headings(withoutBackticks(title), group.title), ...runs],
      tags: [...SPECIFICATION_TAGS, ...contentTags("section", hasCode(runs), [])],
    };
    const own = examples.filter(
      (example) => example.line >= line && example.line < (sections[at + 1]?.line ?? Infinity),
    );
    return [section, ...own.map((example) => exampleDocument(example, section, SPECIFICATION_TAGS))];
  });
}
