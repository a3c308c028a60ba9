import { copyFileSync, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Progress } from "../../base/progress.ts";
import { checkerOf } from "../checkers/index.ts";
import type { Release } from "../checkers/releases.ts";
import { releaseName } from "../names.ts";
import { clearLeftovers, withFolder } from "../scratch-folders.ts";
import {
  folderOf,
  isInstalled,
  sitePackagesOf,
  TYPING_EXTENSIONS_VERSION,
  typingExtensionsFile,
} from "./locations.ts";
import { fromNpm, fromPypi } from "./registries.ts";

/** Puts a release in the cache, unless it is there. Throws a `UserError` that says why it could not. */
export async function install(release: Release, progress: Progress): Promise<void> {
  if (isInstalled(release)) return;
  progress(`Installing ${releaseName(release)}`, 0, 1);
  const { checker, version, pythons = [8, Infinity] } = release;
  await moveIntoPlace(
    folderOf(release),
    () => isInstalled(release),
    (scratch) =>
      checkerOf(release).registry === "PyPI"
        ? fromPypi({ requirements: [`${checker}==${version}`], pythons }, scratch)
        : fromNpm(checker, version, scratch),
  );
}

export async function installTypingExtensions(): Promise<void> {
  const file = typingExtensionsFile();
  if (existsSync(file)) return;
  await moveIntoPlace(
    dirname(file),
    () => existsSync(file),
    async (scratch) => {
      const requirements = [`typing_extensions==${TYPING_EXTENSIONS_VERSION}`];
      const venv = await fromPypi({ requirements, pythons: [9, Infinity], onlyToRead: true }, scratch);
      const folder = join(scratch, "module");
      mkdirSync(folder);
      copyFileSync(join(sitePackagesOf(venv), "typing_extensions.py"), join(folder, "typing_extensions.py"));
      return folder;
    },
  );
}

/** Makes a folder aside and then moves it, so that a killed or a second command never sees half of one. */
export function moveIntoPlace(
  place: string,
  isThere: () => boolean,
  make: (scratch: string) => Promise<string>,
): Promise<void> {
  clearLeftovers(dirname(place));
  return withFolder(dirname(place), async (scratch) => {
    const made = await make(scratch);
    if (isThere()) return;
    rmSync(place, { recursive: true, force: true });
    renameSync(made, place);
  });
}
