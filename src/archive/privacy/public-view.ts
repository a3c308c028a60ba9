import { listSenderAddresses } from "../../../db/addresses.ts";
import { digest } from "../../../db/digest.ts";
import type { Block } from "../../../db/model/blocks.ts";
import { dataVersion, type Store } from "../../../db/store.ts";
import { once } from "../../base/once.ts";
import type { Archive } from "../types.ts";
import { createScrubber } from "./scrub.ts";

/** In characters: about two years of a busy list. */
const MOST_KEPT = 20_000_000;

/** The archive with addresses and control characters gone from whatever any of its methods gives. */
export function publicView(store: Store, archive: Archive): Archive {
  const senders = once(() => new Set(listSenderAddresses(store)));
  const scrub = createScrubber((address) => senders().has(digest(address)));
  const members = Object.entries(archive).map(([name, member]: [string, unknown]) => [
    name,
    typeof member === "function" ? (...args: unknown[]): unknown => scrub(member(...args)) : member,
  ]);
  const view = Object.fromEntries(members) as Archive;
  return { ...view, blocks: keepingBlocks(store, view.blocks) };
}

/** Pages and the search index both read every block. They are kept until another command writes. */
function keepingBlocks(store: Store, read: Archive["blocks"]): Archive["blocks"] {
  let kept = { version: 0, size: 0, blocks: new Map<string, Block[]>() };
  return (messageId) => {
    const version = dataVersion(store);
    if (version !== kept.version) kept = { version, size: 0, blocks: new Map() };
    const known = kept.blocks.get(messageId);
    if (known) return known;
    const blocks = read(messageId);
    if (kept.size < MOST_KEPT) kept.blocks.set(messageId, blocks);
    for (const { text } of blocks) kept.size += text.length;
    return blocks;
  };
}
