import { digest } from "../../db/digest.ts";
import { listIndexPaths } from "../../db/search-index.ts";
import type { Store } from "../../db/store.ts";
import type { SiteFile } from "../archive/site-file.ts";
import { INDEX_FOLDER, MANIFEST } from "./format.ts";
import { readIndexFile } from "./freshness.ts";

/** The stored index as a site publishes it. Call it straight after `updateSearchIndex`. */
export function siteIndexFiles(store: Store): SiteFile[] {
  const manifest = readIndexFile(store, MANIFEST);
  // Any other file's path holds a digest of its content, and so tells whether it has changed.
  const segments = listIndexPaths(store).filter((path) => path !== MANIFEST);
  return [
    ...segments.map((path) => ({
      path: INDEX_FOLDER + path,
      fingerprint: "fixed",
      content: () => readIndexFile(store, path),
    })),
    { path: INDEX_FOLDER + MANIFEST, fingerprint: digest(manifest), content: () => manifest },
  ];
}
