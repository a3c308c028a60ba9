import { type MimeNode, Splitter, type SplitterChunk } from "@zone-eu/mailsplit";
import { finished } from "node:stream/promises";
import { errorMessage } from "../../../db/errors.ts";
import { decodeMailText, isReliableCharset, normaliseLineEnds } from "../../files/decode.ts";
import { LIMITS, overLimit } from "../../shared/limits.ts";
import { unflow } from "./flowed.ts";

export interface Part {
  node: MimeNode;
  /** Its content type, or the one that MIME gives a part with none or a malformed one. */
  type: string;
  depth: number;
  /** Its body, still in its transfer encoding. */
  chunks: Buffer[];
  children: Part[];
}

const MOST_PARTS = 1000;
const MEDIA_TYPE = /^(?:text|multipart|message|application|image|audio|video|font|model|x-[\w.-]+)\/[\w.+-]+/;
/** A rule, or words with spaces between them: some lists add their footer to a base64 body as it stands. */
const NOT_BASE64 = /^(?:[-_*~#]{2}|[^\n]{0,200}?[^\s=] +\S)/m;

function tooManyParts(): Error {
  return overLimit(
    "MIME depth or parts",
    `${LIMITS.mimeDepth} deep, ${MOST_PARTS.toLocaleString("en")} parts`,
  );
}

function typeOf({ headers, contentType, parentNode }: MimeNode): string {
  const isInDigest = parentNode && parentNode.multipart === "digest";
  if (isInDigest && headers && !headers.hasHeader("content-type")) return "message/rfc822";
  return MEDIA_TYPE.exec(contentType || "")?.[0] ?? "text/plain";
}

/**
 * A mail's tree of parts, with nothing decoded: most are attachments and alternatives that nobody reads.
 * `depth` is that of the part that encloses the mail.
 */
export async function splitParts(bytes: Buffer, depth = 0): Promise<Part | undefined> {
  const parts = new Map<MimeNode | false, Part>();
  const splitter = new Splitter({ maxChildNodes: MOST_PARTS, ignoreEmbedded: true });
  splitter.on("data", (chunk: SplitterChunk) => {
    if (chunk.type === "body") parts.get(chunk.node)?.chunks.push(chunk.value);
    if (chunk.type !== "node") return;
    const parent = parts.get(chunk.parentNode);
    const part = {
      node: chunk,
      type: typeOf(chunk),
      depth: (parent?.depth ?? depth) + 1,
      chunks: [],
      children: [],
    };
    if (part.depth > LIMITS.mimeDepth) splitter.destroy(tooManyParts());
    parent?.children.push(part);
    parts.set(chunk, part);
  });
  await finished(splitter.end(bytes)).catch((error: unknown) => {
    throw errorMessage(error).includes("child nodes") ? tooManyParts() : error;
  });
  return parts.values().next().value;
}

/** Told that the part is an attachment, mailparser gives its bytes, where it would unwrap code and trust the charset. */
async function undoTransferEncoding(body: Buffer, encoding: string): Promise<Buffer> {
  const headers = `Content-Type: application/octet-stream\nContent-Transfer-Encoding: ${encoding}\n\n`;
  const { simpleParser } = await import("mailparser");
  const { attachments } = await simpleParser(Buffer.concat([Buffer.from(headers), body]), {
    skipImageLinks: true,
  });
  return attachments[0]?.content ?? Buffer.alloc(0);
}

export async function bytesOfPart({ node: { encoding }, chunks }: Part): Promise<Buffer> {
  const body = Buffer.concat(chunks);
  if (encoding === "quoted-printable") return undoTransferEncoding(body, encoding);
  if (encoding !== "base64") return body;
  const end = NOT_BASE64.exec(body.toString("latin1"))?.index ?? body.length;
  const decoded = await undoTransferEncoding(body.subarray(0, end), encoding);
  const gap = Buffer.from(decoded.length > 0 ? "\n" : "");
  return end === body.length ? decoded : Buffer.concat([decoded, gap, body.subarray(end)]);
}

/** `noteUndeclared` is shown the bytes of a part whose charset had to be told from them. */
export async function textOfPart(part: Part, noteUndeclared?: (bytes: Buffer) => void): Promise<string> {
  const { charset, flowed, delSp } = part.node;
  const bytes = await bytesOfPart(part);
  if (!isReliableCharset(charset || undefined)) noteUndeclared?.(bytes);
  const text = normaliseLineEnds(decodeMailText(bytes, charset || undefined));
  return flowed ? unflow(text, delSp) : text;
}
