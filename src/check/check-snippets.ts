import type { Example, Result } from "../../db/model/results.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import { noProgress, type Progress } from "../base/progress.ts";
import { type Choice, type Job, rolesFor } from "./jobs.ts";
import { EMBEDDED_IDS } from "./names.ts";
import { toResult } from "./result.ts";
import { runJobs, type RunOptions } from "./run/run-jobs.ts";
import { clearLeftovers } from "./scratch-folders.ts";

export interface CheckSnippetsOptions extends Partial<Choice>, RunOptions {
  /** When a snippet was posted, for `history`. */
  dateOf?: (snippet: Snippet) => string | null;
  progress?: Progress;
}

/** Checks snippets with no store: with today's embedded checker alone, unless told otherwise. */
export async function checkSnippets(
  snippets: Snippet[],
  options: CheckSnippetsOptions = {},
): Promise<Example[]> {
  const { checkers = EMBEDDED_IDS, history = false, asOf, dateOf } = options;
  const jobs = snippets.map((snippet) =>
    rolesFor({ checkers, history, asOf }, dateOf?.(snippet) ?? null).map((role) => ({ ...role, snippet })),
  );
  clearLeftovers();
  const results = await checkJobs(jobs.flat(), options);
  return snippets.map((snippet, index) => ({ ...snippet, results: results.splice(0, jobs[index]?.length) }));
}

/** A result for each job, in order. */
export async function checkJobs(jobs: Job[], options: CheckSnippetsOptions): Promise<Result[]> {
  const results = new Map<Job, Result>();
  await runJobs(jobs, options, options.progress ?? noProgress, (answers) => {
    for (const { jobs, report } of answers) for (const job of jobs) results.set(job, toResult(job, report));
  });
  return jobs.map((job) => results.get(job) as Result);
}
