import { codeVersion } from "../../db/code-version.ts";
import { digest } from "../../db/digest.ts";
import { listIndexPaths } from "../../db/search-index.ts";
import type { Store } from "../../db/store.ts";
import type { SiteFile } from "../archive/site-file.ts";
import type { Archive } from "../archive/types.ts";
import { INDEX_FOLDER, MANIFEST } from "./format.ts";
import { indexStamp, readIndexFile } from "./freshness.ts";
import { TITLE_FILES } from "./suggest.ts";
import { subjectTitles, threadTitles } from "./titles.ts";

/** The stored index as a site publishes it. Call it straight after `updateSearchIndex`. */
export function siteIndexFiles(store: Store, archive: Archive): SiteFile[] {
  const manifest = readIndexFile(store, MANIFEST);
  // Any other file's path holds a digest of its content, and so tells whether it has changed.
  const segments = listIndexPaths(store).filter((path) => path !== MANIFEST);
  const titles = (name: string, list: typeof threadTitles): SiteFile => ({
    path: INDEX_FOLDER + name,
    // A title that changes is a change to the index.
    fingerprint: digest(manifest, indexStamp(archive), codeVersion("src/search/titles.ts")),
    content: () => JSON.stringify(list(archive)),
  });
  return [
    titles(TITLE_FILES.subjects, subjectTitles),
    titles(TITLE_FILES.threads, threadTitles),
    ...segments.map((path) => ({
      path: INDEX_FOLDER + path,
      fingerprint: "fixed",
      content: () => readIndexFile(store, path),
    })),
    { path: INDEX_FOLDER + MANIFEST, fingerprint: digest(manifest), content: () => manifest },
  ];
}
