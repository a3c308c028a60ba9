import { setImmediate } from "node:timers/promises";
import { type Store, transact } from "../../db/store.ts";
import type { Progress } from "./progress.ts";

/** Short enough that Ctrl-C and other commands get their turn. */
const TRANSACTION_MS = 250;

/** Does the work for each item, whole or not at all, and commits as it goes. */
export async function inShortTransactions<Item>(
  store: Store,
  items: readonly Item[],
  progress: Progress,
  stage: string,
  work: (item: Item) => void,
): Promise<void> {
  let done = 0;
  while (done < items.length) {
    progress(stage, done, items.length);
    const deadline = performance.now() + TRANSACTION_MS;
    transact(store, () => {
      do work(items[done++] as Item);
      while (done < items.length && performance.now() < deadline);
    });
    await setImmediate();
  }
}
