import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inSnapshot, type Store } from "../../db/store.ts";
import type { Archive } from "../archive/types.ts";
import { runtimeFiles } from "../check/runtime-files.ts";
import { PACKAGE_ROOT } from "../base/package-paths.ts";
import type { Progress } from "../base/progress.ts";
import { siteIndexFiles } from "../search/site-index.ts";
import { updateSearchIndex } from "../search/update-index.ts";
import { publish, type Published } from "./publish.ts";
import type { Renderer, SiteAddress, SiteFile } from "../archive/site-file.ts";

const COMPILED = join(PACKAGE_ROOT, "dist");

function copyOf(path: string, from: string): SiteFile {
  const { size, mtimeMs } = statSync(from);
  return { path, fingerprint: `${size}-${mtimeMs}`, content: () => readFileSync(from) };
}

function* allFiles(
  store: Store,
  archive: Archive,
  address: SiteAddress,
  renderer: Renderer,
): Iterable<SiteFile> {
  yield* siteIndexFiles(store);
  const assets = join(COMPILED, "assets");
  for (const name of readdirSync(assets)) yield copyOf(`assets/${name}`, join(assets, name));
  for (const { path, from } of runtimeFiles()) yield copyOf(path, from);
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
