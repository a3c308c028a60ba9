import { setImmediate } from "node:timers/promises";
import * as stored from "../../db/search-index.ts";
import type { Store } from "../../db/store.ts";
import type { Archive } from "../archive/types.ts";
import type { Progress } from "../base/progress.ts";
import type { SearchDocument } from "../query/document.ts";
import { INDEX_FORMAT, MANIFEST, type Manifest, segmentPaths } from "./format.ts";
import { indexChanged, indexStamp, isIndexFresh } from "./freshness.ts";
import { IDEAS, readOwner } from "./owners.ts";
import { planSegments, type Segment } from "./segments.ts";
import { segmentFiles } from "./write-segment.ts";

const OWNERS_A_STEP = 100;
const DOCUMENTS_A_STEP = 2000;
/** Up to this many documents are kept between being read and being indexed; the rest are read again. */
const MOST_KEPT = 30_000;

type Step = Parameters<Progress>;

interface Update {
  store: Store;
  archive: Archive;
  /** By digest. */
  kept: Map<string, SearchDocument>;
  ownersRead: number;
  begun: boolean;
}

/**
 * Brings the stored index up to date. Each step is one transaction and starts from what is stored, so it is safe to
 * stop, and another command may write between two steps.
 */
export async function updateSearchIndex(store: Store, archive: Archive, progress: Progress): Promise<void> {
  const update: Update = { store, archive, kept: new Map(), ownersRead: 0, begun: false };
  while (!isIndexFresh(store, archive)) {
    const step = stored.changeIndex(store, () => readStaleOwners(update) ?? writeNextSegment(update));
    if (!step) continue;
    progress(...step);
    await setImmediate();
  }
}

function readStaleOwners(update: Update): Step | undefined {
  const { store } = update;
  claimIndex(update);
  stored.deleteIndexFile(store, MANIFEST);
  const owners = stored.listStaleOwners(store, OWNERS_A_STEP);
  if (owners.length === 0) return undefined;
  for (const owner of owners) refresh(update, owner);
  update.ownersRead += owners.length;
  const left = stored.countStaleOwners(store);
  if (left > 0) return ["Reading threads for search", update.ownersRead, update.ownersRead + left];
  refresh(update, IDEAS);
  return undefined;
}

/** Two commands with different curation files would otherwise undo each other's steps for ever. */
function claimIndex(update: Update): void {
  const { store, archive } = update;
  if (stored.getIndexStamp(store) !== indexStamp(archive)) {
    if (update.begun) throw indexChanged(store);
    stored.restampIndex(store, indexStamp(archive));
  }
  update.begun = true;
}

function refresh({ store, archive, kept }: Update, owner: string): void {
  const read = readOwner(archive, owner);
  stored.replaceIndexEntries(
    store,
    owner,
    read.map(({ entry }) => entry),
  );
  if (kept.size < MOST_KEPT) for (const { entry, document } of read) kept.set(entry.digest, document);
}

/** Writes one missing segment, or several small ones, and the manifest once none is missing. */
function writeNextSegment(update: Update): Step | undefined {
  const { store } = update;
  const segments = planSegments(stored.listIndexEntries(store));
  const paths = stored.listIndexPaths(store);
  const wanted = new Set(segments.map(({ folder }) => folder));
  for (const path of paths) if (!wanted.has(path.split("/")[0] ?? "")) stored.deleteIndexFile(store, path);

  const missing = segments.filter(({ folder }) => !paths.includes(segmentPaths.head(folder)));
  let written = 0;
  for (const [index, segment] of missing.entries()) {
    if (written > DOCUMENTS_A_STEP)
      return [
        "Indexing for search",
        countEntries(segments) - countEntries(missing.slice(index)),
        countEntries(segments),
      ];
    for (const file of segmentFiles(segment.folder, gather(update, segment)))
      stored.putIndexFile(store, file);
    written += segment.entries.length;
  }
  const manifest: Manifest = {
    version: INDEX_FORMAT,
    segments: segments.map(({ folder, layer }) => ({ folder, layer })),
  };
  stored.putIndexFile(store, { path: MANIFEST, content: JSON.stringify(manifest) });
  return undefined;
}

function countEntries(segments: Segment[]): number {
  return segments.reduce((sum, { entries }) => sum + entries.length, 0);
}

function gather({ archive, kept }: Update, { entries }: Segment): SearchDocument[] {
  let last = { owner: "", documents: new Map<string, SearchDocument>() };
  return entries.flatMap(({ owner, key, digest }) => {
    const document = kept.get(digest);
    if (document && kept.delete(digest)) return document;
    if (last.owner !== owner) {
      last = {
        owner,
        documents: new Map(readOwner(archive, owner).map((each) => [each.entry.key, each.document])),
      };
    }
    return last.documents.get(key) ?? [];
  });
}
