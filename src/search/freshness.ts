import { getIndexFile, getIndexStamp, listStaleOwners } from "../../db/search-index.ts";
import type { Store } from "../../db/store.ts";
import type { Archive } from "../archive/types.ts";
import { INDEX_VERSION, MANIFEST } from "./format.ts";

export function indexStamp(archive: Archive): string {
  return `${INDEX_VERSION} ${archive.curationStamp}`;
}

/** The manifest is removed by the first step of an update and written by the last. */
export function isIndexFresh(store: Store, archive: Archive): boolean {
  return (
    getIndexStamp(store) === indexStamp(archive) &&
    listStaleOwners(store, 1).length === 0 &&
    getIndexFile(store, MANIFEST) !== undefined
  );
}
