import type { Report } from "../../../db/model/results.ts";
import type { Settings } from "../checkers/checker.ts";
import { checkBatch, CheckerFault, failedReport } from "./batch.ts";
import { LIMITS, type Limits } from "./limits.ts";
import { type ProgramText, whyUnfit } from "./project.ts";

/** A hang costs a whole time limit at each step, so a failed batch is cut into many parts, not two. */
const PARTS = 8;

export function inParts<Item>(items: Item[], parts: number): Item[][] {
  const edge = (part: number) => Math.floor((items.length * part) / parts);
  return Array.from({ length: parts }, (_, part) => items.slice(edge(part), edge(part + 1))).filter(
    (part) => part.length > 0,
  );
}

function orFault<Value>(run: Promise<Value>): Promise<Value | CheckerFault> {
  return run.catch((error: unknown) => (error instanceof CheckerFault ? error : Promise.reject(error)));
}

/** The author's options that a release does not take. Throws a `CheckerFault` if it runs with none either. */
async function findRefused(settings: Settings): Promise<string[]> {
  const tryWith = (options: string[]) => checkBatch({ ...settings, options }, [], LIMITS);
  const takes = async (options: string[]) => !((await orFault(tryWith(options))) instanceof CheckerFault);
  if (settings.options.length > 0 && (await takes(settings.options))) return [];
  await tryWith([]);
  const taken: string[] = [];
  for (const option of settings.options) if (await takes([...taken, option])) taken.push(option);
  return settings.options.filter((option) => !taken.includes(option));
}

/**
 * Checks programs together. One that hangs or crashes the checker is found and marked as failed, and the rest
 * get their reports. Throws a `CheckerFault` only if the release cannot check anything at all.
 */
export async function checkIsolating(
  settings: Settings,
  programs: ProgramText[],
  limits: Limits,
): Promise<Report[]> {
  let refused: string[] | undefined;
  const check = async (batch: ProgramText[]): Promise<Report[]> => {
    const options = settings.options.filter((option) => !refused?.includes(option));
    const unfit = batch.map(whyUnfit).find(Boolean);
    const answer = unfit
      ? new CheckerFault(unfit)
      : await orFault(checkBatch({ ...settings, options }, batch, limits));
    if (!(answer instanceof CheckerFault)) return answer;
    if (!refused && (refused = await findRefused(settings)).length > 0) return check(batch);
    if (batch.length === 1) return [failedReport(answer.message)];
    const reports: Report[] = [];
    for (const part of inParts(batch, PARTS)) reports.push(...(await check(part)));
    return reports;
  };
  const reports = await check(programs);
  return refused?.length ? reports.map((report) => ({ ...report, refused })) : reports;
}
