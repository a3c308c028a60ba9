import { setImmediate } from "node:timers/promises";
import * as stored from "../../db/search-index.ts";
import type { Store } from "../../db/store.ts";
import type { Archive } from "../archive/types.ts";
import type { Progress } from "../base/progress.ts";
import { INDEX_FORMAT, MANIFEST, type Manifest, segmentPaths } from "./format.ts";
import { indexChanged, indexStamp, isIndexFresh } from "./freshness.ts";
import { updateMeaning } from "./meaning/update-meaning.ts";
import { IDEAS, readOwner } from "./owners.ts";
import { planSegments, type Segment } from "./segments.ts";
import { nextWave, writeWave } from "./segment-wave.ts";
import type { SegmentJob } from "./write-segment.ts";

const OWNERS_A_STEP = 100;
/** Up to this many documents are kept between being read and being indexed; the rest are read again. */
const MOST_KEPT = 30_000;

interface Step {
  progress: Parameters<Progress>;
  /** Segments to write. That is done outside the transaction, so that others may write meanwhile. */
  jobs?: SegmentJob[];
}

interface Update {
  store: Store;
  archive: Archive;
  /** By digest. */
  kept: Map<string, string>;
  ownersRead: number;
  begun: boolean;
}

/** Brings the stored index up to date, and its vectors if the sentence model is installed. */
export async function updateSearchIndex(store: Store, archive: Archive, progress: Progress): Promise<void> {
  await updateWords(store, archive, progress);
  await updateMeaning(store, archive, progress);
}

/**
 * Brings the index of words up to date. Each step is one transaction and starts from what is stored, so it is safe to
 * stop, and another command may write between two steps.
 */
export async function updateWords(store: Store, archive: Archive, progress: Progress): Promise<void> {
  const update: Update = { store, archive, kept: new Map(), ownersRead: 0, begun: false };
  while (!isIndexFresh(store, archive)) {
    const step = stored.changeIndex(store, () => readStaleOwners(update) ?? planNextWave(update));
    if (!step) continue;
    progress(...step.progress);
    await setImmediate();
    if (!step.jobs) continue;
    const files = await writeWave(step.jobs);
    stored.changeIndex(store, () => {
      claimIndex(update);
      for (const file of files) stored.putIndexFile(store, file);
    });
  }
}

function readStaleOwners(update: Update): Step | undefined {
  const { store } = update;
  claimIndex(update);
  const owners = stored.listStaleOwners(store, OWNERS_A_STEP);
  if (owners.length === 0) return undefined;
  for (const owner of owners) refresh(update, owner);
  update.ownersRead += owners.length;
  const left = stored.countStaleOwners(store);
  if (left > 0)
    return { progress: ["Reading threads for search", update.ownersRead, update.ownersRead + left] };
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
  stored.deleteIndexFile(store, MANIFEST);
}

function refresh({ store, archive, kept }: Update, owner: string): void {
  const read = readOwner(archive, owner);
  stored.replaceIndexEntries(
    store,
    owner,
    read.map(({ entry }) => entry),
  );
  if (kept.size < MOST_KEPT) for (const { entry, json } of read) kept.set(entry.digest, json);
}

/** Gathers some of the missing segments, or writes the manifest once none is missing. */
function planNextWave(update: Update): Step | undefined {
  const { store } = update;
  const segments = planSegments(stored.listIndexEntries(store));
  const paths = stored.listIndexPaths(store);
  const wanted = new Set(segments.map(({ folder }) => folder));
  for (const path of paths) if (!wanted.has(path.split("/")[0] ?? "")) stored.deleteIndexFile(store, path);

  const missing = segments.filter(({ folder }) => !paths.includes(segmentPaths.head(folder)));
  if (missing.length > 0) {
    const total = countEntries(segments);
    return {
      progress: ["Indexing for search", total - countEntries(missing), total],
      jobs: nextWave(missing).map((segment) => ({
        folder: segment.folder,
        documents: gather(update, segment),
      })),
    };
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

function gather({ archive, kept }: Update, { entries }: Segment): string[] {
  let last = { owner: "", documents: new Map<string, string>() };
  return entries.flatMap(({ owner, key, digest }) => {
    const document = kept.get(digest);
    if (document && kept.delete(digest)) return document;
    if (last.owner !== owner) {
      last = {
        owner,
        documents: new Map(readOwner(archive, owner).map((each) => [each.entry.key, each.json])),
      };
    }
    return last.documents.get(key) ?? [];
  });
}
