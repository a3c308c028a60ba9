/**
 * How good the points of two held-out debates are. docs/history.md has the method and the figures. With `sample`,
 * prints what is to be labelled. Never tune on these debates; if you must, choose others, and list their objections
 * before you look at their points.
 */
import { readFileSync } from "node:fs";
import { digest } from "../../db/digest.ts";
import type { Passage } from "../../db/model/history.ts";
import type { Point } from "../../db/model/points.ts";
import { openMonths } from "./arguments/months.ts";

const MONTHS = ["2016-February", "2016-May"];
const THREADS = { "mail-s44m22vw7kbm2iaj": "PEP 515", "mail-h5m6wuyba4hropno": "PEP 519" };
const TOP = { forTitles: 10, forObjections: 12 };
/** Drawn from as many as a proposal's page shows of each point. */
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

const archive = await openMonths(MONTHS);
const isSample = process.argv[2] === "sample";
if (!isSample) {
  console.log(
    "| Debate | One question, which the title names | Real answers | Main objections | Unlabelled, counted wrong |",
  );
  console.log("| --- | --- | --- | --- | --- |");
}
for (const [debate, name] of Object.entries(THREADS)) {
  const points = archive.threadPoints(debate).slice(0, TOP.forObjections);
  if (isSample) printSample(points);
  else printScores(debate, name, points);
}
