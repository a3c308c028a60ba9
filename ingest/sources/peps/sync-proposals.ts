import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { digest } from "../../../db/digest.ts";
import { errorMessage, UserError } from "../../../db/errors.ts";
import type { Proposal } from "../../../db/model/records.ts";
import { HostUnavailable } from "../../http/errors.ts";
import type { Item } from "../../shared/items.ts";
import { checkpoint, recall, type SyncContext } from "../context.ts";
import { git } from "./git.ts";
import { readHead, readHistory } from "./history.ts";
import type { Wanted } from "./setting.ts";

export function isWanted({ number, headers }: Proposal, { topics, numbers }: Wanted): boolean {
  if (topics.length + numbers.length === 0 || (number !== null && numbers.includes(number))) return true;
  const own = (headers.Topic ?? "").toLowerCase().split(",");
  return topics.some((topic) => own.some((name) => name.trim() === topic.toLowerCase()));
}

/** Made aside and then moved, so that a kill never leaves half a repository. */
async function prepareClone(folder: string): Promise<void> {
  if (existsSync(folder)) return;
  mkdirSync(dirname(folder), { recursive: true });
  const partial = mkdtempSync(`${folder}-`);
  try {
    await git(partial, ["init", "--quiet", "--bare"]);
    if (!existsSync(folder)) renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
}

async function askRemote(folder: string, repository: string, args: string[]): Promise<string> {
  try {
    return (await git(folder, args)).toString();
  } catch (error) {
    const fault = /Could not resolve|Failed to connect|Couldn't connect|CONNECT tunnel failed|timed out/.exec(
      errorMessage(error),
    );
    throw fault && URL.canParse(repository)
      ? new HostUnavailable(new URL(repository).host, fault[0].toLowerCase())
      : error;
  }
}

/** Brings the proposals and their history up to date, by way of a bare clone in the cache folder. */
export async function* syncProposals(context: SyncContext, wanted: Wanted): AsyncGenerator<Item> {
  const { repository } = wanted;
  const folder = join(context.cache, "sources", `${digest(repository)}.git`);
  const key = `proposals ${JSON.stringify(wanted)}`;
  await prepareClone(folder);
  const head = (await askRemote(folder, repository, ["ls-remote", "--", repository, "HEAD"])).split("\t")[0];
  if (!head) throw new UserError("this repository has no commits. Check its address.");
  if (!context.full && recall(context, key) === head) return;
  // A new name each time, since a killed fetch leaves the old one locked.
  const reference = `refs/synced/${Date.now()}-${process.pid}`;
  await askRemote(folder, repository, [
    "fetch",
    "--quiet",
    "--no-tags",
    "--",
    repository,
    `HEAD:${reference}`,
  ]);
  const proposals = new Map(
    [...(await readHead(folder, reference))].filter(([, proposal]) => isWanted(proposal, wanted)),
  );
  yield* readHistory({ folder, revision: reference, proposals, origin: "sync" }, context.memory);
  yield checkpoint(key, head);
}
