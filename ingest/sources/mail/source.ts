import { type Chunks, readWhole } from "../../files/unpack.ts";
import type { Item } from "../../shared/items.ts";
import type { Input, Source } from "../source.ts";
import { isSeparator } from "./mbox.ts";
import { readMbox, readSingleMail } from "./read.ts";

const MAIL_HEADERS =
  /^(?:from|to|date|subject|message-id|received|return-path|mime-version|content-type|in-reply-to) ?:/gim;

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

async function* readMailFile(chunks: Chunks, { hints, memory }: Input): AsyncGenerator<Item> {
  const bytes = await readWhole(chunks);
  yield readSingleMail(bytes.subarray(bytes.findIndex((byte) => byte > 32)), hints, memory);
}

export const mail: Source = {
  readBytes(start, chunks, input) {
    const trimmed = start.replace(/^[\r\n]+/, "");
    if (isMbox(trimmed)) return readMbox(chunks, input.hints, input.memory);
    return isMail(trimmed) ? readMailFile(chunks, input) : undefined;
  },
};
