import type { Idea } from "../../db/model/history.ts";
import { proposalName } from "../base/proposal-name.ts";
import { statesLimit } from "../history/lineage/limits.ts";
import type { Archive } from "./types.ts";

/**
 * What became of an idea, such as "Left out of PEP 589; adopted by PEP 655". Set before a title that states a limit,
 * that would say the opposite, so such an idea is "A limit of PEP 589; lifted by PEP 655" unless `asFeature` is set.
 */
export function describeFate(archive: Archive, idea: Idea, { asFeature = false } = {}): string {
  const nameOf = (id: string | null): string[] => {
    const proposal = archive.proposal(id ?? "");
    return proposal ? [proposalName(proposal)] : [];
  };
  const isLimit = !asFeature && statesLimit(idea);
  const [own] = nameOf(idea.proposalId);
  const start = {
    rejected: own ? `${isLimit ? "A limit of" : "Left out of"} ${own}` : "Not adopted",
    open: own ? `Open in ${own}` : "Open issue",
    "no-proposal": "In no proposal",
  }[idea.fate];
  const later = archive.later(idea.id);
  const strongest = later[0]?.relation ?? "related";
  if (strongest === "related") return start;
  const takers = later.flatMap(({ relation, proposalId }) =>
    relation === strongest ? nameOf(proposalId) : [],
  );
  const verbs = isLimit ? ["lifted by", "challenged by"] : ["adopted by", "proposed again by"];
  return `${start}; ${verbs[strongest === "adopted" ? 0 : 1]} ${takers.join(" and ")}`;
}
