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
