import type { Proposal } from "../../../db/model/records.ts";
import type { Item } from "../../shared/items.ts";
import { fetchRepository } from "../clone.ts";
import { checkpoint, type SyncContext } from "../context.ts";
import { readHead, readHistory } from "./history.ts";
import type { Wanted } from "./setting.ts";

export function isWanted({ number, headers }: Proposal, { topics, numbers }: Wanted): boolean {
  if (topics.length + numbers.length === 0 || (number !== null && numbers.includes(number))) return true;
  const own = (headers.Topic ?? "").toLowerCase().split(",");
  return topics.some((topic) => own.some((name) => name.trim() === topic.toLowerCase()));
}

/** Brings the proposals and their history up to date. */
export async function* syncProposals(context: SyncContext, wanted: Wanted): AsyncGenerator<Item> {
  const key = `proposals ${JSON.stringify(wanted)}`;
  const fetched = await fetchRepository(context, wanted.repository, key);
  if (!fetched) return;
  const { folder, revision, head } = fetched;
  const proposals = new Map(
    [...(await readHead(folder, revision))].filter(([, proposal]) => isWanted(proposal, wanted)),
  );
  yield* readHistory({ folder, revision, proposals, origin: "sync" }, context.memory);
  yield checkpoint(key, head);
}
