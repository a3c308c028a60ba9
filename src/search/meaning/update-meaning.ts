import { statSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { codeVersion } from "../../../db/code-version.ts";
import { digest } from "../../../db/digest.ts";
import { groupBy } from "../../../db/model/groups.ts";
import * as stored from "../../../db/search-index.ts";
import type { Store } from "../../../db/store.ts";
import type { Archive } from "../../archive/types.ts";
import type { Progress } from "../../base/progress.ts";
import { MANIFEST, type Manifest } from "../format.ts";
import { indexChanged, isIndexFresh, lacksVectors, readIndexFile } from "../freshness.ts";
import { planSegments } from "../segments.ts";
import { type Gist, listGists } from "./gists.ts";
import { embedInstalled, modelPath } from "../embedding/installation.ts";
import { MODEL_FILES } from "../embedding/model.ts";
import { VECTOR_FOLDER, type VectorFile } from "../embedding/vectors.ts";

const digestOf = ({ text }: Gist): string => digest(codeVersion("src/search/embedding/model.ts"), text);

/** Each vector is stored as it is made, so that work that is stopped is not lost. */
async function embedNew(store: Store, gists: Gist[], progress: Progress): Promise<Map<string, Buffer>> {
  const vectors = stored.listVectors(store);
  const wanted = new Map(gists.map((gist) => [digestOf(gist), gist.text]));
  stored.changeIndex(store, () => {
    for (const key of vectors.keys()) if (!wanted.has(key)) stored.deleteVector(store, key);
  });
  const missing = [...wanted].filter(([key]) => !vectors.has(key));
  for (const [done, [key, text]] of missing.entries()) {
    progress("Embedding for search by meaning", done, missing.length);
    const vector = Buffer.from((await embedInstalled(text)).buffer);
    stored.changeIndex(store, () => stored.putVector(store, key, vector));
    vectors.set(key, vector);
    await setImmediate();
  }
  return vectors;
}

function vectorFiles(store: Store, gists: Gist[], vectors: Map<string, Buffer>) {
  const byKey = groupBy(gists, ({ key }) => key);
  return planSegments(stored.listIndexEntries(store)).flatMap(({ folder, entries }) => {
    const rows: VectorFile = entries.flatMap(({ key }, document) =>
      (byKey.get(key) ?? []).map((gist): VectorFile[number] => {
        return [document, gist.field, gist.opening, vectors.get(digestOf(gist))?.toString("base64") ?? ""];
      }),
    );
    const content = JSON.stringify(rows);
    return rows.length === 0 ? [] : { folder, path: `${VECTOR_FOLDER}${digest(content)}.json`, content };
  });
}

/**
 * With the model installed, adds vectors to an index that is up to date. Any later change to the index removes their
 * files, so none outlives the text that it stands for.
 */
export async function updateMeaning(store: Store, archive: Archive, progress: Progress): Promise<void> {
  if (!lacksVectors(store)) return;
  const gists = listGists(archive);
  const vectors = await embedNew(store, gists, progress);
  stored.changeIndex(store, () => {
    if (!isIndexFresh(store, archive)) throw indexChanged(store);
    const files = vectorFiles(store, gists, vectors);
    for (const file of files) stored.putIndexFile(store, file);
    const sizes = [
      ...Object.values(MODEL_FILES).map((name) => statSync(modelPath(name)).size),
      ...files.map(({ content }) => content.length),
    ];
    const manifest: Manifest = {
      ...(JSON.parse(readIndexFile(store, MANIFEST)) as Manifest),
      meaning: {
        files: files.map(({ folder, path }) => ({ folder, path })),
        bytes: sizes.reduce((sum, size) => sum + size),
      },
    };
    stored.putIndexFile(store, { path: MANIFEST, content: JSON.stringify(manifest) });
  });
}
