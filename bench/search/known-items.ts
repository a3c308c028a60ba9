import { readFileSync } from "node:fs";
import { join } from "node:path";
import { getMessage } from "../../db/records.ts";
import { openStore } from "../../db/store.ts";
import { PACKAGE_ROOT } from "../../src/base/package-paths.ts";

export interface KnownItem {
  kind: string;
  query: string;
  /** The thread of the message that the query was written to find. */
  threadId: string;
}

/** The rows of a file of labels, without its heading. */
export function readLabels(name: string): string[][] {
  const text = readFileSync(join(PACKAGE_ROOT, "bench/search/labels", `${name}.tsv`), "utf8");
  return text
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split("\t"));
}

export function readKnownItems(name: string, db: string): KnownItem[] {
  const store = openStore(db);
  const items = readLabels(name).map(([id = "", kind = "", query = ""]) => {
    const message = getMessage(store, id);
    if (!message) throw new Error(`${name}: the message ${id} is not in the store.`);
    return { kind, query, threadId: message.threadId };
  });
  store.close();
  return items;
}
