import type { Items } from "../shared/items.ts";
import { discourse } from "./discourse/source.ts";
import { github } from "./github/source.ts";
import { hyperkitty } from "./hyperkitty/source.ts";
import { mail } from "./mail/source.ts";
import { peps } from "./peps/source.ts";
import { pipermail } from "./pipermail/source.ts";
import type { Reading, Source } from "./source.ts";
import { specification } from "./spec/source.ts";
import { text } from "./text/source.ts";

/** In the order in which they are offered a file, and are synced. `text` takes what no other does. */
export const SOURCES: Source[] = [mail, specification, peps, pipermail, hyperkitty, discourse, github, text];

/** What the first source that knows the content reads in it. */
export async function offer(read: (source: Source) => Reading): Promise<Items | undefined> {
  for (const source of SOURCES) {
    const items = await read(source);
    if (items) return items;
  }
  return undefined;
}
