import { dataVersion, inSnapshot, type Store } from "../../db/store.ts";
import type { SiteAddress } from "../archive/site-file.ts";
import type { Archive } from "../archive/types.ts";
import type { Progress } from "../base/progress.ts";
import { updateSearchIndex } from "../search/update-index.ts";
import { keptPages, pageFiles, pagesStamp } from "./page-files.ts";
import { type Edition, publish, type Published } from "./publish.ts";
import { openRenderPool, type RenderPool } from "./render-pool.ts";
import { loadRenderer } from "./renderer.ts";
import { supportFiles } from "./support-files.ts";

/** A first build of this many threads is sure to need the workers, so they start at once. */
const MANY_THREADS = 50;

/** Writes the site into the folder, leaving alone what has not changed. */
export async function buildSite(
  store: Store,
  archive: Archive,
  folder: string,
  address: SiteAddress,
  progress: Progress,
): Promise<Published> {
  let pool: RenderPool | undefined;

  async function addPages(edition: Edition): Promise<void> {
    const kept = keptPages(folder, edition.previous, pagesStamp(store, archive, address));
    if (kept) return edition.keep(kept);
    const renderer = await loadRenderer();
    const renderers = (pool = openRenderPool(renderer));
    if (!edition.previous && archive.threads().length >= MANY_THREADS) renderers.startWorkers();
    // Points are cached in the store, which cannot be written from within a snapshot.
    for (const { id } of archive.proposals()) archive.proposalPoints(id);
    await inSnapshot(store, () => edition.add(pageFiles(renderer, renderers, archive, address)));
    renderers.drain();
  }

  try {
    return await publish(folder, address.base, progress, async (edition) => {
      const version = dataVersion(store);
      await addPages(edition);
      // The workers are still rendering the last of the pages.
      await updateSearchIndex(store, archive, progress);
      await inSnapshot(store, async () => {
        if (dataVersion(store) === version) edition.pagesStamp = pagesStamp(store, archive, address);
        await edition.add(supportFiles(store, archive));
      });
    });
  } finally {
    pool?.close();
  }
}
