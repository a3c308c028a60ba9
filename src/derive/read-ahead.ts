import { on } from "node:events";
import type { Worker } from "node:worker_threads";
import { listMessages } from "../../db/records.ts";
import { dataVersion, type Store } from "../../db/store.ts";
import type { Message } from "../../db/model/records.ts";
import type { ReadDocument } from "./read.ts";
import { takeWorker } from "./start-worker.ts";

/** Small enough that Ctrl-C and other commands get their turn between two batches. */
const MESSAGES_A_BATCH = 200;
const BATCHES_AHEAD = 4;
/** Below this, starting a worker costs more than it saves. */
const FEWEST_THREADS_FOR_WORKER = 40;

interface Batch {
  /** The store's data version before the messages were read. */
  version: number;
  threads: { id: string; messages: Message[] }[];
}

export interface ReadBatch extends Batch {
  /** For each thread, one for each message. */
  documents: ReadDocument[][];
}

function* batchesOf(store: Store, threadIds: string[]): Generator<Batch, undefined> {
  let batch: Batch | undefined;
  let size = 0;
  for (const id of threadIds) {
    batch ??= { version: dataVersion(store), threads: [] };
    const messages = listMessages(store, id);
    batch.threads.push({ id, messages });
    size += messages.length;
    if (size < MESSAGES_A_BATCH) continue;
    yield batch;
    [batch, size] = [undefined, 0];
  }
  if (batch) yield batch;
}

async function* readInWorker(
  worker: Worker,
  batches: Generator<Batch, undefined>,
): AsyncGenerator<ReadBatch> {
  const sent: Batch[] = [];
  function sendMore(): void {
    while (sent.length < BATCHES_AHEAD) {
      const batch = batches.next().value;
      if (!batch) return;
      sent.push(batch);
      worker.postMessage(batch.threads.map(({ messages }) => messages));
    }
  }
  try {
    sendMore();
    for await (const [documents] of on(worker, "message") as AsyncIterable<[ReadDocument[][]]>) {
      const batch = sent.shift();
      sendMore();
      if (batch) yield { ...batch, documents };
      if (sent.length === 0) return;
    }
  } finally {
    void worker.terminate();
  }
}

/** The blocks and snippets of threads, a batch at a time. Given much to do, a second core reads ahead of the caller. */
export async function* readAhead(store: Store, threadIds: string[]): AsyncGenerator<ReadBatch> {
  const batches = batchesOf(store, threadIds);
  const worker = threadIds.length >= FEWEST_THREADS_FOR_WORKER && takeWorker();
  if (worker) return yield* readInWorker(worker, batches);
  const { readThread } = await import("./read.ts");
  for (const batch of batches) {
    yield { ...batch, documents: batch.threads.map(({ messages }) => readThread(messages)) };
  }
}
