import { createHash } from "node:crypto";
import { createReadStream, statSync } from "node:fs";
import { UserError } from "../../db/errors.ts";
import { inBundle } from "../files/git-history.ts";
import { ALREADY_STORED, type Hints, type Item, type Memory } from "../shared/items.ts";
import { openArchive } from "../files/archive.ts";
import { LIMITS } from "../shared/limits.ts";
import { inputDigest } from "./mail/mail-reader.ts";
import { Allowance, type Nesting, readMembers } from "./read-members.ts";
import { isWebArchive, readWebArchive } from "./web-archive.ts";
import { refuseBinary } from "./binary.ts";
import { offer } from "./index.ts";
import { readDocument } from "./read-document.ts";
import { type Bytes, readWhole, unpack } from "../files/unpack.ts";

/** Reads bytes of any format. `name` is only a hint, for what content cannot tell: Python from prose. */
export async function* readStream(
  bytes: Bytes,
  { name, path, nesting }: { name: string; path?: string; nesting?: Nesting },
  hints: Hints,
  memory: Memory,
): AsyncGenerator<Item> {
  const { head, chunks: unpacked } = await unpack(bytes, hints.encoding);
  const chunks = nesting?.allowance.meter(unpacked) ?? unpacked;
  const start = head.toString("latin1");
  // A pipe has no size, and cannot be opened again.
  const size = path ? statSync(path).size : 0;
  const members = openArchive(start, chunks, size && !/gz$/i.test(name) ? path : undefined);
  if (members) {
    const outer = nesting ?? { allowance: new Allowance(size || LIMITS.documentBytes), depth: 0 };
    return yield* readMembers(members, outer, (content, member, within) =>
      readStream(content, { name: member, nesting: within }, hints, memory),
    );
  }
  if (/^# v[23] git bundle\n/.test(start)) {
    if (!path) throw new UserError("a git bundle can be read only from a file. Save it, and give its path.");
    return yield* inBundle(path, (folder) => readRepository(folder, hints, memory));
  }
  const input = { name: name.replace(/\.gz$/i, ""), path, hints, memory };
  if (isWebArchive(start)) return yield* readWebArchive(await readWhole(chunks), input);
  const items = await offer((source) => source.readBytes?.(start, chunks, input));
  if (items) return yield* items;
  refuseBinary(start);
  yield* readDocument(await readWhole(chunks), input);
}

export async function* readRepository(path: string, hints: Hints, memory: Memory): AsyncGenerator<Item> {
  yield* (await offer((source) => source.readRepository?.(path, { name: path, path, hints, memory }))) ?? [];
}

async function hashFile(path: string): Promise<string> {
  const hash = createHash("sha1");
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(chunk as Buffer);
  return hash.digest("hex");
}

/** Reads a file, unless it is an archive of mail that was stored whole before. */
export async function* readFile(path: string, hints: Hints, memory: Memory): AsyncGenerator<Item> {
  // A pipe, such as the shell's <(command), can be read only once.
  const digest = statSync(path).isFile() ? inputDigest(await hashFile(path), hints) : null;
  const known = digest && memory.countRead(digest);
  if (known) return yield { type: "skipped", reason: ALREADY_STORED, amount: known };
  const stream = createReadStream(path, { highWaterMark: 1 << 18 });
  let mails = 0;
  let complete = true;
  try {
    for await (const item of readStream(stream, { name: path, path }, hints, memory)) {
      if (item.type === "message" ? item.digest : item.type === "skipped" && item.reason === ALREADY_STORED)
        mails++;
      // An archive that holds more than mail is read each time: `--author` and a PEP's history may have changed.
      else if (["refusal", "message", "proposal"].includes(item.type)) complete = false;
      yield item;
    }
  } finally {
    stream.destroy();
  }
  if (digest && complete && mails > 1) yield { type: "read", digest, messages: mails };
}
