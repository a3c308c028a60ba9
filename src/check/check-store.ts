import { getReport, listCurrentStamps, saveReport, saveResult } from "../../db/results.ts";
import { getSnippet } from "../../db/snippets.ts";
import { type Store, transact } from "../../db/store.ts";
import type { Report } from "../../db/model/results.ts";
import { inShortTransactions } from "../base/transactions.ts";
import type { Progress } from "../base/progress.ts";
import type { Release } from "./checkers/releases.ts";
import { type Choice, installedChoice, type Job, reportKey, resultStamp, rolesFor } from "./jobs.ts";
import type { RunOptions } from "./run/run-jobs.ts";
import { clearLeftovers } from "./scratch-folders.ts";
import { snippetDater } from "./snippet-dates.ts";

/** A snippet that hangs a checker costs a time limit at each try, so it is not tried on every run. */
const RETRY_FAILED_MS = 24 * 60 * 60 * 1000;

export interface CheckStoreOptions extends Partial<Omit<Choice, "asOf">>, RunOptions {}

/** Counts of results: one for each snippet and release. */
export interface CheckSummary {
  /** Made in this run by running a checker. */
  checked: number;
  /** Made in this run from a cached report. */
  cached: number;
}

/** Gives every stored snippet a current result from each checker. Safe to stop and run again. */
export async function checkStore(
  store: Store,
  options: CheckStoreOptions,
  progress: Progress,
): Promise<CheckSummary> {
  const installed = installedChoice();
  const { checkers = installed.checkers, history = installed.history } = options;
  const stamps = new Map<Release, string>();
  const stampOf = (release: Release) =>
    stamps.get(release) ?? (stamps.set(release, resultStamp(release)).get(release) as string);
  clearLeftovers();
  const jobs = listJobs(store, { checkers, history }, stampOf);
  if (jobs.length === 0) return { checked: 0, cached: 0 };

  const [{ runJobs }, { toResult }] = await Promise.all([import("./run/run-jobs.ts"), import("./result.ts")]);
  const save = (job: Job, report: Report, retryAt: string | null) =>
    saveResult(store, job.snippet, toResult(job, report), stampOf(job.release), retryAt);
  const uncached: Job[] = [];
  await inShortTransactions(store, jobs, progress, "Looking for cached reports", (job) => {
    const report = getReport(store, reportKey(job));
    if (report) save(job, report, null);
    else uncached.push(job);
  });
  await runJobs(uncached, options, progress, (answers) =>
    transact(store, () => {
      for (const { jobs, report, unable } of answers) {
        const retryAt = report.failure && new Date(Date.now() + (unable ? 0 : RETRY_FAILED_MS)).toISOString();
        if (!retryAt) saveReport(store, reportKey(jobs[0]), report);
        for (const job of jobs) save(job, report, retryAt);
      }
    }),
  );
  return { checked: uncached.length, cached: jobs.length - uncached.length };
}

function listJobs(store: Store, choice: Choice, stampOf: (release: Release) => string): Job[] {
  const dateOf = snippetDater(store);
  return listCurrentStamps(store, new Date().toISOString()).flatMap((row) => {
    const roles = rolesFor(choice, choice.history ? dateOf(row) : null).filter(
      ({ release, era }) => !row.stamps?.includes(`${era}:${stampOf(release)}`),
    );
    const snippet = roles.length > 0 && getSnippet(store, row.id);
    return snippet ? roles.map((role) => ({ ...role, snippet })) : [];
  });
}
