import type { Idea, Passage } from "../../../db/model/history.ts";
import type { Archive } from "../../../src/archive/types.ts";
import { keywordPassages } from "./baseline.ts";
import { type IdeaLabel, isAt } from "./labels.ts";
import { ratio } from "./ratio.ts";

const TOP = 5;

/** Prints a table of how well Typelore and the baseline find the passages of the labelled ideas. */
export function scoreIdeas(title: string, archive: Archive, labels: IdeaLabel[]): void {
  const ideas = new Set(labels.map(({ idea }) => idea));
  console.log(
    `\n| ${ideas.size} ideas of ${title} | Top five about it | Pooled recall | Ideas with a passage | Discussed ideas with a right one | Unlabelled, counted wrong |`,
  );
  console.log("| --- | --- | --- | --- | --- | --- |");
  scoreMethod("Typelore", archive, labels, ({ id }) => archive.ideaHistory(id).passages);
  scoreMethod("Keywords", archive, labels, (idea) => keywordPassages(archive, idea).slice(0, TOP));
}

function scoreMethod(
  name: string,
  archive: Archive,
  labels: IdeaLabel[],
  find: (idea: Idea) => Passage[],
): void {
  const total = { shown: 0, right: 0, unlabelled: 0, found: 0, withAny: 0, withRight: 0 };
  for (const id of new Set(labels.map(({ idea }) => idea))) {
    const idea = archive.idea(id);
    const passages = idea ? find(idea) : [];
    const own = labels.filter((label) => label.idea === id);
    const top = passages.slice(0, TOP).map((passage) => own.find((each) => isAt(archive, each, passage)));
    const right = top.filter((label) => label?.isAbout).length;
    total.shown += top.length;
    total.right += right;
    total.unlabelled += top.filter((label) => !label).length;
    total.withAny += Number(top.length > 0);
    total.withRight += Number(right > 0);
    total.found += own.filter(
      (label) => label.isAbout && passages.some((each) => isAt(archive, label, each)),
    ).length;
  }
  const about = labels.filter(({ isAbout }) => isAbout);
  const cells = [
    name,
    `${ratio(total.right, total.shown)} (${total.right} of ${total.shown})`,
    ratio(total.found, about.length),
    total.withAny,
    `${total.withRight} of ${new Set(about.map(({ idea }) => idea)).size}`,
    total.unlabelled,
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
