import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import iconv from "iconv-lite";
import { errorCode, UserError } from "../../db/errors.ts";
import { LIMITS, megabytes, overLimit, overUnpackedSize } from "../shared/limits.ts";
import { detectWideEncoding } from "./decode.ts";

export type Chunks = AsyncIterable<Buffer>;
export type Bytes = Chunks | Buffer[];

const HEAD_BYTES = 8192;
/** Small enough that what one slice unpacks to fits in memory, however it was packed. */
const SLICE_BYTES = 32 * 1024;
const UTF8_MARK = Buffer.from("\ufeff");

/** A gzip that ends early or is corrupt. All that came before the fault has been yielded. */
export class DamagedArchive extends UserError {}

/** The first bytes, and the whole stream again. A failure among the first bytes waits for the stream's reader. */
async function peek(source: Chunks): Promise<{ head: Buffer; chunks: Chunks }> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  let failure: unknown;
  try {
    while (head.length < HEAD_BYTES) {
      const next = await iterator.next();
      if (next.done) break;
      head = Buffer.concat([head, next.value]);
    }
  } catch (error) {
    if (head.length === 0) throw error;
    failure = error;
  }
  async function* chunks(): Chunks {
    try {
      yield head;
      if (failure) throw failure;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head: head.subarray(0, HEAD_BYTES), chunks: chunks() };
}

/** Fed by hand, since a piped stream drops what it has buffered when it meets the cut. */
async function* gunzip(source: Chunks): Chunks {
  const unpacked: Buffer[] = [];
  const stream = createGunzip({ chunkSize: 128 * 1024 }).on("data", (chunk: Buffer) => unpacked.push(chunk));
  const ended = finished(stream).catch((error: unknown) => error);
  let allowance = LIMITS.documentBytes;
  try {
    for await (const chunk of source) {
      for (let start = 0; start < chunk.length && stream.writable; start += SLICE_BYTES) {
        const slice = chunk.subarray(start, start + SLICE_BYTES);
        await new Promise((resolve) => {
          stream.once("close", resolve).write(slice, () => resolve(stream.off("close", resolve)));
        });
        allowance +=
          slice.length * LIMITS.packingRatio - unpacked.reduce((sum, part) => sum + part.length, 0);
        if (allowance < 0) throw overUnpackedSize();
        yield* unpacked.splice(0);
      }
    }
    stream.end();
    const error = await ended;
    yield* unpacked;
    if (!error) return;
    const fault = errorCode(error) === "Z_BUF_ERROR" ? "cut short" : "damaged";
    throw new DamagedArchive(
      `this gzip file is ${fault}. Download it again; any whole mails in it were read.`,
    );
  } finally {
    stream.destroy();
  }
}

async function* transcode(source: Chunks, encoding: string): Chunks {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  for await (const chunk of source) yield Buffer.from(decoder.write(chunk));
  yield Buffer.from(decoder.end() ?? "");
}

/** Drops a byte-order mark, and ends lines as Unix does where they end as on the old Mac OS. */
async function* tidy(source: Chunks, head: Buffer): Chunks {
  let skip = head.subarray(0, UTF8_MARK.length).equals(UTF8_MARK) ? UTF8_MARK.length : 0;
  const onlyReturns = head.includes("\r") && !head.includes("\n") && !head.includes(0);
  for await (const chunk of source) {
    const rest = chunk.subarray(skip);
    yield onlyReturns ? Buffer.from(rest.toString("latin1").replace(/\r\n?/g, "\n"), "latin1") : rest;
    skip = 0;
  }
}

export function archiveKind(start: string): "zip" | "tar" | undefined {
  if (start.startsWith("PK\x03\x04")) return "zip";
  return start.startsWith("ustar", 257) && start.lastIndexOf("\0", 256) !== -1 ? "tar" : undefined;
}

/** Undoes gzip and wide encodings, so that readers see bytes in which ASCII is ASCII. */
export async function unpack(source: Bytes, encoding?: string): Promise<{ head: Buffer; chunks: Chunks }> {
  let opened = await peek(Array.isArray(source) ? Readable.from(source) : source);
  // Pipermail's server and a browser between them often pack a month twice.
  for (let layer = 0; layer < 2 && opened.head[0] === 0x1f && opened.head[1] === 0x8b; layer++) {
    opened = await peek(gunzip(opened.chunks));
  }
  // The encoding is that of an archive's files, not its own.
  if (archiveKind(opened.head.toString("latin1"))) return opened;
  const from = detectWideEncoding(opened.head) ?? encoding;
  if (from) opened = await peek(transcode(opened.chunks, from));
  return peek(tidy(opened.chunks, opened.head));
}

export async function readWhole(
  chunks: AsyncIterable<Uint8Array>,
  limit = LIMITS.documentBytes,
): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) throw overLimit("the size of one document", megabytes(limit));
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}
