import { availableParallelism } from "node:os";
import { UserError } from "../../../db/errors.ts";
import { groupBy } from "../../../db/model/groups.ts";
import type { Report } from "../../../db/model/results.ts";
import type { Progress } from "../../base/progress.ts";
import type { Settings } from "../checkers/checker.ts";
import { checkerOf } from "../checkers/index.ts";
import type { Release } from "../checkers/releases.ts";
import { install } from "../install/install.ts";
import { type Job, reportKey, settingsKey } from "../jobs.ts";
import { releaseName } from "../names.ts";
import { applySettings } from "../settings.ts";
import { CheckerFault, failedReport } from "./batch.ts";
import { checkIsolating, inParts } from "./isolate.ts";
import { LIMITS, type Limits } from "./limits.ts";
import { needsOwnProject } from "./project.ts";

/** Each process can take over a gigabyte, so a big machine does not get one for every core. */
const WORKERS = Math.min(4, availableParallelism());
/** Their names must fit on a Windows command line. */
const LARGEST_BATCH = 1000;

export interface RunOptions {
  limits?: Limits;
  /** Told once of each release that cannot run here, and why. */
  onUnable?: (line: string, release: Release) => void;
}

export interface Answered {
  /** They share a release, a program and its settings. */
  jobs: [Job, ...Job[]];
  report: Report;
  /** The release could not run at all, so the report says nothing about the program. */
  unable: boolean;
}

interface Batch {
  settings: Settings;
  groups: Answered["jobs"][];
}

/** Runs each distinct program once for each release, and hands over the answers as each batch ends. */
export async function runJobs(
  jobs: Job[],
  { limits = LIMITS, onUnable }: RunOptions,
  progress: Progress,
  save: (answers: Answered[]) => void,
): Promise<void> {
  // The largest go first, so that none is left to run alone at the end.
  const queue = planBatches(jobs).sort((a, b) => b.groups.length - a.groups.length);
  const total = queue.reduce((sum, { groups }) => sum + groups.length, 0);
  const installations = new Map<Release, Promise<void>>();
  const unable = new Set<Release>();
  let done = 0;

  const answer = async ({ settings, groups }: Batch): Promise<Answered[]> => {
    const { release } = settings;
    try {
      if (!installations.has(release)) installations.set(release, install(release, progress));
      await installations.get(release);
      progress("Checking programs", done, total);
      const programs = groups.map(([job]) => job.snippet.program);
      const reports = await checkIsolating(settings, programs, limits);
      return groups.map((group, index) => ({ jobs: group, report: reports[index] as Report, unable: false }));
    } catch (error) {
      if (!(error instanceof UserError || error instanceof CheckerFault)) throw error;
      if (!unable.has(release))
        onUnable?.(`${releaseName(release)} cannot run here. ${error.message}`, release);
      unable.add(release);
      // Stored reasons are published, so the installer's words, which name local paths and hosts, stay out.
      const report = failedReport(`${releaseName(release)} could not run on the machine that checked this.`);
      return groups.map((group) => ({ jobs: group, report, unable: true }));
    }
  };

  const work = async () => {
    for (let batch = queue.shift(); batch; batch = queue.shift()) {
      save(await answer(batch));
      progress("Checking programs", (done += batch.groups.length), total);
    }
  };
  const workers = Array.from({ length: WORKERS }, () => work().finally(() => queue.splice(0)));
  for (const ended of await Promise.allSettled(workers)) {
    if (ended.status === "rejected") throw ended.reason;
  }
}

function planBatches(jobs: Job[]): Batch[] {
  const batches = new Map<string, Batch>();
  for (const [key, group] of groupBy(jobs, reportKey) as Map<string, Answered["jobs"]>) {
    const [{ release, snippet }] = group;
    const settings = applySettings(release, snippet.program);
    const batchKey = needsOwnProject(snippet.program) ? key : settingsKey(settings);
    const batch = batches.get(batchKey) ?? { settings, groups: [] };
    batches.set(batchKey, batch);
    batch.groups.push(group);
  }
  return [...batches.values()].flatMap(({ settings, groups }) =>
    inParts(groups, countBatches(settings.release, groups.length)).map((part) => ({
      settings,
      groups: part,
    })),
  );
}

/** As few as will keep the workers equally busy, and none under half full, since each must warm up anew. */
function countBatches(release: Release, programs: number): number {
  const fullBatches = programs / (checkerOf(release).largestBatch ?? LARGEST_BATCH);
  return Math.max(1, Math.min(Math.ceil(fullBatches / WORKERS) * WORKERS, Math.floor(fullBatches * 2)));
}
