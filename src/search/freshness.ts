import { codeVersion } from "../../db/code-version.ts";
import { UserError } from "../../db/errors.ts";
import { getIndexFile, getIndexStamp, listStaleOwners } from "../../db/search-index.ts";
import type { Store } from "../../db/store.ts";
import type { Archive } from "../archive/types.ts";
import { MANIFEST, type Manifest } from "./format.ts";
import { isMeaningInstalled } from "./embedding/installation.ts";

/** Stands for the code that writes the index, and the code that decides what may be in it. */
export const INDEX_VERSION: string =
  codeVersion("src/search/update-index.ts") + codeVersion("src/archive/open.ts");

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

/** The model is installed, and the index, which must be fresh, has no vectors yet. */
export function lacksVectors(store: Store): boolean {
  return isMeaningInstalled() && !(JSON.parse(readIndexFile(store, MANIFEST)) as Manifest).meaning;
}

export function indexChanged(store: Store): UserError {
  return new UserError(
    `${store.name}: another command changed the search index meanwhile. Run this one again.`,
  );
}

export function readIndexFile(store: Store, path: string): string {
  const content = getIndexFile(store, path);
  if (content === undefined) throw indexChanged(store);
  return content;
}
