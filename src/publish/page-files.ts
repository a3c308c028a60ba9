import { statSync } from "node:fs";
import { join } from "node:path";
import { codeVersion } from "../../db/code-version.ts";
import { digest } from "../../db/digest.ts";
import { changeToken, type Store } from "../../db/store.ts";
import type { Renderer, SiteAddress, SiteFile } from "../archive/site-file.ts";
import type { Archive } from "../archive/types.ts";
import type { Manifest } from "./manifest.ts";
import type { RenderPool } from "./render-pool.ts";
import { rendererVersion } from "./renderer.ts";

/** Tells a page's fingerprint from those of the other files in a manifest. */
const PAGE = "page ";
/** Below this, starting workers costs more than it saves. */
const FEWEST_PAGES_FOR_WORKERS = 250;

/** Stands for all that pages are made from. While it stays the same, no model need be made. */
export function pagesStamp(store: Store, archive: Archive, address: SiteAddress): string {
  const code = rendererVersion() + codeVersion("src/archive/open.ts");
  return digest(changeToken(store), archive.curationStamp, JSON.stringify(address), code);
}

/** The pages of the last build, if they were made under this stamp and are all still in the folder. */
export function keptPages(
  folder: string,
  manifest: Manifest | undefined,
  stamp: string,
): Manifest["files"] | undefined {
  if (manifest?.pagesStamp !== stamp) return undefined;
  const pages = Object.entries(manifest.files).filter(([, [fingerprint]]) => fingerprint.startsWith(PAGE));
  const isWhole = pages.every(
    ([path, [, size]]) => statSync(join(folder, path), { throwIfNoEntry: false })?.size === size,
  );
  return isWhole ? Object.fromEntries(pages) : undefined;
}

export function* pageFiles(
  renderer: Renderer,
  pool: RenderPool,
  archive: Archive,
  address: SiteAddress,
): Iterable<SiteFile> {
  const version = rendererVersion();
  let rendered = 0;
  for (const { path, fingerprint, input } of renderer.listPages(archive, address)) {
    const content = (): Promise<Uint8Array> => {
      if (++rendered === FEWEST_PAGES_FOR_WORKERS) pool.startWorkers();
      return pool.render(input());
    };
    yield { path, fingerprint: PAGE + digest(version, fingerprint), content };
  }
}
