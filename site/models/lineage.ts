import type { Descent } from "../../db/model/lineage.ts";
import type { Proposal } from "../../db/model/records.ts";
import type { Archive } from "../../src/archive/types.ts";
import {
  findProposal,
  type IdeaMention,
  mentionIdea,
  mentionProposal,
  type ProposalMention,
} from "./mentions.ts";
import { type Rule, type RuleLinks, ruleLinks, todaysRules } from "./specification-links.ts";

/** An idea's way from its own proposal through a later one to today's rule. */
export interface Line extends Pick<Descent, "relation" | "origin" | "feature" | "section" | "evidence"> {
  idea: IdeaMention;
  from: ProposalMention | null;
  to: ProposalMention;
  /** Empty unless it was adopted. */
  rules: Rule[];
}

export function toLines(archive: Archive, descents: Descent[]): Line[] {
  return descents.flatMap(({ ideaId, proposalId, ...descent }) => {
    const [idea, to] = [archive.idea(ideaId), archive.proposal(proposalId)];
    if (!idea || !to) return [];
    return {
      ...descent,
      idea: mentionIdea(idea),
      from: findProposal(archive, idea.proposalId),
      to: mentionProposal(to),
      rules: descent.relation === "adopted" ? todaysRules(archive, to) : [],
    };
  });
}

export interface ProposalLineage {
  rules: Rule[];
  earlier: Line[];
  /** For its text. */
  links: RuleLinks;
}

export function proposalLineage(archive: Archive, proposal: Proposal): ProposalLineage {
  return {
    rules: todaysRules(archive, proposal),
    earlier: toLines(archive, archive.earlier(proposal.id)),
    links: ruleLinks(archive, proposal.body, "proposal"),
  };
}
