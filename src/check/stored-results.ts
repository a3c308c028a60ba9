import type { Result } from "../../db/model/results.ts";
import { listResults } from "../../db/results.ts";
import type { Store } from "../../db/store.ts";
import { EMBEDDED_IDS } from "./names.ts";

/** Today's first, and the embedded checker, which is always there, first among them. */
export function inOrderShown<Entry extends Pick<Result, "era" | "checker">>(entries: Entry[]): Entry[] {
  const rank = ({ era, checker }: Entry) =>
    (era === "now" ? 0 : 2) + (EMBEDDED_IDS.some((id) => id === checker) ? 0 : 1);
  return entries.toSorted((one, other) => rank(one) - rank(other));
}

/** A snippet's results, as they may be shown. */
export function storedResults(store: Store, snippetId: string): Result[] {
  return inOrderShown(listResults(store, snippetId));
}
