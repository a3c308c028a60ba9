import type { Store } from "../db/store.ts";
import { readFile, readRepository, readStream } from "./sources/read-file.ts";
import { explainFileFault, findFiles, type Found } from "./files/walk.ts";
import type { Hints, Item, Memory } from "./shared/items.ts";
import type { GatherOptions } from "./shared/gather-options.ts";
import { memoryOf } from "./save/memory.ts";
import type { IngestSummary } from "./save/summary.ts";
import { Writer } from "./save/writer.ts";

export type IngestOptions = Hints & GatherOptions;

type Input = Found | { kind: "stdin" | "url"; path: string };

function expand(input: string): Input[] {
  if (input === "-") return [{ kind: "stdin", path: "standard input" }];
  return /^https?:\/\//i.test(input) ? [{ kind: "url", path: input }] : findFiles(input);
}

async function* readItems(input: Input, hints: Hints, memory: Memory): AsyncGenerator<Item> {
  try {
    if (input.kind === "refused") throw input.error;
    if (input.kind === "file") yield* readFile(input.path, hints, memory);
    if (input.kind === "stdin") yield* readStream(process.stdin, { name: "" }, hints, memory);
    if (input.kind === "history") yield* readRepository(input.path, hints, memory);
  } catch (error) {
    throw explainFileFault(error);
  }
}

/** Stores what files, folders, links and `-` hold. What cannot be read is reported, and the rest goes on. */
export async function ingest(
  store: Store,
  inputs: string[],
  options: IngestOptions = {},
): Promise<IngestSummary> {
  const { progress, warn = () => undefined, ...hints } = options;
  const writer = new Writer(store, warn);
  const memory = memoryOf(store);
  const found = inputs.flatMap(expand);
  const hasLinks = found.some((input) => input.kind === "url");
  const downloader = hasLinks ? new (await import("./sync/fetch-link.ts")).Downloader() : undefined;
  let messages = 0;
  try {
    for (const [index, input] of found.entries()) {
      const items =
        downloader && input.kind === "url"
          ? downloader.read(input.path, hints, memory)
          : readItems(input, hints, memory);
      await writer.write(input.path, items, (item) => {
        if (found.length > 1) progress?.("Reading files", index, found.length);
        else if (item.type === "message") progress?.("Reading messages", ++messages, null);
      });
    }
  } finally {
    await downloader?.close();
  }
  writer.finish();
  return writer.report;
}
