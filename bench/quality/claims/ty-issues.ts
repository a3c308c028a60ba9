import { join } from "node:path";
import { digest } from "../../../db/digest.ts";
import { groupBy } from "../../../db/model/groups.ts";
import type { Message } from "../../../db/model/records.ts";
import { readInput } from "../../../ingest/read-input.ts";

export type Part = "tuning" | "held-out";

/** Fixed before any issue was read. Rules may be fitted to the tuning half only. */
const partOf = (issue: string): Part =>
  parseInt(digest("ty", issue).charAt(0), 16) % 2 ? "held-out" : "tuning";

export const issueOf = (threadId: string): string => /\d+$/.exec(threadId)?.[0] ?? "";

/** The threads of one half of the ty tracker, each in the order posted. */
export async function readIssues(corpus: string, part: Part): Promise<Message[][]> {
  const { messages } = await readInput(join(corpus, "github", "ty-issues.json.gz"));
  const threads = [...groupBy(messages, ({ threadId }) => threadId).values()];
  return threads.filter(([first]) => partOf(issueOf(first?.threadId ?? "")) === part);
}
