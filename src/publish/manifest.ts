import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { errorCode, UserError } from "../../db/errors.ts";

const MANIFEST_NAME = ".typelore-site.json";

/** What `build` wrote in a folder: the only files there that it may replace or delete. */
export interface Manifest {
  version: 1;
  base: string;
  /** Stands for all that the pages were made from. */
  pagesStamp?: string;
  /** By path. A file that may be half published has no fingerprint. */
  files: Record<string, [fingerprint: string, size: number]>;
}

function isManifest(value: unknown): value is Manifest {
  const { version, base, files } = (value ?? {}) as Partial<Manifest>;
  if (version !== 1 || typeof base !== "string" || typeof files !== "object" || !files) return false;
  return Object.entries(files).every(
    ([path, entry]) => Array.isArray(entry) && !/(^|[\\/])\.\.([\\/]|$)/.test(path),
  );
}

export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, MANIFEST_NAME);
  try {
    const manifest: unknown = JSON.parse(readFileSync(path, "utf8"));
    if (isManifest(manifest)) return manifest;
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw new UserError(`${path}: it is damaged, or from a newer Typelore. Build into an empty folder.`);
}

export function writeManifest(folder: string, manifest: Manifest): void {
  const path = join(folder, MANIFEST_NAME);
  writeFileSync(`${path}.partial`, JSON.stringify(manifest));
  renameSync(`${path}.partial`, path);
}
