import type { Chunks } from "../../files/unpack.ts";
import type { Hints, Item, Memory } from "../../shared/items.ts";
import { splitHeaders } from "./headers.ts";
import { subjectTags } from "./list.ts";
import { MailReader } from "./mail-reader.ts";
import { type RawMail, splitMbox } from "./mbox.ts";

const SAMPLED_MAILS = 20;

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
  let reader: MailReader | undefined;
  let position = 0;
  async function* readWaiting(): AsyncGenerator<Item> {
    reader ??= new MailReader(hints, memory, findUsualTag(waiting));
    for (const { bytes, line, separator } of waiting.splice(0)) {
      yield* await reader.read(bytes, { place: `message ${++position} (line ${line})`, separator });
    }
  }
  try {
    for await (const mail of splitMbox(chunks)) {
      if (waiting.push(mail) >= SAMPLED_MAILS) yield* readWaiting();
    }
  } finally {
    yield* readWaiting();
    yield* reader?.warnings() ?? [];
  }
}
