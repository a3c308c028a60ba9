import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder, dependencyFolder } from "../../base/package-paths.ts";
import type { Installation } from "../checkers/checker.ts";
import { checkerOf, isCurrent } from "../checkers/index.ts";
import type { Release } from "../checkers/releases.ts";

/** Its presence in the cache is the user's consent to install old releases as they are needed. */
export function historyMarker(): string {
  return join(cacheFolder(), "checkers", "history");
}

export function isHistoryOn(): boolean {
  return existsSync(historyMarker());
}

export function folderOf(release: Release): string {
  if (checkerOf(release).embedded && isCurrent(release)) return dependencyFolder(release.checker);
  return join(cacheFolder(), "checkers", `${release.checker}-${release.version}`);
}

export function installationOf(release: Release): Installation {
  const folder = folderOf(release);
  return {
    folder,
    node: process.execPath,
    program: (name) => venvProgram(folder, name),
  };
}

/** A folder is moved into place whole. A virtual environment still breaks when its Python is removed. */
export function isInstalled(release: Release): boolean {
  const installation = folderOf(release);
  return existsSync(
    checkerOf(release).registry === "PyPI" ? venvProgram(installation, "python") : installation,
  );
}

export function venvProgram(venv: string, name: string): string {
  return process.platform === "win32" ? join(venv, "Scripts", `${name}.exe`) : join(venv, "bin", name);
}

export function sitePackagesOf(venv: string): string {
  if (process.platform === "win32") return join(venv, "Lib", "site-packages");
  return join(
    venv,
    "lib",
    readdirSync(join(venv, "lib")).find((name) => name.startsWith("python")) ?? "",
    "site-packages",
  );
}

/** A virtual environment with the packages that the checkers may read. */
export function librariesFolder(): string {
  return join(cacheFolder(), "checkers", "libraries");
}

export const TYPING_EXTENSIONS_VERSION = "4.16.0";

/** The one file of typing_extensions, for running examples in the browser. */
export function typingExtensionsFile(): string {
  return join(cacheFolder(), `typing_extensions-${TYPING_EXTENSIONS_VERSION}`, "typing_extensions.py");
}
