import type { z as Zod, ZodType } from "zod";
import { getIdea } from "../../../db/ideas.ts";
import type { Descent, LineageEdit, LineageEntry } from "../../../db/model/lineage.ts";
import { getProposal } from "../../../db/records.ts";
import type { Store } from "../../../db/store.ts";
import { sectionQuoter } from "../../history/lineage/evidence.ts";
import type { Complain } from "./edits.ts";
import type { FindTarget } from "./targets.ts";

export function lineageSchema(z: typeof Zod): ZodType<LineageEntry> {
  return z.strictObject({
    action: z.enum(["add", "remove"]),
    idea: z.string().trim().min(1).describe("The idea's id."),
    proposal: z
      .union([z.string().trim().min(1), z.int()])
      .describe("The later proposal's id, or its PEP's number."),
    relation: z.enum(["adopted", "proposed-again", "related"]).describe('By default, "related".').optional(),
    section: z
      .string()
      .trim()
      .min(1)
      .describe("The anchor of that proposal's section that shows it.")
      .optional(),
  });
}

/** A curator's lineage entries, matched to the store. Those that cannot be applied are reported. */
export function resolveLineage(
  store: Store,
  entries: LineageEntry[],
  find: FindTarget,
  complain: Complain,
): LineageEdit[] {
  return entries.flatMap(
    ({ action, idea, proposal: written, relation = "related", section }, index): LineageEdit[] => {
      const refuse = (problem: string): [] => {
        complain(["lineage", index], `${problem}. The entry is not applied; correct or delete it.`);
        return [];
      };
      const proposal = getProposal(store, find(String(written), "proposal")?.id ?? "");
      if (!find(idea, "idea")) return refuse(`the idea "${idea}" has changed or gone`);
      if (!proposal) return refuse(`the proposal "${written}" is not in the store`);
      if (getIdea(store, idea)?.proposalId === proposal.id)
        return refuse(`${proposal.id} is its own proposal, not a later one`);
      const ends = { ideaId: idea, proposalId: proposal.id };
      if (action === "remove") return [{ ...ends, descent: null }];
      const shown = section
        ? sectionQuoter(proposal.body)(section.replace(/^.*#/, ""))
        : { section: null, evidence: null };
      if (!shown) return refuse(`${proposal.id} has no section "${section}"`);
      const descent: Descent = { ...ends, relation, origin: "curated", ...shown };
      return [{ ...ends, descent }];
    },
  );
}
