import type { Nodes } from "mdast";
import type { Idea } from "../../../db/model/history.ts";
import type { Proposal } from "../../../db/model/records.ts";
import { findIdeaEntries } from "../../history/ideas/entries.ts";
import { leaves } from "../../history/ideas/profile.ts";
import { parseRst } from "../../parse/rst/parse.ts";
import { type CitedMessage, proposalSource } from "../citable.ts";
import { partText, type Quotation, type QuotationPart } from "../quotation.ts";
import { quoteTree } from "../quote-tree.ts";
import { CODE_COLUMNS, fitsWidth } from "../render/example.ts";
import { INDENT } from "../render/nodes.ts";

const ENOUGH_CHARACTERS = 300;
const LONGEST_CODE = 12;

const entries = new WeakMap<Proposal, Map<string, Quotation>>();

/** An entry is read within its whole proposal, since the targets of its links and footnotes stand elsewhere. */
function readEntries(proposal: Proposal): Map<string, Quotation> {
  const tree = parseRst(proposal.body);
  const notes = leaves([tree], "footnoteDefinition");
  const links = {
    page: proposalSource(proposal).url,
    ofFootnote: (label: string) =>
      leaves(
        notes.filter(({ identifier }) => identifier === label),
        "link",
      )[0]?.url,
  };
  const quote = (nodes: Nodes[]): Quotation =>
    nodes.flatMap((node) => (node.type === "footnoteDefinition" ? [] : quoteTree(node, links)));
  return new Map(findIdeaEntries(proposal, tree).map(({ idea, nodes }) => [idea.id, quote(nodes)]));
}

function leadsOn(part: QuotationPart | undefined): boolean {
  return part?.kind === "words" && partText(part).endsWith(":");
}

function isShown(part: QuotationPart): boolean {
  if (part.kind !== "code") return true;
  return part.text.split("\n").length <= LONGEST_CODE && fitsWidth(part.text, CODE_COLUMNS - INDENT.length);
}

/** The opening of the proposal's own entry: one unbroken run, which ends on a whole thought where it can. */
export function citeEntry(idea: Idea, proposal: Proposal): CitedMessage {
  if (!entries.has(proposal)) entries.set(proposal, readEntries(proposal));
  const quotation: Quotation = [];
  let length = 0;
  for (const part of entries.get(proposal)?.get(idea.id) ?? []) {
    if (!isShown(part) || (length >= ENOUGH_CHARACTERS && !leadsOn(quotation.at(-1)))) break;
    quotation.push(part);
    if (part.kind === "words") length += partText(part).length;
  }
  while (quotation.length > 1 && leadsOn(quotation.at(-1))) quotation.pop();
  return { kind: "message", source: proposalSource(proposal), quotation };
}
