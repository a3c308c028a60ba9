import { readFileSync } from "node:fs";
import { codeVersion } from "../../db/code-version.ts";
import { digest } from "../../db/digest.ts";
import { listIndexPaths } from "../../db/search-index.ts";
import type { Store } from "../../db/store.ts";
import type { SiteFile } from "../archive/site-file.ts";
import type { Archive } from "../archive/types.ts";
import { INDEX_FOLDER, MANIFEST, type Manifest } from "./format.ts";
import { indexStamp, readIndexFile } from "./freshness.ts";
import { isMeaningInstalled, modelPath } from "./embedding/installation.ts";
import { MODEL_FILES, MODEL_FOLDER } from "./embedding/model.ts";
import { VECTOR_FOLDER } from "./embedding/vectors.ts";
import { TITLE_FILES } from "./suggest.ts";
import { subjectTitles, threadTitles } from "./titles.ts";

/** The stored index, and the sentence model if there is one, as a site publishes it. Call it straight after `updateSearchIndex`. */
export function siteIndexFiles(store: Store, archive: Archive): SiteFile[] {
  const stored = JSON.parse(readIndexFile(store, MANIFEST)) as Manifest;
  // A store may bring vectors from a machine that had the model. Without it here, no reader could use them.
  const meaning = isMeaningInstalled() ? stored.meaning : undefined;
  const manifest = JSON.stringify({ ...stored, meaning });
  // Any other file's path holds a digest of its content, and so tells whether it has changed.
  const segments = listIndexPaths(store).filter(
    (path) => path !== MANIFEST && (meaning || !path.startsWith(VECTOR_FOLDER)),
  );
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
    ...Object.values(meaning ? MODEL_FILES : {}).map((name) => ({
      path: MODEL_FOLDER + name,
      fingerprint: "fixed",
      content: () => readFileSync(modelPath(name)),
    })),
    { path: INDEX_FOLDER + MANIFEST, fingerprint: digest(manifest), content: () => manifest },
  ];
}
