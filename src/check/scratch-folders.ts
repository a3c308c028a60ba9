import { lstatSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { rm } from "node:fs/promises";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { isRunning } from "../base/processes.ts";
import { digest } from "../../db/digest.ts";

const PREFIX = "typelore-check-";
/** Containers that share a folder do not share their process ids. */
const HOST = digest(hostname()).slice(0, 6);
const OWNER = new RegExp(`^${PREFIX}${HOST}-(\\d+)-`);
/** No run keeps a folder for this long. */
const ABANDONED_MS = 6 * 60 * 60 * 1000;

const REMOVAL = { recursive: true, force: true, maxRetries: 3 };

const folders = new Set<string>();

process.on("exit", () => folders.forEach(removeFolder));

function removeFolder(folder: string): void {
  folders.delete(folder);
  rmSync(folder, REMOVAL);
}

/** Lends a new folder, which is removed when the work ends or the command is interrupted. */
export async function withFolder<Value>(
  parent: string,
  work: (folder: string) => Promise<Value>,
): Promise<Value> {
  mkdirSync(parent, { recursive: true });
  const folder = realpathSync(mkdtempSync(join(parent, `${PREFIX}${HOST}-${process.pid}-`)));
  folders.add(folder);
  try {
    return await work(folder);
  } catch (error) {
    removeFolder(folder);
    throw error;
  } finally {
    // Thousands of files take a while, which the answers need not wait for. If this fails, the exit tries again.
    void rm(folder, REMOVAL).then(
      () => folders.delete(folder),
      () => {},
    );
  }
}

/** Removes the folders that killed runs left in `parent`. */
export function clearLeftovers(parent: string = tmpdir()): void {
  const attempt = (step: () => void) => {
    try {
      step();
    } catch {
      // It is another user's, or another run has just removed it.
    }
  };
  const clear = (name: string) => {
    const [folder, pid] = [join(parent, name), OWNER.exec(name)?.[1]];
    if ((pid && !isRunning(Number(pid))) || Date.now() - lstatSync(folder).mtimeMs > ABANDONED_MS)
      removeFolder(folder);
  };
  attempt(() => {
    for (const name of readdirSync(parent)) if (name.startsWith(PREFIX)) attempt(() => clear(name));
  });
}
