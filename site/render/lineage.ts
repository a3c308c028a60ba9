import type { Descent } from "../../db/model/lineage.ts";
import { routes } from "../../src/base/routes.ts";
import { statesLimit } from "../../src/history/lineage/limits.ts";
import type { Line } from "../models/lineage.ts";
import type { IdeaMention } from "../models/mentions.ts";

export const ORIGINS: Record<Descent["origin"], string> = {
  labelled: "Model-labelled",
  suggested: "A suggestion, from similar words",
  curated: "Confirmed by a curator",
};

/** What the later proposal did with the idea, up to its name. */
export function takenUpBy(
  { idea, relation }: Pick<Line, "idea" | "relation">,
  { asFeature = false } = {},
): string {
  if (relation === "related") return "perhaps related to";
  const isLimit = !asFeature && statesLimit(idea);
  if (relation === "adopted") return isLimit ? "lifted by" : "adopted by";
  return isLimit ? "challenged by" : "proposed again by";
}

/** A title that states a limit is its proposal's sentence, true at the time. */
export function ideaTitle(idea: IdeaMention): string {
  return statesLimit(idea) ? `“${idea.title}”` : idea.title;
}

export function sectionRoute({ to, section }: Line): string {
  return routes.proposal(to.id) + (section ? `#${section.anchor}` : "");
}

export function commitAnchor(commit: string): string {
  return `site-commit-${commit.slice(0, 12)}`;
}
