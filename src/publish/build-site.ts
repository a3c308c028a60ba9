import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { supportFiles } from "./support-files.ts";
import { inSnapshot, type Store } from "../../db/store.ts";
import type { Archive } from "../archive/types.ts";
import { PACKAGE_ROOT } from "../base/package-paths.ts";
import type { Progress } from "../base/progress.ts";
import { updateSearchIndex } from "../search/update-index.ts";
import { publish, type Published } from "./publish.ts";
import type { Renderer, SiteAddress, SiteFile } from "../archive/site-file.ts";

const COMPILED = join(PACKAGE_ROOT, "dist");

function* allFiles(
  store: Store,
  archive: Archive,
  address: SiteAddress,
  renderer: Renderer,
): Iterable<SiteFile> {
  yield* supportFiles(store, archive);
  yield* renderer.siteFiles(archive, address);
}

/** Writes the site into the folder, leaving alone what has not changed. */
export async function buildSite(
  store: Store,
  archive: Archive,
  folder: string,
  address: SiteAddress,
  progress: Progress,
): Promise<Published> {
  const renderer = (await import(pathToFileURL(join(COMPILED, "pages", "entry.mjs")).href)) as Renderer;
  await updateSearchIndex(store, archive, progress);
  return inSnapshot(store, () =>
    publish(folder, address.base, allFiles(store, archive, address, renderer), progress),
  );
}
