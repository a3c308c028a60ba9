import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { digest } from "../../db/digest.ts";
import { errorMessage, UserError } from "../../db/errors.ts";
import { git } from "../files/git.ts";
import { HostUnreachable } from "../http/errors.ts";
import { recall, type SyncContext } from "./context.ts";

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

async function askRemote(
  folder: string,
  repository: string,
  args: string[],
  timeoutMs?: number,
): Promise<string> {
  try {
    return (await git(folder, args, "", timeoutMs)).toString();
  } catch (error) {
    const fault = /Could not resolve|Failed to connect|Couldn't connect|CONNECT tunnel failed|timed out/.exec(
      errorMessage(error),
    );
    throw fault && URL.canParse(repository)
      ? new HostUnreachable(new URL(repository).host, fault[0].toLowerCase())
      : error;
  }
}

/** Brings a bare clone in the cache folder up to date. Undefined if the checkpoint under `key` is its head already. */
export async function fetchRepository(
  context: SyncContext,
  repository: string,
  key: string,
): Promise<{ folder: string; revision: string; head: string } | undefined> {
  const folder = join(context.cache, "sources", `${digest(repository)}.git`);
  await prepareClone(folder);
  // With no network, git would wait minutes for a connection. Over ssh it may be waiting for the user.
  const patience = /^https?:/.test(repository) ? Math.ceil(context.client.timeoutMs / 4) : undefined;
  const listed = await askRemote(folder, repository, ["ls-remote", "--", repository, "HEAD"], patience);
  const [head] = listed.split("\t");
  if (!head) throw new UserError("this repository has no commits. Check its address.");
  if (!context.full && recall(context, key) === head) return undefined;
  // A new name each time, since a killed fetch leaves the old one locked.
  const revision = `refs/synced/${Date.now()}-${process.pid}`;
  await askRemote(folder, repository, [
    "fetch",
    "--quiet",
    "--no-tags",
    "--",
    repository,
    `HEAD:${revision}`,
  ]);
  return { folder, revision, head };
}
