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

/** The paths of new content, each staged under its index. */
type Staged = string[];

const FILES_BETWEEN_PAUSES = 50;

/** Makes the files the folder's site. Nothing there changes until every new file has been made. */
export async function publish(
  folder: string,
  base: string,
  files: Iterable<SiteFile>,
  progress: Progress,
): Promise<Published> {
  return withStaging(folder, async (staging) => {
    const before = readManifest(folder)?.files ?? {};
    const after: Manifest["files"] = {};
    const staged: Staged = [];
    const expected = Object.keys(before).length;
    let done = 0;
    for (const file of files) {
      const { entry, content } = await prepare(folder, file, before[file.path]);
      after[file.path] = entry;
      if (content) writeFileSync(join(staging, String(staged.push(file.path) - 1)), content);
      progress("Writing the site", ++done, done <= expected ? expected : null);
      // Lets Ctrl-C through.
      if (done % FILES_BETWEEN_PAUSES === 0) await setImmediate();
    }
    const stale = Object.keys(before).filter((path) => !(path in after));

    // Claim the new paths first: a build that is killed from here on leaves files that the next one owns.
    const unsettled = Object.fromEntries(staged.map((path) => [path, ["", 0] as [string, number]]));
    if (staged.length > 0) writeManifest(folder, { version: 1, base, files: { ...before, ...unsettled } });
    for (const path of staged) mkdirSync(dirname(join(folder, path)), { recursive: true });
    staged.forEach((path, index) => renameSync(join(staging, String(index)), join(folder, path)));
    for (const path of stale) removeWithEmptyFolders(folder, path);
    writeManifest(folder, { version: 1, base, files: after });
    return { written: staged.length, unchanged: done - staged.length, removed: stale.length };
  });
}

/** A file's manifest entry, and its content if that is not already in place. */
async function prepare(
  folder: string,
  file: SiteFile,
  known: Manifest["files"][string] | undefined,
): Promise<{ entry: Manifest["files"][string]; content?: Uint8Array }> {
  const target = join(folder, file.path);
  const existing = statSync(target, { throwIfNoEntry: false });
  if (known?.[0] === file.fingerprint && known[1] === existing?.size) return { entry: known };
  const made = await file.content();
  const content = typeof made === "string" ? Buffer.from(made) : made;
  const entry: [string, number] = [file.fingerprint, content.length];
  if (existing?.isFile() && existing.size === content.length && readFileSync(target).equals(content)) {
    return { entry };
  }
  if (existing && !(known && existing.isFile())) {
    throw new UserError(
      `${target}: Typelore did not write this, and will not replace it. Move it, or use another --out.`,
    );
  }
  return { entry, content };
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
