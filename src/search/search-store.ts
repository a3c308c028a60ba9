import type { Store } from "../../db/store.ts";
import type { Archive } from "../archive/types.ts";
import { noProgress, type Progress } from "../base/progress.ts";
import { isIndexFresh, readIndexFile } from "./freshness.ts";
import { openIndex } from "./reader.ts";
import { search, type SearchOptions, type SearchResults } from "./search.ts";

/** Searches the index that the store keeps, after bringing it up to date. */
export async function searchStore(
  store: Store,
  archive: Archive,
  query: string,
  { progress = noProgress, ...options }: SearchOptions & { progress?: Progress } = {},
): Promise<SearchResults> {
  if (!isIndexFresh(store, archive)) {
    const { updateSearchIndex } = await import("./update-index.ts");
    await updateSearchIndex(store, archive, progress);
  }
  return search(
    openIndex(async (path) => readIndexFile(store, path)),
    query,
    options,
  );
}
