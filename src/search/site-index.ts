import { getIndexFile, listIndexPaths } from "../../db/search-index.ts";
import type { Store } from "../../db/store.ts";
import type { Archive } from "../archive/types.ts";
import { INDEX_FOLDER } from "./format.ts";
import { updateSteps } from "./update-index.ts";

/** The index as a site publishes it, brought up to date first. */
export function* siteIndexFiles(store: Store, archive: Archive): Iterable<{ path: string; content: string }> {
  Array.from(updateSteps(store, archive));
  for (const path of listIndexPaths(store)) {
    const content = getIndexFile(store, path);
    if (content !== undefined) yield { path: INDEX_FOLDER + path, content };
  }
}
