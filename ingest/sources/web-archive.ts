import type { Item } from "../shared/items.ts";
import { splitHeaders } from "./mail/headers.ts";
import { MailReader } from "./mail/mail-reader.ts";
import { readDocument } from "./read-document.ts";
import type { Input } from "./source.ts";

/** A page saved as one file (MHTML) looks like a mail, but goes to nobody and says where its parts came from. */
export function isWebArchive(start: string): boolean {
  const headers = start.split(/\n\r?\n/, 1)[0] ?? "";
  return (
    /^[\w-]+:/.test(headers) &&
    /^Content-Type: *(?:multipart\/related|text\/html)/im.test(headers) &&
    !/^(?:To|Received|Message-ID):/im.test(headers) &&
    /^(?:Snapshot-)?Content-Location:/im.test(start)
  );
}

export async function* readWebArchive(bytes: Buffer, input: Input): AsyncGenerator<Item> {
  const { bytesOfPart, splitParts, textOfPart } = await import("./mail/mime-parts.ts");
  let page = await splitParts(bytes);
  while (page?.children[0]) page = page.children.find(({ type }) => type === "text/html") ?? page.children[0];
  if (!page) return;
  const { charset, headers } = page.node;
  const location =
    splitHeaders(bytes).headers.get("snapshot-content-location") ??
    (headers && headers.getFirst("content-location"));
  const hints = { ...input.hints, url: input.hints.url ?? (location || undefined) };
  const html = charset ? Buffer.from(await textOfPart(page)) : await bytesOfPart(page);
  let successor: string | undefined;
  for await (const item of readDocument(html, { ...input, name: "page.html", hints })) {
    if (item.type === "message") successor ??= item.copy.id;
    yield item;
  }
  // Release 0.1 stored it as a mail.
  const [asMail] = await new MailReader(input.hints, input.memory).read(bytes, { place: "" });
  if (successor && asMail?.type === "message") yield { type: "misread", id: asMail.copy.id, successor };
}
