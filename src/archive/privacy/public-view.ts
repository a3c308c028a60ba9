import { listSenderAddresses } from "../../../db/addresses.ts";
import { digest } from "../../../db/digest.ts";
import type { Store } from "../../../db/store.ts";
import { once } from "../../base/once.ts";
import type { Archive } from "../types.ts";
import { createScrubber } from "./scrub.ts";

/** The archive with addresses and control characters gone from whatever any of its methods gives. */
export function publicView(store: Store, archive: Archive): Archive {
  const senders = once(() => new Set(listSenderAddresses(store)));
  const scrub = createScrubber((address) => senders().has(digest(address)));
  const members = Object.entries(archive).map(([name, member]: [string, unknown]) => [
    name,
    typeof member === "function" ? (...args: unknown[]): unknown => scrub(member(...args)) : member,
  ]);
  return Object.fromEntries(members) as Archive;
}
