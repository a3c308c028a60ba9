import { UserError } from "../db/errors.ts";
import { listMessages, listProposals, listThreads } from "../db/records.ts";
import { openStore } from "../db/store.ts";
import type { Message, Proposal } from "../db/types/records.ts";
import { ingest, type IngestOptions } from "./ingest.ts";
import { describeRefusal } from "./save/report.ts";

/**
 * Reads one file, link or `-` with no store on disk. Messages come thread by thread, in the order posted.
 * It throws if nothing could be read; a fault in only a part goes to `warn`.
 */
export async function readInput(
  input: string,
  options: IngestOptions = {},
): Promise<{ messages: Message[]; proposals: Proposal[] }> {
  const store = openStore(":memory:");
  try {
    const warnings: string[] = [];
    const { refused } = await ingest(store, [input], { ...options, warn: (line) => warnings.push(line) });
    const messages = listThreads(store).flatMap((thread) => listMessages(store, thread.id));
    const proposals = listProposals(store);
    if (refused[0] && messages.length + proposals.length === 0)
      throw new UserError(describeRefusal(refused[0]));
    for (const line of warnings) options.warn?.(line);
    return { messages, proposals };
  } finally {
    store.close();
  }
}
