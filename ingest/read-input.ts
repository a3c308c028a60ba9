import { UserError } from "../db/errors.ts";
import { findPermalink } from "../db/permalinks.ts";
import { listMessages, listProposals, listThreads } from "../db/records.ts";
import { openStore } from "../db/store.ts";
import type { Message, Proposal } from "../db/model/records.ts";
import { ingest, type IngestOptions } from "./ingest.ts";
import { describeRefusal } from "./save/summary.ts";

export interface ReadInput {
  messages: Message[];
  proposals: Proposal[];
  /** The one message that a link points at; the rest of its thread is there as context. */
  linkedId: string | null;
}

/**
 * Reads one file, link or `-` with no store on disk. Messages come thread by thread, in the order posted.
 * It throws if nothing could be read; a fault in only a part goes to `warn`.
 */
export async function readInput(input: string, options: IngestOptions = {}): Promise<ReadInput> {
  const store = openStore(":memory:");
  try {
    const warnings: string[] = [];
    const { refused } = await ingest(store, [input], { ...options, warn: (line) => warnings.push(line) });
    const messages = listThreads(store).flatMap((thread) => listMessages(store, thread.id));
    const proposals = listProposals(store);
    if (refused[0] && messages.length + proposals.length === 0)
      throw new UserError(describeRefusal(refused[0]));
    for (const line of warnings) options.warn?.(line);
    return { messages, proposals, linkedId: findPermalink(store, input)?.messageId ?? null };
  } finally {
    store.close();
  }
}
