import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isRunning } from "../base/processes.ts";
import { UserError } from "../../db/errors.ts";

const STAGING_NAME = /^\.typelore-staging-(\d+)$/;

/**
 * Runs work with a folder for new files, inside the site's so that they can be moved into place. Its name holds
 * the process id, which keeps two builds apart and shows what a killed one left behind.
 */
export async function withStaging<Value>(
  site: string,
  work: (staging: string) => Promise<Value>,
): Promise<Value> {
  const staging = join(site, `.typelore-staging-${process.pid}`);
  const remove = (): void => rmSync(staging, { recursive: true, force: true });
  mkdirSync(staging, { recursive: true });
  process.on("exit", remove);
  try {
    for (const name of readdirSync(site)) {
      const pid = Number(STAGING_NAME.exec(name)?.[1] ?? process.pid);
      if (pid === process.pid) continue;
      if (isRunning(pid)) {
        throw new UserError(
          `${site}: another build (process ${pid}) is writing here. Wait for it, then try again.`,
        );
      }
      rmSync(join(site, name), { recursive: true, force: true });
    }
    return await work(staging);
  } finally {
    process.off("exit", remove);
    remove();
  }
}
