import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findPackageRoot(folder: string): string {
  const found = existsSync(join(folder, "package.json")) || dirname(folder) === folder;
  return found ? folder : findPackageRoot(dirname(folder));
}

/** Typelore's own folder, whether this runs from source or from `dist/`. Read from it; never write to it. */
export const PACKAGE_ROOT: string = findPackageRoot(dirname(fileURLToPath(import.meta.url)));

/** The folder of an installed dependency. */
export function dependencyFolder(name: string): string {
  return dirname(createRequire(join(PACKAGE_ROOT, "package.json")).resolve(`${name}/package.json`));
}

/** Where the optional checkers and other downloads are kept. */
export function cacheFolder(): string {
  const { TYPELORE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (TYPELORE_CACHE) return TYPELORE_CACHE;
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, "typelore");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "typelore", "Cache");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "typelore");
}
