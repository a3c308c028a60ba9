import { decodeMailText, normaliseLineEnds } from "../../files/decode.ts";
import { type Chunks, readWhole } from "../../files/unpack.ts";
import type { Item, Items } from "../../shared/items.ts";
import { LIMITS } from "../../shared/limits.ts";
import type { Input } from "../source.ts";
import { documentKey } from "../text/document.ts";
import { isDeletedFile } from "./deleted.ts";
import { MailReader } from "./mail-reader.ts";
import { findSeparator, isSeparator } from "./mbox.ts";
import { readMbox } from "./read.ts";

const MAIL_HEADERS =
  /^(?:from|to|date|subject|message-id|received|return-path|mime-version|content-type|in-reply-to) ?:/gim;
/** Apple Mail's `.emlx` has the mail's length before it, and a property list after it. */
const EMLX_LENGTH = /^\d{1,10} *\r?\n/;
const EMLX_TRAILER = /^(?:<\?xml[^>]*>\s*)?(?:<!DOCTYPE plist[^>]*>\s*)?<plist/;
/** A PEP, a page, JSON, code or a fenced example may show an mbox without being one. */
const OTHER_DOCUMENT = /^(?:PEP:|[<{]|\[\s*[{[])|```|~~~|"""|'''/;

function isMail(start: string): boolean {
  if (!/^[!-9;-~]+:/.test(start) || /^PEP:/i.test(start)) return false;
  const headers = start.split(/\n\r?\n/, 1)[0] ?? "";
  const names = new Set(headers.match(MAIL_HEADERS)?.map((name) => name.toLowerCase()));
  // Gmail's trace headers can fill all that is looked at.
  return (names.size >= 2 && !/^Title:/m.test(headers)) || names.has("received:");
}

function isMbox(start: string): boolean {
  // An editor may have mangled the first separator.
  const afterSeparator = /^From[ \xa0\xc2].*\r?\n/.exec(start)?.[0].length;
  return (
    isSeparator(start.slice(0, 600)) || (afterSeparator !== undefined && isMail(start.slice(afterSeparator)))
  );
}

/** How much text stands before an mbox's first mail; 0 if this is no such file. */
function leadInLength(start: string, name: string): number {
  const at = findSeparator(Buffer.from(start, "latin1"), start.length);
  if (at === -1 || /\.(?:md|markdown|rst|py[iw]?)$/i.test(name)) return 0;
  const isOther = OTHER_DOCUMENT.test(start.slice(0, at).trimStart());
  return !isOther && isMail(start.slice(start.indexOf("\n", at) + 1)) ? at : 0;
}

/** Release 0.1 stored such a file as one text, which now gives way to its first mail. */
async function* insteadOfText(items: Items, whole: () => Buffer): AsyncGenerator<Item> {
  let successor: string | undefined;
  for await (const item of items) {
    if (item.type === "message") successor ??= item.copy.id;
    yield item;
  }
  const text = normaliseLineEnds(decodeMailText(whole())).trimEnd();
  if (successor) yield { type: "misread", id: `text-${documentKey(text)}`, successor };
}

async function* readOne(bytes: Buffer, { name, hints, memory }: Input, trailer = ""): AsyncGenerator<Item> {
  const reader = new MailReader(hints, memory);
  const mail = bytes.subarray(bytes.findIndex((byte) => byte > 32));
  yield* await reader.read(mail, { place: "", isDeleted: isDeletedFile(name, trailer) });
  yield* reader.warnings();
}

/** The stated length is not used: it is wrong once line ends have been converted. */
function readEmlx(bytes: Buffer, input: Input): Items {
  const text = bytes.toString("latin1");
  const starts = ["<?xml", "<!DOCTYPE plist", "<plist"].map((mark) => text.lastIndexOf(mark));
  const end = starts.find((at) => at !== -1 && EMLX_TRAILER.test(text.slice(at))) ?? text.length;
  return insteadOfText(
    readOne(bytes.subarray(bytes.indexOf("\n") + 1, end), input, text.slice(end)),
    () => bytes,
  );
}

async function* readAfterLeadIn(
  chunks: Chunks,
  length: number,
  { hints, memory }: Input,
): AsyncGenerator<Item> {
  const seen: Buffer[] = [];
  async function* rest(): Chunks {
    let size = 0;
    for await (const chunk of chunks) {
      if (size < LIMITS.documentBytes) seen.push(chunk);
      // Its line breaks stay, so that each mail is reported at its own line.
      if (size === 0) yield Buffer.from(chunk.toString("latin1", 0, length).replace(/[^\n]/g, ""));
      yield chunk.subarray(size === 0 ? length : 0);
      size += chunk.length;
    }
  }
  yield {
    type: "warning",
    text: "the text before its first mail was left out. To keep it, save it in a file of its own.",
  };
  yield* insteadOfText(readMbox(rest(), hints, memory), () => Buffer.concat(seen));
}

/** Reads a file of mail in any of its forms. Undefined for any other file. */
export async function readMailFile(start: string, chunks: Chunks, input: Input): Promise<Items | undefined> {
  const trimmed = start.replace(/^[\r\n]+/, "");
  if (isMbox(trimmed)) return readMbox(chunks, input.hints, input.memory);
  if (isMail(trimmed)) return readOne(await readWhole(chunks), input);
  if (isMail(start.replace(EMLX_LENGTH, ""))) return readEmlx(await readWhole(chunks), input);
  const leadIn = leadInLength(start, input.name);
  return leadIn > 0 ? readAfterLeadIn(chunks, leadIn, input) : undefined;
}
