import type { Proposal } from "../../db/model/records.ts";
import type { Chapter } from "../../db/model/specification.ts";
import { routes } from "../base/routes.ts";
import { type CitedMessage, proposalSource, type Source } from "./citable.ts";
import { type Quotation, tidyLine } from "./quotation.ts";

export function citeProposalPart(proposal: Proposal, anchor: string, quotation: Quotation): CitedMessage {
  const source = proposalSource(proposal);
  return { kind: "message", source: { ...source, page: `${source.page}#${anchor}` }, quotation };
}

/** A chapter of the specification, or one of its sections. */
export function chapterSource(chapter: Chapter, section?: { anchor: string; title: string }): Source {
  const fragment = section ? `#${section.anchor}` : "";
  return {
    id: chapter.id + fragment,
    title: tidyLine(`Typing specification: ${(section ?? chapter).title.replaceAll("`", "")}`),
    pep: null,
    author: null,
    date: null,
    url: chapter.url + fragment,
    page: routes.chapter(chapter.name) + fragment,
    quoted: false,
    invented: false,
  };
}
