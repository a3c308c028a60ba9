import { hash } from "node:crypto";
import { codeVersion } from "../../../db/code-version.ts";
import { digest } from "../../../db/digest.ts";
import type { Chunks } from "../../files/unpack.ts";
import { ALREADY_STORED, type Hints, type Item, type Memory, refusal } from "../../shared/items.ts";
import { checkBody, LIMITS, megabytes, overLimit } from "../../shared/limits.ts";
import { splitHeaders } from "./headers.ts";
import { findList, listOfUrl, subjectTags } from "./list.ts";
import { type RawMail, splitMbox } from "./mbox.ts";
import { readMail } from "./message.ts";

/** When the readers change, what was read before is read again. */
const READER_VERSION = codeVersion("ingest/ingest.ts");
const SAMPLED_MAILS = 20;

interface Context {
  hints: Hints;
  memory: Memory;
  usualTag: string | null;
}

/** Names bytes together with all else that decides how they are read. */
export function inputDigest(contentHash: string, { url = "", encoding = "" }: Hints, usualTag = ""): string {
  return digest(READER_VERSION, contentHash, url, encoding, usualTag);
}

async function readRawMail(bytes: Buffer | null, place: string, context: Context): Promise<Item> {
  const { hints, memory, usualTag } = context;
  if (!bytes) return refusal(place, overLimit("message size", megabytes(LIMITS.messageBytes)));
  const key = inputDigest(hash("sha1", bytes), hints, usualTag ?? "");
  if (memory.countRead(key)) return { type: "skipped", reason: ALREADY_STORED, amount: 1 };
  try {
    const parts = splitHeaders(bytes);
    const copy = await readMail(bytes, parts, listOfUrl(hints.url) ?? findList(parts.headers, usualTag));
    checkBody(copy.body, copy.format);
    return { type: "message", copy, place, digest: key };
  } catch (error) {
    return refusal(place, error);
  }
}

export function readSingleMail(bytes: Buffer, hints: Hints, memory: Memory): Promise<Item> {
  return readRawMail(bytes.length > LIMITS.messageBytes ? null : bytes, "", {
    hints,
    memory,
    usualTag: null,
  });
}

/** A list tags nearly every subject, whereas `[PATCH]` or `[RELEASE]` comes and goes. */
function findUsualTag(mails: RawMail[]): string | null {
  const tags = mails.map(({ bytes }) => {
    try {
      return bytes ? subjectTags(splitHeaders(bytes).headers) : [];
    } catch {
      // It is refused, with its reason, when its turn comes.
      return [];
    }
  });
  const isUsual = (tag: string): boolean =>
    tags.filter((own) => own.includes(tag)).length >= 0.8 * mails.length;
  return tags.flatMap((own) => own.slice(0, 1)).find(isUsual) ?? null;
}

export async function* readMbox(chunks: Chunks, hints: Hints, memory: Memory): AsyncGenerator<Item> {
  const waiting: RawMail[] = [];
  let context: Context | undefined;
  let position = 0;
  async function* readWaiting(): AsyncGenerator<Item> {
    context ??= { hints, memory, usualTag: findUsualTag(waiting) };
    for (const { bytes, line } of waiting.splice(0)) {
      yield readRawMail(bytes, `message ${++position} (line ${line})`, context);
    }
  }
  try {
    for await (const mail of splitMbox(chunks)) {
      if (waiting.push(mail) >= SAMPLED_MAILS) yield* readWaiting();
    }
  } finally {
    yield* readWaiting();
  }
}
