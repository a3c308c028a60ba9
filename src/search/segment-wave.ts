import { once } from "node:events";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { IndexFile } from "../../db/search-index.ts";
import type { Segment } from "./segments.ts";
import { segmentFiles, type SegmentJob } from "./write-segment.ts";

/** Only the compiled command has it; from source, segments are written in place. */
const WORKER = new URL("segment.worker.js", import.meta.url);
/** A smaller segment is done before a worker would have started. */
const FEWEST_FOR_WORKER = 1500;
/** Keeps a build under 1 GB, however many cores there are: each document that is being indexed takes about 10 kB. */
const MOST_AT_ONCE = 30_000;

const isLarge = (documents: unknown[]): boolean => documents.length >= FEWEST_FOR_WORKER;

/** The segments to write together next: a large one for each core, and the small ones among them. */
export function nextWave(missing: Segment[]): Segment[] {
  let cores = existsSync(WORKER) ? availableParallelism() : 1;
  let room = MOST_AT_ONCE;
  const wave: Segment[] = [];
  for (const segment of missing) {
    const { entries } = segment;
    if (wave.length > 0 && (entries.length > room || (isLarge(entries) && cores === 0))) continue;
    wave.push(segment);
    room -= entries.length;
    if (isLarge(entries)) cores--;
  }
  return wave;
}

/** A segment's files depend on its documents alone, so they are the same wherever they are made. */
export async function writeWave(jobs: SegmentJob[]): Promise<IndexFile[]> {
  const [, ...sent] = jobs
    .filter(({ documents }) => isLarge(documents))
    .sort((a, b) => b.documents.length - a.documents.length);
  const elsewhere = sent.map((workerData) => once(new Worker(WORKER, { workerData }), "message"));
  const here = jobs.filter((job) => !sent.includes(job)).flatMap(segmentFiles);
  return [...here, ...((await Promise.all(elsewhere)) as IndexFile[][][]).flat(2)];
}
