import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Archive } from "../archive/types.ts";
import type { Store } from "../../db/store.ts";
import { openArchive } from "../archive/open.ts";
import type { SiteFile } from "../archive/site-file.ts";
import { PACKAGE_ROOT } from "../base/package-paths.ts";
import { runtimeFiles } from "../check/runtime-files.ts";
import { siteIndexFiles } from "../search/site-index.ts";
import { updateSearchIndex } from "../search/update-index.ts";

function copyOf(path: string, from: string): SiteFile {
  const { size, mtimeMs } = statSync(from);
  return { path, fingerprint: `${size}-${mtimeMs}`, content: () => readFileSync(from) };
}

/** All of a site but its pages. Bring the search index up to date first. */
export function* supportFiles(store: Store, archive: Archive): Iterable<SiteFile> {
  yield* siteIndexFiles(store, archive);
  const assets = join(PACKAGE_ROOT, "dist", "assets");
  for (const name of readdirSync(assets)) yield copyOf(`assets/${name}`, join(assets, name));
  for (const { path, from } of runtimeFiles()) yield copyOf(path, from);
}

/** For a server that renders the pages itself. */
export async function writeSupportFiles(
  store: Store,
  curation: string | undefined,
  folder: string,
): Promise<void> {
  const archive = openArchive(store, { curation });
  await updateSearchIndex(store, archive, () => undefined);
  for (const { path, content } of supportFiles(store, archive)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), await content());
  }
}
