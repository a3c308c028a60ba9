/** How often stances and ideas' passages are right. docs/history.md has the method and the figures. */
import type { Stance } from "../../db/model/history.ts";
import type { Archive } from "../../src/archive/types.ts";
import { keywordStance } from "./arguments/baseline.ts";
import { IDEA_MONTHS, openMonths, STANCE_MONTHS } from "./arguments/months.ts";
import { isAt, readLabels, type StanceLabel, wordsAt } from "./arguments/labels.ts";
import { openMailedPeps } from "./arguments/mailed-peps.ts";
import { ratio } from "./arguments/ratio.ts";
import { scoreIdeas } from "./arguments/score-ideas.ts";

const isSide = (stance: Stance): boolean => stance === "for" || stance === "against";

function suggestedStance(archive: Archive, label: StanceLabel): Stance {
  const passage = archive.messagePassages(label.message).find((each) => isAt(archive, label, each));
  return passage && (passage.ideaId ?? passage.proposalId) === label.about ? passage.stance : "neutral";
}

function scoreStances(name: string, labels: StanceLabel[], suggest: (label: StanceLabel) => Stance): void {
  const weigh = (some: StanceLabel[]): number => some.reduce((sum, { weight }) => sum + weight, 0);
  const given = labels.filter((label) => isSide(suggest(label)));
  const right = given.filter((label) => suggest(label) === label.stance);
  const reversed = given.filter((label) => isSide(label.stance) && suggest(label) !== label.stance);
  const precision = `${ratio(weigh(right), weigh(given))} (${right.length} of ${given.length})`;
  const recall = ratio(weigh(right), weigh(labels.filter(({ stance }) => isSide(stance))));
  console.log(`| ${name} | ${precision} | ${recall} | ${reversed.length} |`);
}

const debates = await openMonths(STANCE_MONTHS);
const stances = readLabels<StanceLabel>("stances");
console.log(
  `| For and against, ${stances.length} passages | Precision | Recall | Given the opposite side |\n| --- | --- | --- | --- |`,
);
scoreStances("Typelore", stances, (label) => suggestedStance(debates, label));
scoreStances("Keywords", stances, (label) => keywordStance(wordsAt(debates, label)));

scoreIdeas("PEPs held out", await openMailedPeps("held-out"), readLabels("held-out-idea-passages"));
scoreIdeas("typing PEPs, tuned on", await openMonths(IDEA_MONTHS), readLabels("idea-passages"));
