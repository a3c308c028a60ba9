import { availableParallelism } from "node:os";
import { UserError } from "../../../db/errors.ts";
import type { Report, Result } from "../../../db/model/results.ts";
import type { Progress } from "../../base/progress.ts";
import { readReport } from "../../snippets/read-report.ts";
import type { Release } from "../checkers/checker.ts";
import { checkerOf } from "../checkers/index.ts";
import { install } from "../install/install.ts";
import type { Job } from "../jobs.ts";
import { releaseName } from "../names.ts";
import { CheckerFault, failedReport } from "./batch.ts";
import { checkIsolating, inParts } from "./isolate.ts";
import { LIMITS, type Limits } from "./limits.ts";

/** Each process can take over a gigabyte, so a big machine does not get one for every core. */
const WORKERS = Math.min(4, availableParallelism());
/** As many file names as fit on a Windows command line. */
const LARGEST_BATCH = 1000;

export interface RunOptions {
  limits?: Limits;
  /** Told once of each release that cannot run here, and why. */
  onUnable?: (line: string, release: Release) => void;
}

export interface Answered {
  /** They share a release and a program. */
  jobs: [Job, ...Job[]];
  report: Report;
  /** The release could not run at all, so the report says nothing about the program. */
  unable: boolean;
}

interface Batch {
  release: Release;
  groups: Answered["jobs"][];
}

export function toResult({ snippet, release, era }: Job, report: Report): Result {
  const { checker, version } = release;
  return {
    checker,
    version,
    settings: checkerOf(release).settings(release),
    era,
    ...readReport(snippet, report, checker),
  };
}

/** Runs each distinct program once for each release, and hands over the answers as each batch ends. */
export async function runJobs(
  jobs: Job[],
  { limits = LIMITS, onUnable }: RunOptions,
  progress: Progress,
  save: (answers: Answered[]) => void,
): Promise<void> {
  const queue = planBatches(jobs);
  const total = queue.reduce((sum, { groups }) => sum + groups.length, 0);
  const installations = new Map<Release, Promise<void>>();
  const unable = new Set<Release>();
  let done = 0;

  const answer = async ({ release, groups }: Batch): Promise<Answered[]> => {
    try {
      if (!installations.has(release)) installations.set(release, install(release, progress));
      await installations.get(release);
      progress("Checking programs", done, total);
      const sources = groups.map(([job]) => job.snippet.program.source);
      const reports = await checkIsolating(release, sources, limits);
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
  const releases = new Map<Release, Map<string, Answered["jobs"]>>();
  for (const job of jobs) {
    const programs = releases.get(job.release) ?? new Map<string, Answered["jobs"]>();
    releases.set(job.release, programs);
    const group = programs.get(job.snippet.program.source);
    if (group) group.push(job);
    else programs.set(job.snippet.program.source, [job]);
  }
  return [...releases].flatMap(([release, programs]) =>
    inParts([...programs.values()], countBatches(release, programs.size)).map((groups) => ({
      release,
      groups,
    })),
  );
}

/** As few as will keep the workers equally busy, and none under half full, since each must warm up anew. */
function countBatches(release: Release, programs: number): number {
  const fullBatches = programs / (checkerOf(release).largestBatch ?? LARGEST_BATCH);
  return Math.max(1, Math.min(Math.ceil(fullBatches / WORKERS) * WORKERS, Math.floor(fullBatches * 2)));
}
