import { UserError } from "../../db/errors.ts";
import type { Member } from "../files/archive.ts";
import type { Chunks } from "../files/unpack.ts";
import { isWantedPath } from "../files/walk.ts";
import { type Item, refusal } from "../shared/items.ts";
import { LIMITS, overLimit, overUnpackedSize } from "../shared/limits.ts";

/** What an archive and all the archives in it may still unpack to. */
export class Allowance {
  #bytes: number;
  #members = LIMITS.archiveMembers;

  constructor(packedBytes: number) {
    this.#bytes = LIMITS.documentBytes + packedBytes * LIMITS.packingRatio;
  }

  check(): void {
    if (this.#bytes < 0) throw overUnpackedSize();
    if (this.#members < 0) throw overLimit("files in an archive", LIMITS.archiveMembers);
  }

  countMember(): void {
    this.#members--;
    this.check();
  }

  async *meter(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      this.#bytes -= chunk.length;
      this.check();
      yield chunk;
    }
  }
}

export interface Nesting {
  allowance: Allowance;
  /** How many archives enclose the file. */
  depth: number;
}

function placed(item: Item, name: string): Item {
  if (item.type === "warning") return { ...item, text: `${name}: ${item.text}` };
  if (item.type !== "refusal" && item.type !== "message") return item;
  return { ...item, place: item.place ? `${name}, ${item.place}` : name };
}

/** Reads an archive as if it were a folder: a file that cannot be read is named, and the rest goes on. */
export async function* readMembers(
  members: AsyncIterable<Member>,
  { allowance, depth }: Nesting,
  read: (chunks: Chunks, name: string, nesting: Nesting) => AsyncIterable<Item>,
): AsyncGenerator<Item> {
  if (depth >= LIMITS.archiveDepth) throw overLimit("archives within archives", LIMITS.archiveDepth);
  let isEmpty = true;
  for await (const { name, open } of members) {
    allowance.countMember();
    if (!isWantedPath(name)) continue;
    isEmpty = false;
    const label = name.slice(-200).replace(/\p{Cc}/gu, "?");
    try {
      for await (const item of read(await open(), name, { allowance, depth: depth + 1 }))
        yield placed(item, label);
    } catch (error) {
      allowance.check();
      yield refusal(label, error);
    }
  }
  if (isEmpty) throw new UserError("this archive holds no files to read. Check that it is the right one.");
}
