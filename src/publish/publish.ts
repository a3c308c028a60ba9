import { mkdirSync, readFileSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { setImmediate } from "node:timers/promises";
import { UserError } from "../../db/errors.ts";
import type { Progress } from "../base/progress.ts";
import { type Manifest, readManifest, writeManifest } from "./manifest.ts";
import type { SiteFile } from "../archive/site-file.ts";
import { withStaging } from "./staging.ts";

export interface Published {
  written: number;
  unchanged: number;
  removed: number;
}

/** The next state of a site's folder, while it is being gathered. */
export interface Edition {
  previous: Manifest | undefined;
  /** Resolves once every file's content has been asked for. Some may still be in the making. */
  add(files: Iterable<SiteFile>): Promise<void>;
  /** Carries over files of the previous edition. */
  keep(files: Manifest["files"]): void;
  pagesStamp?: string;
}

const UNSETTLED: Manifest["files"][string] = ["", 0];

const FILES_BETWEEN_PAUSES = 20;
/** Enough that workers have pages left to render while the search index is written, and little enough to hold. */
const MOST_IN_THE_MAKING = 2000;

/** Makes the gathered files the folder's site. Nothing there changes until every new file has been made. */
export async function publish(
  folder: string,
  base: string,
  progress: Progress,
  gather: (edition: Edition) => Promise<void>,
): Promise<Published> {
  return withStaging(folder, async (staging) => {
    const previous = readManifest(folder);
    const before = previous?.files ?? {};
    const after: Manifest["files"] = {};
    /** The paths of new content, each staged under its index. */
    const staged: string[] = [];
    const making: Promise<void>[] = [];
    const expected = Object.keys(before).length;
    let done = 0;

    async function make({ path, fingerprint, content }: SiteFile): Promise<void> {
      const made = await content();
      const bytes = typeof made === "string" ? Buffer.from(made) : made;
      after[path] = [fingerprint, bytes.length];
      if (!isInPlace(join(folder, path), bytes, path in before))
        writeFileSync(join(staging, String(staged.push(path) - 1)), bytes);
    }

    async function add(files: Iterable<SiteFile>): Promise<void> {
      for (const file of files) {
        const known = before[file.path];
        // Set now, so that the manifest's order does not depend on which file is ready first.
        after[file.path] = known ?? UNSETTLED;
        if (known?.[0] !== file.fingerprint || known[1] !== sizeOf(join(folder, file.path))) {
          const promised = make(file);
          // It is awaited below; until then a failure must not count as unhandled.
          promised.catch(() => undefined);
          if (making.push(promised) > MOST_IN_THE_MAKING) await making.shift();
        }
        progress("Writing the site", ++done, done <= expected ? expected : null);
        // Lets Ctrl-C through, and finished pages in.
        if (done % FILES_BETWEEN_PAUSES === 0) await setImmediate();
      }
    }

    const edition: Edition = { previous, add, keep: (files) => void Object.assign(after, files) };
    await gather(edition);
    await Promise.all(making);
    const stale = Object.keys(before).filter((path) => !(path in after));

    // Claim the new paths first: a build that is killed from here on leaves files that the next one owns.
    const unsettled = Object.fromEntries(staged.map((path) => [path, UNSETTLED]));
    if (staged.length > 0) writeManifest(folder, { version: 1, base, files: { ...before, ...unsettled } });
    for (const parent of new Set(staged.map(dirname))) mkdirSync(join(folder, parent), { recursive: true });
    staged.forEach((path, index) => renameSync(join(staging, String(index)), join(folder, path)));
    for (const path of stale) removeWithEmptyFolders(folder, path);
    writeManifest(folder, { version: 1, base, pagesStamp: edition.pagesStamp, files: after });
    return {
      written: staged.length,
      unchanged: Object.keys(after).length - staged.length,
      removed: stale.length,
    };
  });
}

function sizeOf(path: string): number | undefined {
  return statSync(path, { throwIfNoEntry: false })?.size;
}

function isInPlace(target: string, content: Uint8Array, isOurs: boolean): boolean {
  const existing = statSync(target, { throwIfNoEntry: false });
  if (existing?.isFile() && existing.size === content.length && readFileSync(target).equals(content))
    return true;
  if (existing && !(isOurs && existing.isFile())) {
    throw new UserError(
      `${target}: Typelore did not write this, and will not replace it. Move it, or use another --out.`,
    );
  }
  return false;
}

function removeWithEmptyFolders(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true });
  try {
    for (let parent = posix.dirname(path); parent !== "."; parent = posix.dirname(parent)) {
      rmdirSync(join(folder, parent));
    }
  } catch {
    // The first folder that still holds something ends the climb.
  }
}
