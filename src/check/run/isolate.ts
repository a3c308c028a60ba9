import type { Report } from "../../../db/model/results.ts";
import type { Release } from "../checkers/checker.ts";
import { checkBatch, CheckerFault, failedReport } from "./batch.ts";
import { LIMITS, type Limits } from "./limits.ts";

/** A hang costs a whole time limit at each step, so a failed batch is cut into many parts, not two. */
const PARTS = 8;

export function inParts<Item>(items: Item[], parts: number): Item[][] {
  const edge = (part: number) => Math.floor((items.length * part) / parts);
  return Array.from({ length: parts }, (_, part) => items.slice(edge(part), edge(part + 1))).filter(
    (part) => part.length > 0,
  );
}

/**
 * Checks programs together. One that hangs or crashes the checker is found and marked as failed, and the rest
 * get their reports. Throws a `CheckerFault` only if the release cannot check anything at all.
 */
export async function checkIsolating(release: Release, sources: string[], limits: Limits): Promise<Report[]> {
  let soundness: Promise<unknown> | undefined;
  const check = async (batch: string[]): Promise<Report[]> => {
    try {
      return await checkBatch(release, batch, limits);
    } catch (fault) {
      if (!(fault instanceof CheckerFault)) throw fault;
      await (soundness ??= checkBatch(release, ["pass\n"], LIMITS));
      if (batch.length === 1) return [failedReport(fault.message)];
      const reports: Report[] = [];
      for (const part of inParts(batch, PARTS)) reports.push(...(await check(part)));
      return reports;
    }
  };
  return check(sources);
}
