import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Renderer } from "../archive/site-file.ts";

/** Only the compiled command has it; from source, pages are rendered in place. */
const WORKER = new URL("render.worker.js", import.meta.url);
/** Beyond this, the one thread that makes the models cannot keep them busy. */
const MOST_WORKERS = 4;
/** Nearly all that rendering allocates dies with its page, so a large nursery spares most collections. */
const resourceLimits = { maxYoungGenerationSizeMb: 96 };

export interface RenderPool {
  /** Until this is called, pages are rendered in the calling thread, which suits a few of them. */
  startWorkers(): void;
  render(input: unknown): Promise<Uint8Array>;
  /** No more pages will come: each worker ends, and frees its memory, when it has rendered those that it has. */
  drain(): void;
  close(): void;
}

interface Lane {
  worker: Worker;
  waiting: { resolve: (page: ArrayBuffer) => void; reject: (error: unknown) => void }[];
}

export function openRenderPool({ renderPage }: Renderer): RenderPool {
  let lanes: Lane[] = [];
  let failure: unknown;
  let isDraining = false;

  function endIfDone({ worker, waiting }: Lane): void {
    if (isDraining && waiting.length === 0) void worker.terminate();
  }

  function startLane(): Lane {
    const lane: Lane = { worker: new Worker(WORKER, { resourceLimits }), waiting: [] };
    lane.worker.on("message", (page: ArrayBuffer) => {
      lane.waiting.shift()?.resolve(page);
      endIfDone(lane);
    });
    lane.worker.on("error", (error) => {
      failure = error;
      for (const { reject } of lane.waiting.splice(0)) reject(error);
    });
    return lane;
  }

  function renderElsewhere(input: unknown): Promise<ArrayBuffer> {
    if (failure) throw failure;
    const { worker, waiting } = lanes.reduce((a, b) => (b.waiting.length < a.waiting.length ? b : a));
    worker.postMessage(input);
    return new Promise((resolve, reject) => waiting.push({ resolve, reject }));
  }

  return {
    startWorkers() {
      if (lanes.length > 0 || availableParallelism() < 2 || !existsSync(WORKER)) return;
      // The calling thread keeps a core busy with models and the index.
      lanes = Array.from({ length: Math.min(availableParallelism() - 1, MOST_WORKERS) }, startLane);
    },
    render: async (input) =>
      new Uint8Array(await (lanes.length > 0 ? renderElsewhere(input) : renderPage(input))),
    drain() {
      isDraining = true;
      lanes.forEach(endIfDone);
    },
    close() {
      for (const { worker } of lanes) void worker.terminate();
    },
  };
}
