import { type MimeNode, Splitter, type SplitterChunk } from "@zone-eu/mailsplit";
import { finished } from "node:stream/promises";
import { errorMessage } from "../../../db/errors.ts";
import { decodeMailText, isReliableCharset, normaliseLineEnds } from "../../files/decode.ts";
import { LIMITS, overLimit } from "../../shared/limits.ts";
import { unflow } from "./flowed.ts";

export interface Part {
  node: MimeNode;
  depth: number;
  /** Its body, still in its transfer encoding. */
  chunks: Buffer[];
  children: Part[];
}

const MOST_PARTS = 1000;

function tooManyParts(): Error {
  return overLimit(
    "MIME depth or parts",
    `${LIMITS.mimeDepth} deep, ${MOST_PARTS.toLocaleString("en")} parts`,
  );
}

/** A mail's tree of parts, with nothing decoded: most parts are attachments and alternatives that nobody reads. */
export async function splitParts(bytes: Buffer): Promise<Part | undefined> {
  const parts = new Map<MimeNode | false, Part>();
  const splitter = new Splitter({ maxChildNodes: MOST_PARTS });
  splitter.on("data", (chunk: SplitterChunk) => {
    if (chunk.type === "body") parts.get(chunk.node)?.chunks.push(chunk.value);
    if (chunk.type !== "node") return;
    const parent = parts.get(chunk.parentNode);
    const part: Part = { node: chunk, depth: (parent?.depth ?? 0) + 1, chunks: [], children: [] };
    if (part.depth > LIMITS.mimeDepth) splitter.destroy(tooManyParts());
    parent?.children.push(part);
    parts.set(chunk, part);
  });
  await finished(splitter.end(bytes)).catch((error: unknown) => {
    throw errorMessage(error).includes("child nodes") ? tooManyParts() : error;
  });
  return parts.values().next().value;
}

/**
 * mailparser decodes the part under headers of our own. They leave out `format=flowed`, as it would unwrap code, and
 * call the part an attachment if its charset is not to be trusted, so that the bytes come back as they are.
 */
async function decodePart({ node, chunks }: Part): Promise<string> {
  const charset = node.charset || undefined;
  const isEncoded = node.encoding === "base64" || node.encoding === "quoted-printable";
  if (!isEncoded && !isReliableCharset(charset)) return decodeMailText(Buffer.concat(chunks));
  const type = isReliableCharset(charset)
    ? `text/plain; charset=${JSON.stringify(charset)}`
    : "application/octet-stream";
  const headers = `Content-Type: ${type}\nContent-Transfer-Encoding: ${isEncoded ? node.encoding : "8bit"}\n\n`;
  const { simpleParser } = await import("mailparser");
  const { text = "", attachments } = await simpleParser(Buffer.concat([Buffer.from(headers), ...chunks]), {
    skipTextToHtml: true,
    skipImageLinks: true,
  });
  return attachments[0] ? decodeMailText(attachments[0].content) : text;
}

export async function textOfPart(part: Part): Promise<string> {
  const text = normaliseLineEnds(await decodePart(part));
  return part.node.flowed ? unflow(text, part.node.delSp) : text;
}
