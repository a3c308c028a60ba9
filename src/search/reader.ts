import { RESULT_TYPES, type ResultType } from "../query/filters.ts";
import { INDEX_FORMAT, MANIFEST, type Manifest, type SegmentHead, segmentPaths } from "./format.ts";

/** Gives the text of one of the index's files, from the network or from the store. */
export type ReadFile = (path: string) => Promise<string>;

export interface OpenSegment extends SegmentHead {
  /** The number, in the whole view, of its first document. */
  offset: number;
  folder: string;
}

/** The segments that one search looks at, with their documents numbered in one series. */
export interface IndexView {
  segments: OpenSegment[];
  /** These four have an entry for each document. */
  groups: string[];
  types: number[];
  lengths: number[];
  days: (number | null)[];
  meaning: Manifest["meaning"];
  load<Content>(path: string): Promise<Content>;
}

export function typeOf({ types }: IndexView, document: number): ResultType {
  return RESULT_TYPES[types[document] ?? 0] as ResultType;
}

export interface SearchIndex {
  manifest(): Promise<Manifest>;
  view(quotes: boolean): Promise<IndexView>;
}

/** Remembers each answer, but not a failure, which may be a dropped connection. */
function remember<Key, Value>(make: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const made = new Map<Key, Promise<Value>>();
  return (key) => {
    const value = made.get(key) ?? make(key);
    if (!made.has(key)) value.catch(() => made.delete(key));
    made.set(key, value);
    return value;
  };
}

/** Nothing is read until a search needs it, and no file is read twice. */
export function openIndex(read: ReadFile): SearchIndex {
  const load = remember(async (path: string) => JSON.parse(await read(path)) as unknown) as IndexView["load"];

  async function view(quotes: boolean): Promise<IndexView> {
    const manifest = await load<Manifest>(MANIFEST);
    if (manifest.version !== INDEX_FORMAT) throw new Error("The search index is of another format.");
    const chosen = manifest.segments.filter(({ layer }) => (layer === "quotes") === quotes);
    const heads = await Promise.all(
      chosen.map(async ({ folder }) => ({ ...(await load<SegmentHead>(segmentPaths.head(folder))), folder })),
    );
    let total = 0;
    const segments = heads.map((head) => ({
      ...head,
      offset: (total += head.types.length) - head.types.length,
    }));
    const join = <Item>(lists: Item[][]): Item[] => ([] as Item[]).concat(...lists);
    return {
      segments,
      groups: join(heads.map(({ groups }) => groups.flatMap(([id, count]) => Array<string>(count).fill(id)))),
      types: join(heads.map(({ types }) => types)),
      lengths: join(heads.map(({ lengths }) => lengths)),
      days: join(heads.map(({ days }) => days)),
      meaning: manifest.meaning,
      load,
    };
  }

  return { manifest: () => load(MANIFEST), view: remember(view) };
}
