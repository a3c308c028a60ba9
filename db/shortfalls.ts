import { getSyncState, setSyncState } from "./inputs.ts";
import type { Shortfall } from "./model/shortfalls.ts";
import { type Store, transact } from "./store.ts";

export function listShortfalls(store: Store): Shortfall[] {
  return JSON.parse(getSyncState(store, "shortfalls") ?? "[]") as Shortfall[];
}

export function replaceShortfalls(store: Store, shortfalls: Shortfall[]): void {
  transact(store, () => setSyncState(store, "shortfalls", JSON.stringify(shortfalls)));
}
