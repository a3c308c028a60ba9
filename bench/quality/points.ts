/**
 * How good the points of four debates are. docs/history.md has the method and the figures. With `sample`,
 * prints what is to be labelled. Never tune on those held out; if you must, choose others, and list their objections
 * before you look at their points.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../db/digest.ts";
import type { Passage } from "../../db/model/history.ts";
import type { Point } from "../../db/model/points.ts";
import { CORPUS, IDEA_MONTHS, openMonths } from "./arguments/months.ts";

const DEBATES = {
  "mail-jwg5jdbumvjdlzx3": "PEP 492's second draft, held out",
  "mail-dwiq4eufu5goc4em": "Showing DeprecationWarning, held out",
  "pep-0484": "PEP 484, tuned on",
  "discuss-python-org-104906": "Rust for CPython, tuned on",
};
const TOP = { forTitles: 10, forObjections: 12 };
/** Drawn from the three that a proposal's page shows for each of its top points. */
const EXCHANGES = { ofEachPoint: 3, ofEachDebate: 20 };

function readRows(name: string): string[][] {
  return readFileSync(new URL(`labels/${name}.tsv`, import.meta.url), "utf8")
    .split("\n")
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => line.split("\t"));
}

/** A label is of a title over some passages, so it lapses if either changes. */
function keyOf({ title, passages }: Point): string {
  return digest(title, ...passages.map(({ id }) => id).sort());
}

function drawExchanges(points: Point[]): [Passage, Passage][] {
  return points
    .flatMap(({ exchanges }) => exchanges.slice(0, EXCHANGES.ofEachPoint))
    .map(({ passage, replies }): [Passage, Passage] => [passage, replies[0] as Passage])
    .sort(([, a], [, b]) => digest("draw", a.id).localeCompare(digest("draw", b.id)))
    .slice(0, EXCHANGES.ofEachDebate);
}

function printSample(points: Point[]): void {
  const words = ({ quote }: Passage): string => quote.replace(/\s+/g, " ");
  for (const point of points) {
    console.log(`\n${keyOf(point)} ${point.title}`);
    for (const passage of point.passages) console.log(`  - ${words(passage)}`);
  }
  for (const [passage, reply] of drawExchanges(points))
    console.log(`\n${passage.id} ${reply.id}\n  > ${words(passage)}\n  ${words(reply)}`);
}

function printScores(debate: string, name: string, points: Point[]): void {
  const [ofPoints, ofExchanges] = [readRows("points"), readRows("exchanges")];
  const labels = points.map((point) => ofPoints.find(([key]) => key === keyOf(point)));
  const answers = drawExchanges(points).map(([passage, reply]) =>
    ofExchanges.find((row) => row[0] === passage.id && row[1] === reply.id),
  );
  const objections = readRows("objections").filter((row) => row[0] === debate);
  const covered = new Set(labels.flatMap((label) => label?.[2]?.split(" ") ?? []));
  const cells = [
    name,
    `${labels.slice(0, TOP.forTitles).filter((label) => label?.[1] === "yes").length} of ${TOP.forTitles}`,
    `${answers.filter((label) => label?.[2] === "yes").length} of ${answers.length}`,
    `${objections.filter((_, index) => covered.has(String(index + 1))).length} of ${objections.length}`,
    [...labels, ...answers].filter((label) => !label).length,
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

const archive = await openMonths(
  [...IDEA_MONTHS, "2017-November"],
  [join(CORPUS, "discourse", "topic-104906.json")],
);
const isSample = process.argv[2] === "sample";
if (!isSample) {
  console.log(
    "| Debate | One question, which the title names | Real answers | Main objections | Unlabelled, counted wrong |",
  );
  console.log("| --- | --- | --- | --- | --- |");
}
for (const [debate, name] of Object.entries(DEBATES)) {
  const all = archive.proposal(debate) ? archive.proposalPoints(debate) : archive.threadPoints(debate);
  const points = all.slice(0, TOP.forObjections);
  if (isSample) printSample(points);
  else printScores(debate, name, points);
}
