/** `npm run bench [-- --no-peers --no-large --runs N]`: Typelore and its peers on the same mail, in one run. */
import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { corpusPath, removeScratchFolders, scratchFolder } from "../../test/support/paths.ts";
import { checkerRows } from "../checkers.ts";
import { GNU_TIME, type Measure, median, medianOf } from "./measure.ts";
import { mhonarcPages, notmuchNew } from "./peers.ts";
import { newReply, runPipeline, sizes, type Stages, typelore } from "./pipeline.ts";

const QUERIES = ["TypedDict", "postponed evaluation of annotations", '"type hints" author:guido', "python"];
const MEGABYTE = 1024 * 1024;

const { values: flags } = parseArgs({
  options: {
    "no-peers": { type: "boolean" },
    "no-large": { type: "boolean" },
    runs: { type: "string", default: "3" },
  },
});
const runs = Number(flags.runs);
const figures: string[] = [];

function report(work: string, measures: (Measure | undefined)[]): Measure | undefined {
  const taken = measures.filter((measure) => measure !== undefined);
  const middle = taken.length > 0 ? median(taken) : undefined;
  if (middle)
    console.log(`| ${work} | ${middle.seconds.toFixed(2)} s | ${Math.round(middle.megabytes)} MB |`);
  return middle;
}

function reportStages(label: string, rounds: Stages[]): Partial<Stages> {
  const stage = (name: keyof Stages): Measure | undefined =>
    report(
      `${label}: ${name}`,
      rounds.map((round) => round[name]),
    );
  return { ingest: stage("ingest"), check: stage("check"), build: stage("build"), all: stage("all") };
}

function judge(measure: string, value: number, limit?: number): void {
  const verdict = limit === undefined ? "" : value <= limit ? "met" : "MISSED";
  figures.push(`| ${measure} | ${value.toFixed(3)} | ${limit ?? ""} | ${verdict} |`);
}

function compare(
  measure: string,
  ours: Measure | undefined,
  theirs: Measure | undefined,
  limit?: number,
): void {
  if (ours && theirs) judge(measure, ours.seconds / theirs.seconds, limit);
}

function judgeSizes(label: string, folder: string, limit?: number): void {
  const { messages, siteBytes, storeBytes } = sizes(folder);
  const each = (bytes: number): number => (bytes / MEGABYTE / messages) * 10_000;
  judge(`site for each 10,000 messages of ${label}, without runtime/, in MB`, each(siteBytes), limit);
  judge(`store for each 10,000 messages of ${label}, in MB`, each(storeBytes));
}

/** Typelore and its peers take turns, so that a busy spell slows them all. */
async function runRound(months: string[]) {
  const folder = scratchFolder();
  const fresh = await runPipeline(folder, months);
  const mhonarc = flags["no-peers"] ? undefined : await mhonarcPages(months);
  const notmuch = flags["no-peers"] ? undefined : await notmuchNew(months);
  const same = await runPipeline(folder, months);
  const oneMore = await runPipeline(folder, [...months, newReply(folder, "one-more")]);
  return { folder, fresh, same, oneMore, mhonarc, notmuch };
}

async function usualSize(months: string[]): Promise<void> {
  const rounds: Awaited<ReturnType<typeof runRound>>[] = [];
  while (rounds.length < runs) rounds.push(await runRound(months));
  const each = <Key extends keyof (typeof rounds)[number]>(key: Key) => rounds.map((round) => round[key]);
  const fresh = reportStages("2018, from nothing", each("fresh"));
  const same = reportStages("2018, nothing new", each("same"));
  const oneMore = reportStages("2018, one new mail", each("oneMore"));
  compare("ingest, check and build / notmuch new", fresh.all, report("notmuch new", each("notmuch")), 1);
  compare("build / MHonArc", fresh.build, report("MHonArc", each("mhonarc")), 1);
  compare("nothing new / from nothing", same.all, fresh.all, 0.06);
  compare("one new mail / from nothing", oneMore.all, fresh.all);
  judgeSizes("2018", each("folder")[0] ?? "", 100);
}

async function checkers(months: string[]): Promise<void> {
  for (const { work, ours, bare, limit } of await checkerRows(months, runs)) {
    const [ourName = "", bareName = ""] = work.split(" / ");
    compare(work, report(ourName, [ours]), report(bareName, [bare]), limit);
  }
}

async function allMonths(months: string[]): Promise<void> {
  const folder = scratchFolder();
  const { all } = reportStages("all months, from nothing", [await runPipeline(folder, months)]);
  for (const query of QUERIES) {
    report(`all months: search ${query}`, [await medianOf(runs, () => typelore(folder, "search", query))]);
  }
  judge("largest process, all months, in GB", (all?.megabytes ?? NaN) / 1024, 1);
  judgeSizes(`all ${sizes(folder).messages}`, folder);
}

for (const [needed, advice] of [
  [corpusPath("python-dev"), "Set TYPELORE_CORPUS to a folder with python-dev's months in python-dev/."],
  [GNU_TIME, "On Debian: apt-get install time"],
] as const) {
  if (existsSync(needed)) continue;
  console.error(`The benchmark needs ${needed}. ${advice}`);
  process.exit(1);
}
const months = readdirSync(corpusPath("python-dev")).map((name) => corpusPath("python-dev", name));
const usualMonths = months.filter((path) => /2018-\w+\.txt\.gz$/.test(path));
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n\n| work | time | peak memory |\n|---|---|---|`,
);
try {
  await usualSize(usualMonths);
  if (!flags["no-peers"]) await checkers(usualMonths);
  if (!flags["no-large"]) await allMonths(months);
  console.log(`\n| measure | value | at most | |\n|---|---|---|---|\n${figures.join("\n")}`);
} finally {
  removeScratchFolders();
}
