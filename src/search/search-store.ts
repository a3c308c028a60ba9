import type { Store } from "../../db/store.ts";
import type { Archive } from "../archive/types.ts";
import { noProgress, type Progress } from "../base/progress.ts";
import { isIndexFresh, lacksVectors, readIndexFile } from "./freshness.ts";
import { DamagedModel, embedInstalled, isMeaningInstalled } from "./embedding/installation.ts";
import { openIndex } from "./reader.ts";
import { search, type SearchOptions, type SearchResults } from "./search.ts";

/** Searches the index that the store keeps, after bringing it up to date. */
export async function searchStore(
  store: Store,
  archive: Archive,
  query: string,
  { progress = noProgress, ...options }: SearchOptions & { progress?: Progress } = {},
): Promise<SearchResults> {
  const index = openIndex(async (path) => readIndexFile(store, path));
  try {
    if (!isIndexFresh(store, archive) || (!options.exact && lacksVectors(store))) {
      const { updateSearchIndex, updateWords } = await import("./update-index.ts");
      await (options.exact ? updateWords : updateSearchIndex)(store, archive, progress);
    }
    return await search(index, query, {
      ...options,
      embed: isMeaningInstalled() ? embedInstalled : undefined,
    });
  } catch (error) {
    if (!(error instanceof DamagedModel)) throw error;
    const results = await search(index, query, options);
    return { ...results, notes: [...results.notes, `${error.message} Only words were searched.`] };
  }
}
