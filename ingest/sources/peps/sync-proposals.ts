import type { Proposal } from "../../../db/model/records.ts";
import type { Item } from "../../shared/items.ts";
import { fetchRepository } from "../clone.ts";
import { checkpoint, feedKey, type SyncContext } from "../context.ts";
import type { Focus } from "../filters.ts";
import { readHead, readHistory } from "./history.ts";
import type { Wanted } from "./setting.ts";

export function isWanted(
  { number, title, headers }: Proposal,
  { topics, numbers }: Wanted,
  focus?: Focus,
): boolean {
  if (focus && !focus.peps.includes(number ?? -1) && !focus.titles.test(title)) return false;
  if (topics.length + numbers.length === 0 || (number !== null && numbers.includes(number))) return true;
  const own = (headers.Topic ?? "").toLowerCase().split(",");
  return topics.some((topic) => own.some((name) => name.trim() === topic.toLowerCase()));
}

/** Brings the proposals and their history up to date. */
export async function* syncProposals(context: SyncContext, wanted: Wanted): AsyncGenerator<Item> {
  const key = feedKey(context, `proposals ${JSON.stringify(wanted)}`);
  const fetched = await fetchRepository(context, wanted.repository, key);
  if (!fetched) return;
  const { folder, revision, head } = fetched;
  const proposals = new Map(
    [...(await readHead(folder, revision))].filter(([, proposal]) =>
      isWanted(proposal, wanted, context.focus),
    ),
  );
  yield* readHistory({ folder, revision, proposals, origin: "sync" }, context.memory);
  yield checkpoint(key, head);
}
