import type { Idea } from "../../../db/model/history.ts";
import type { Proposal } from "../../../db/model/records.ts";
import type { Archive } from "../../archive/types.ts";
import { parseRst } from "../../parse/rst/parse.ts";
import { citeMessage, type CitedMessage, proposalSource } from "../citable.ts";
import { type DraftSection, todo } from "../draft.ts";
import { partText, type Quotation, type QuotationPart, tidyCode } from "../quotation.ts";
import { quoteTree } from "../quote-tree.ts";
import { CODE_COLUMNS, fitsWidth } from "../render/example.ts";
import { INDENT } from "../render/nodes.ts";
import { chooseItems, type Chooser } from "./choose.ts";
import type { IdeaMatter } from "./evidence.ts";
import { titleCase } from "./title-case.ts";

const ENOUGH_CHARACTERS = 300;
const LONGEST_CODE = 12;

export function proposalOf(archive: Archive, idea: Idea): Proposal | undefined {
  return idea.proposalId === null ? undefined : archive.proposal(idea.proposalId);
}

function leadsOn(part: QuotationPart | undefined): boolean {
  return part?.kind === "words" && partText(part).endsWith(":");
}

function isShown(part: QuotationPart): boolean {
  if (part.kind !== "code") return true;
  return part.text.split("\n").length <= LONGEST_CODE && fitsWidth(part.text, CODE_COLUMNS - INDENT.length);
}

/** The opening of the proposal's own entry: one unbroken run, which ends on a whole thought where it can. */
function citeEntry(idea: Idea, proposal: Proposal): CitedMessage {
  const quotation: Quotation = [];
  let length = 0;
  for (const part of quoteTree(parseRst(idea.reason))) {
    if (!isShown(part) || (length >= ENOUGH_CHARACTERS && !leadsOn(quotation.at(-1)))) break;
    quotation.push(part);
    if (part.kind === "words") length += partText(part).length;
  }
  while (quotation.length > 1 && leadsOn(quotation.at(-1))) quotation.pop();
  return { kind: "message", source: proposalSource(proposal), quotation };
}

const INSTRUCTIONS: Record<Idea["fate"], string> = {
  open: "Say what has still to be decided.",
  rejected: "Say why this is rejected.",
  "no-proposal": "No proposal took this up. Adopt it, reject it or leave it open.",
};

export function isDiscussed({ passages, messageIds }: IdeaMatter): boolean {
  return passages.length + messageIds.length > 0;
}

/** An idea under its own heading: what people said, the example, and what its proposal made of it. */
export function ideaSection(chooser: Chooser, matter: IdeaMatter): DraftSection {
  const { archive } = chooser;
  const proposal = proposalOf(archive, matter.idea);
  const first = matter.passages.length === 0 && archive.message(matter.messageIds[0] ?? "");
  const entry = proposal ? [citeEntry(matter.idea, proposal)] : [];
  const quoted = new Set(entry.flatMap(({ quotation }) => quotation.map(partText)));
  const exampleIds = matter.exampleIds.filter(
    (id) => !quoted.has(tidyCode(archive.example(id)?.original ?? "")),
  );
  const items = [
    todo(INSTRUCTIONS[matter.idea.fate] + (isDiscussed(matter) ? "" : " No discussion of it was found.")),
    ...(first ? [citeMessage(first)] : []),
    ...(isDiscussed(matter) ? chooseItems(chooser, { ...matter, exampleIds }) : []),
    ...entry,
  ];
  return { heading: titleCase(matter.idea.title), level: 2, items };
}
