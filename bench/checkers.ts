/** Typelore's checking beside the checkers run bare. docs/performance.md has the method. */
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { listCurrentStamps } from "../db/results.ts";
import { getSnippet } from "../db/snippets.ts";
import { openStore } from "../db/store.ts";
import { type CheckerId, CHECKERS, currentRelease } from "../src/check/checkers/index.ts";
import { installationOf } from "../src/check/install/locations.ts";
import { CHECKER_IDS } from "../src/check/names.ts";
import { CHECKERS_CACHE, settingsOf } from "../test/check/fixtures.ts";
import { BIN } from "../test/support/cli.ts";
import { scratchFolder } from "../test/support/paths.ts";
import { type Measure, measure, median, total } from "./speed/measure.ts";

export interface CheckerRow {
  work: string;
  ours: Measure;
  bare: Measure;
  /** The most that `ours` may be of `bare`, if there is a target. */
  limit?: number;
}

const CODE = `from typing import TypedDict

class Box(TypedDict):
    size: int

box: Box = {"size": "big"}  # error
`;

const typelore = (folder: string, ...args: string[]) => measure(folder, [process.execPath, BIN, ...args]);

/** mypy stops at the first program that it cannot compile, so bare it gets only the others, found before the clock starts. */
function compilable(folder: string, files: string[]): string[] {
  const settings = settingsOf("mypy");
  const [python, ...args] = CHECKERS.mypy.command(installationOf(settings.release), settings, files);
  const { stdout } = spawnSync(python, args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
  const runs = JSON.parse(stdout) as { file: string; code: number }[];
  return files.filter((file) => !runs.some((run) => run.file === file && run.code === 2));
}

function layOut(checker: CheckerId, sources: string[]): { folder: string; files: string[] } {
  const folder = scratchFolder();
  const programs = sources.map((source, index): [string, string] => [`program_${index}.py`, source]);
  for (const [name, text] of [
    ...programs,
    ...Object.entries(CHECKERS[checker].config(settingsOf(checker))),
  ]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return { folder, files: programs.map(([name]) => name) };
}

/** A checker's own command line, with Typelore's configuration and no cache. */
function bareRun(checker: CheckerId, sources: string[]): () => Promise<Measure> {
  const { folder: home, program } = installationOf(currentRelease(checker));
  const trial = layOut(checker, sources);
  const command = CHECKERS[checker].embedded
    ? [process.execPath, join(home, "index.js")]
    : checker === "mypy"
      ? [program("python"), "-m", "mypy", "--no-site-packages", ...compilable(trial.folder, trial.files)]
      : [program(checker), "check"];
  return () =>
    measure(layOut(checker, sources).folder, command, { env: { PATH: "/nonexistent" }, accepted: [0, 1] });
}

/** The two take turns, so that a busy spell slows both. */
async function sideBySide(
  runs: number,
  ours: () => Promise<Measure>,
  bare: () => Promise<Measure>,
): Promise<Pick<CheckerRow, "ours" | "bare">> {
  const pairs: [Measure, Measure][] = [];
  while (pairs.length < runs) pairs.push([await ours(), await bare()]);
  return { ours: median(pairs.map(([own]) => own)), bare: median(pairs.map(([, theirs]) => theirs)) };
}

async function allCheckers(months: string[], runs: number): Promise<CheckerRow> {
  const folder = scratchFolder();
  await typelore(folder, "checkers", "install");
  await typelore(folder, "ingest", ...months);
  const store = openStore(join(folder, "typelore.db"));
  const sources = new Set(
    listCurrentStamps(store, "").flatMap(({ id }) => getSnippet(store, id)?.program.source ?? []),
  );
  store.close();
  const bareRuns = CHECKER_IDS.map((checker) => bareRun(checker, [...sources]));
  const ours = () => {
    const copy = scratchFolder();
    copyFileSync(join(folder, "typelore.db"), join(copy, "typelore.db"));
    return typelore(copy, "check");
  };
  const bare = async () => {
    const measures: Measure[] = [];
    for (const run of bareRuns) measures.push(await run());
    return total(measures);
  };
  return {
    work: "all four checkers / the same run bare",
    limit: 0.75,
    ...(await sideBySide(runs, ours, bare)),
  };
}

async function onePost(runs: number): Promise<CheckerRow> {
  const folder = scratchFolder();
  writeFileSync(join(folder, "post.md"), `Is this right?\n\n\`\`\`python\n${CODE}\`\`\`\n`);
  const ours = () => typelore(folder, "check", "post.md", "--checker", "pyright");
  return {
    work: "check FILE on one post / bare Pyright",
    ...(await sideBySide(3 * runs, ours, bareRun("pyright", [CODE]))),
  };
}

/** Installs the optional checkers in the tests' cache, where history is off, and makes that this process's. */
export async function checkerRows(months: string[], runs: number): Promise<CheckerRow[]> {
  process.env.TYPELORE_CACHE = CHECKERS_CACHE;
  return [await allCheckers(months, runs), await onePost(runs)];
}
