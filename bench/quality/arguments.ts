/** How often stances and ideas' passages are right. docs/history.md has the method and the figures. */
import type { Idea, Passage, Stance } from "../../db/types/history.ts";
import type { Archive } from "../../src/archive/types.ts";
import { keywordPassages, keywordStance } from "./arguments/baseline.ts";
import { IDEA_MONTHS, openMonths, STANCE_MONTHS } from "./arguments/months.ts";
import { type IdeaLabel, isAt, readLabels, type StanceLabel, wordsAt } from "./arguments/labels.ts";

const TOP = 5;

const ratio = (part: number, whole: number): string => (whole === 0 ? "none" : (part / whole).toFixed(2));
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

function scoreIdeas(
  archive: Archive,
  name: string,
  labels: IdeaLabel[],
  find: (idea: Idea) => Passage[],
): void {
  const total = { shown: 0, right: 0, unlabelled: 0, found: 0 };
  for (const id of new Set(labels.map(({ idea }) => idea))) {
    const idea = archive.idea(id);
    const passages = idea ? find(idea) : [];
    const own = labels.filter((label) => label.idea === id);
    for (const passage of passages.slice(0, TOP)) {
      const label = own.find((each) => isAt(archive, each, passage));
      total.shown++;
      if (!label) total.unlabelled++;
      else if (label.isAbout) total.right++;
    }
    total.found += own.filter(
      (label) => label.isAbout && passages.some((each) => isAt(archive, label, each)),
    ).length;
  }
  const recall = ratio(total.found, labels.filter(({ isAbout }) => isAbout).length);
  console.log(
    `| ${name} | ${ratio(total.right, total.shown)} (${total.right} of ${total.shown}) | ${recall} | ${total.unlabelled} |`,
  );
}

const debates = await openMonths(STANCE_MONTHS);
const stances = readLabels<StanceLabel>("stances");
console.log(
  `| For and against, ${stances.length} passages | Precision | Recall | Given the opposite side |\n| --- | --- | --- | --- |`,
);
scoreStances("Typelore", stances, (label) => suggestedStance(debates, label));
scoreStances("Keywords", stances, (label) => keywordStance(wordsAt(debates, label)));

const typing = await openMonths(IDEA_MONTHS);
const ideas = readLabels<IdeaLabel>("idea-passages");
const ideaCount = new Set(ideas.map(({ idea }) => idea)).size;
console.log(
  `\n| ${ideaCount} ideas | Top five about it | Pooled recall | Unlabelled, counted wrong |\n| --- | --- | --- | --- |`,
);
scoreIdeas(typing, "Typelore", ideas, ({ id }) => typing.ideaHistory(id).passages);
scoreIdeas(typing, "Keywords", ideas, (idea) => keywordPassages(typing, idea).slice(0, TOP));
