/** `npm run bench [-- --no-peers --no-large --runs N]`: Typelore and its peers on the same mail, in one run. */
import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { corpusPath, removeScratchFolders, scratchFolder } from "../../test/support/paths.ts";
import { GNU_TIME, type Measure, median, medianOf } from "./measure.ts";
import { barePyright, hyperKittyImport, mailparserAlone, mhonarcPages, notmuchNew } from "./peers.ts";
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
const targets: string[] = [];

function report<Measured extends Measure | undefined>(work: string, measured: Measured): Measured {
  if (measured)
    console.log(`| ${work} | ${measured.seconds.toFixed(2)} s | ${Math.round(measured.megabytes)} MB |`);
  return measured;
}

function reportStages(label: string, rounds: Stages[]): Stages {
  const stage = (name: keyof Stages): Measure =>
    report(`${label}: ${name}`, median(rounds.map((round) => round[name])));
  return { ingest: stage("ingest"), check: stage("check"), build: stage("build"), all: stage("all") };
}

function judge(measure: string, value: number, limit: number): void {
  targets.push(
    `| ${measure} | ${value.toFixed(3)} | ${limit.toFixed(2)} | ${value <= limit ? "met" : "MISSED"} |`,
  );
}

function compare(measure: string, ours: Measure, theirs: Measure | undefined, limit: number): void {
  if (theirs) judge(measure, ours.seconds / theirs.seconds, limit);
}

async function usualSize(months: string[]): Promise<{ folder: string; fresh: Stages }> {
  const rounds: Record<"fresh" | "same" | "oneMore", Stages>[] = [];
  let folder = "";
  while (rounds.length < runs) {
    folder = scratchFolder();
    const fresh = await runPipeline(folder, months);
    const same = await runPipeline(folder, months);
    rounds.push({
      fresh,
      same,
      oneMore: await runPipeline(folder, [...months, newReply(folder, "one-more")]),
    });
  }
  const fresh = reportStages(
    "2018, from nothing",
    rounds.map((round) => round.fresh),
  );
  const same = reportStages(
    "2018, nothing new",
    rounds.map((round) => round.same),
  );
  const oneMore = reportStages(
    "2018, one new mail",
    rounds.map((round) => round.oneMore),
  );
  compare("nothing new / from nothing", same.all, fresh.all, 0.1);
  compare("one new mail / from nothing", oneMore.all, fresh.all, 0.1);
  return { folder, fresh };
}

async function peers(months: string[], folder: string, ours: Stages): Promise<void> {
  const mailparser = report("mailparser alone", await medianOf(runs, () => mailparserAlone(months)));
  compare("ingest / mailparser alone", ours.ingest, mailparser, 3);
  const pyright = report(
    "bare Pyright",
    await medianOf(runs, () => barePyright(join(folder, "typelore.db"))),
  );
  compare("check / bare Pyright", ours.check, pyright, 1.3);
  if (flags["no-peers"]) return;
  compare("ingest / notmuch new", ours.ingest, report("notmuch new", await notmuchNew(months)), 1 / 3);
  report("MHonArc", await mhonarcPages(months));
  compare(
    "all three / HyperKitty's import",
    ours.all,
    report("HyperKitty's import", await hyperKittyImport(months)),
    1,
  );
}

async function tenTimes(months: string[], usualSecondsEach: number): Promise<void> {
  const folder = scratchFolder();
  const { all } = reportStages("all months, from nothing", [await runPipeline(folder, months)]);
  const searches: Measure[] = [];
  for (const query of QUERIES) {
    searches.push(
      report(`all months: search ${query}`, await medianOf(runs, () => typelore(folder, "search", query))),
    );
  }
  const size = sizes(folder);
  judge("time a message, all months / 2018", all.seconds / size.messages / usualSecondsEach, 1.2);
  judge("largest process, all months, in GB", all.megabytes / 1024, 1.5);
  judge("slowest search, all months, in seconds", Math.max(...searches.map(({ seconds }) => seconds)), 0.5);
  const each = (amount: number): number => Math.round((amount / size.messages) * 10_000);
  targets.push(
    `\nFor each 10,000 of ${size.messages} messages: a store of ${each(size.storeBytes / MEGABYTE)} MB, and a site of ` +
      `${each(size.siteBytes / MEGABYTE)} MB in ${each(size.siteFiles)} files. The browser's checker and Python add ` +
      `${Math.round(size.runtimeBytes / MEGABYTE)} MB, once.`,
  );
}

for (const [needed, advice] of [
  [corpusPath("python-dev"), "Set TYPELORE_CORPUS to a folder with python-dev's months in python-dev/."],
  [GNU_TIME, "On Debian: apt-get install time"],
] as const) {
  if (existsSync(needed)) continue;
  console.error(`The benchmark needs ${needed}. ${advice}`);
  process.exit(1);
}
const allMonths = readdirSync(corpusPath("python-dev")).map((name) => corpusPath("python-dev", name));
const usualMonths = allMonths.filter((path) => /2018-\w+\.txt\.gz$/.test(path));
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n\n| work | time | peak memory |\n|---|---|---|`,
);
try {
  const { folder, fresh } = await usualSize(usualMonths);
  await peers(usualMonths, folder, fresh);
  if (!flags["no-large"]) await tenTimes(allMonths, fresh.all.seconds / sizes(folder).messages);
  console.log(`\n| measure | value | at most | |\n|---|---|---|---|\n${targets.join("\n")}`);
} finally {
  removeScratchFolders();
}
