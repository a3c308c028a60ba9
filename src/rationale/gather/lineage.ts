import type { Idea } from "../../../db/model/history.ts";
import { describeFate } from "../../archive/fates.ts";
import type { Archive } from "../../archive/types.ts";
import { parseRst } from "../../parse/rst/parse.ts";
import { citeProposalPart } from "../cite-section.ts";
import { type DraftItem, todo } from "../draft.ts";
import { quoteTree } from "../quote-tree.ts";

/** For an idea that a later proposal took up: a note to the author, and that proposal's words. Otherwise nothing. */
export function laterItems(archive: Archive, idea: Idea): DraftItem[] {
  const [descent] = archive.later(idea.id);
  const proposal = archive.proposal(descent?.proposalId ?? "");
  if (!descent || !proposal || descent.relation === "related") return [];
  const basis = descent.origin === "labelled" ? " (model-labelled)" : "";
  const note = todo(`${describeFate(archive, idea)}${basis}. Say so, or leave this out.`);
  if (!descent.section || !descent.evidence) return [note];
  return [note, citeProposalPart(proposal, descent.section.anchor, quoteTree(parseRst(descent.evidence)))];
}
