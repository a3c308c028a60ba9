import type { Store } from "../../db/store.ts";
import type { Edits } from "./curation/edits.ts";
import type { Examples } from "./examples.ts";
import type { Records } from "./records.ts";
import type { Visibility } from "./visibility.ts";

/** What the parts of an archive that give its history are built on. */
export interface Context {
  store: Store;
  edits: Edits;
  visibility: Visibility;
  records: Records & Examples;
}

/** Groups values under each of their keys, keeping their order. */
export function indexBy<Value>(
  values: Iterable<Value>,
  keysOf: (value: Value) => (string | null | undefined)[],
): Map<string, Value[]> {
  const index = new Map<string, Value[]>();
  for (const value of values) {
    for (const key of new Set(keysOf(value))) {
      if (!key) continue;
      const group = index.get(key);
      if (group) group.push(value);
      else index.set(key, [value]);
    }
  }
  return index;
}
