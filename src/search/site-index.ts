import { listIndexPaths } from "../../db/search-index.ts";
import type { Store } from "../../db/store.ts";
import type { Archive } from "../archive/types.ts";
import { INDEX_FOLDER, MANIFEST } from "./format.ts";
import { readIndexFile } from "./freshness.ts";
import { updateSteps } from "./update-index.ts";

/** The index as a site publishes it, brought up to date first. */
export function* siteIndexFiles(store: Store, archive: Archive): Iterable<{ path: string; content: string }> {
  Array.from(updateSteps(store, archive));
  // Read first, because it is the one file that another command could replace without our noticing.
  const manifest = readIndexFile(store, MANIFEST);
  for (const path of listIndexPaths(store)) {
    yield { path: INDEX_FOLDER + path, content: path === MANIFEST ? manifest : readIndexFile(store, path) };
  }
}
