import { INDEX_FOLDER, MANIFEST } from "../../../src/search/format.ts";
import { openIndex } from "../../../src/search/reader.ts";
import { search, type SearchOptions, type SearchResults } from "../../../src/search/search.ts";
import { siteUrl } from "../site-url.ts";

async function fetchFile(path: string): Promise<string> {
  // Only the manifest ever changes under its name.
  const response = await fetch(siteUrl(INDEX_FOLDER + path), {
    cache: path === MANIFEST ? "no-cache" : "default",
  });
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response.text();
}

let index = openIndex(fetchFile);

/** Searches the site's index. A site that was rebuilt since the page opened has other files, so it starts afresh once. */
export async function searchSite(query: string, options: SearchOptions): Promise<SearchResults> {
  try {
    return await search(index, query, options);
  } catch {
    index = openIndex(fetchFile);
    return search(index, query, options);
  }
}

/** How many bytes search by meaning would fetch, if the site has it. */
export async function meaningSize(): Promise<number | undefined> {
  return (await index.manifest().catch(() => undefined))?.meaning?.bytes;
}
