import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

/** Only the compiled command has it; from source, threads are read in place. */
const WORKER = new URL("read.worker.js", import.meta.url);
/** An ingest that is still reading by then is large enough to need the worker. */
const HEAD_START_MS = 250;

let waiting: Worker | undefined;

function startWorker(): Worker | undefined {
  return availableParallelism() > 1 && existsSync(WORKER) ? new Worker(WORKER) : undefined;
}

/** Lets the worker load on the idle core while files are still being read. Returns a function that calls it off. */
export function startWorkerSoon(): () => void {
  const timer = setTimeout(() => {
    waiting = startWorker();
    // One that fails here is dropped, and the fault shows when another is started for real work.
    waiting?.once("error", () => (waiting = undefined)).unref();
  }, HEAD_START_MS).unref();
  return () => clearTimeout(timer);
}

/** A worker that reads threads, if one can run here. The caller ends it. */
export function takeWorker(): Worker | undefined {
  const worker = waiting ?? startWorker();
  waiting = undefined;
  worker?.ref();
  return worker;
}
