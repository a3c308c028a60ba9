import type { Idea, Passage } from "../../../db/model/history.ts";
import type { Proposal } from "../../../db/model/records.ts";
import type { Archive } from "../../archive/types.ts";
import { count } from "../../base/plural.ts";
import { namesIdea } from "../../history/ideas/addresses-idea.ts";
import { citeMessage } from "../citable.ts";
import { type DraftItem, type DraftSection, todo } from "../draft.ts";
import { partText, tidyCode } from "../quotation.ts";
import { type Chooser, citeChoices, strongest } from "./choose.ts";
import { citeEntry } from "./entry.ts";
import type { IdeaMatter } from "./matters.ts";
import { laterItems } from "./lineage.ts";
import { pointItems } from "./points.ts";
import { titleCase } from "./title-case.ts";

const INSTRUCTIONS: Record<Idea["fate"], string> = {
  open: "Say what has still to be decided.",
  rejected: "Say why this is rejected.",
  "no-proposal": "No proposal took this up. Adopt it, reject it or leave it open.",
};

export function proposalOf(archive: Archive, idea: Idea): Proposal | undefined {
  return idea.proposalId === null ? undefined : archive.proposal(idea.proposalId);
}

export function isDiscussed({ point, passages, messageIds }: IdeaMatter): boolean {
  return point !== undefined || passages.length + messageIds.length > 0;
}

/** With no point, a passage is quoted only if a person tied it to the idea or its own words show the tie. */
function withoutPoint(chooser: Chooser, matter: IdeaMatter, exampleIds: string[]): DraftItem[] {
  const { idea, passages, messageIds } = matter;
  const proposal = proposalOf(chooser.archive, idea);
  const withCode = ({ quote, snippetId }: Passage): string =>
    `${quote} ${chooser.archive.example(snippetId ?? "")?.code ?? ""}`;
  const sure = passages.filter(
    (passage) => passage.confirmed || idea.line === null || namesIdea(idea, proposal, withCode(passage)),
  );
  const first = passages.length === 0 && chooser.archive.message(messageIds[0] ?? "");
  const items = [
    ...(first ? [citeMessage(first)] : []),
    ...(isDiscussed(matter) ? citeChoices(chooser, strongest(chooser, sure), exampleIds) : []),
  ];
  const doubtful = passages.length - sure.length;
  const remark = doubtful > 0 ? ` Its page has ${count(doubtful, "passage")} that may bear on it.` : "";
  return [
    todo(INSTRUCTIONS[idea.fate] + (isDiscussed(matter) ? remark : " No discussion of it was found.")),
    ...items,
  ];
}

/** An idea under its own heading: what people said, the example, and what its proposal made of it. */
export function ideaSection(chooser: Chooser, matter: IdeaMatter): DraftSection {
  const { archive, used } = chooser;
  const { idea, point } = matter;
  const proposal = proposalOf(archive, idea);
  const entry = proposal ? [citeEntry(idea, proposal)] : [];
  const quoted = new Set(entry.flatMap(({ quotation }) => quotation.map(partText)));
  const exampleIds = matter.exampleIds.filter(
    (id) => !quoted.has(tidyCode(archive.example(id)?.original ?? "")),
  );
  const items =
    point && !point.passages.some(({ id }) => used.has(id))
      ? pointItems(chooser, { ...point, proposalId: null }, INSTRUCTIONS[idea.fate], exampleIds)
      : withoutPoint(chooser, matter, exampleIds);
  const all = [...items, ...entry, ...laterItems(archive, idea)];
  const todos = all.flatMap((item) => (item.kind === "todo" ? [item.text] : []));
  const quotations = all.filter(({ kind }) => kind !== "todo");
  return { heading: titleCase(idea.title), level: 2, items: [todo(todos.join(" ")), ...quotations] };
}
