import { readFileSync } from "node:fs";
import { getMessage } from "../../db/records.ts";
import { openStore } from "../../db/store.ts";

export interface KnownItem {
  kind: string;
  query: string;
  /** The thread of the message that the query was written to find. */
  threadId: string;
}

export function readKnownItems(file: string, db: string): KnownItem[] {
  const store = openStore(db);
  const [, ...lines] = readFileSync(file, "utf8").trim().split("\n");
  const items = lines.map((line) => {
    const [id = "", kind = "", query = ""] = line.split("\t");
    const message = getMessage(store, id);
    if (!message) throw new Error(`${file}: the message ${id} is not in the store.`);
    return { kind, query, threadId: message.threadId };
  });
  store.close();
  return items;
}
