import { Duplex } from "node:stream";
import { buffer } from "node:stream/consumers";
import { finished } from "node:stream/promises";
import { type AttachmentStream, MailParser, type MessageText } from "mailparser";
import { errorMessage } from "../../../db/errors.ts";
import { decodeMailText, isReliableCharset, normaliseLineEnds } from "../../files/decode.ts";
import { LIMITS, overLimit } from "../../shared/limits.ts";
import { unflow } from "./flowed.ts";

/** mailparser's own nodes. It offers no other way to choose among parts, or to stop its unwrapping of code. */
interface SplitNode {
  flowed: boolean;
  delSp: boolean;
  parentNode: SplitNode | false;
}

interface Part {
  contentType: string;
  charset?: string;
  textContent?: string;
  children: Part[];
  flow?: { deleteSpace: boolean };
}

interface ParserInternals {
  createNode(node: SplitNode): Part;
  decoder: { decodeStream(charset: string): Duplex };
  tree: Part;
}

/** Stands in for a part's declared charset, so that mailparser hands over the bytes undecoded. */
const TOLD_FROM_BYTES = "told-from-bytes";

async function* decodeFromBytes(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield Buffer.from(decodeMailText(await buffer(chunks)));
}

function depthOf(node: SplitNode | false): number {
  return node ? 1 + depthOf(node.parentNode) : 0;
}

/** The count of parts is mailparser's own limit, and a deep mail may meet it first. */
function tooManyParts(): Error {
  return overLimit("MIME depth or parts", `${LIMITS.mimeDepth} deep, 1,000 parts`);
}

async function parseParts(bytes: Buffer): Promise<Part> {
  const options = { skipHtmlToText: true, skipTextToHtml: true, skipTextLinks: true, skipImageLinks: true };
  const parser = new MailParser(options) as MailParser & ParserInternals;
  const createNode = parser.createNode.bind(parser);
  parser.createNode = (node) => {
    if (depthOf(node) > LIMITS.mimeDepth) parser.destroy(tooManyParts());
    const part = createNode(node);
    if (node.flowed) part.flow = { deleteSpace: node.delSp };
    node.flowed = false;
    if (!isReliableCharset(part.charset)) part.charset = TOLD_FROM_BYTES;
    return part;
  };
  const { decoder } = parser;
  parser.decoder = {
    decodeStream: (charset) =>
      charset === TOLD_FROM_BYTES ? Duplex.from(decodeFromBytes) : decoder.decodeStream(charset),
  };
  parser.on("data", (data: AttachmentStream | MessageText) => {
    if (data.type === "attachment")
      data.content.on("data", () => undefined).on("end", () => data.release?.());
  });
  await finished(parser.end(bytes)).catch((error: unknown) => {
    throw errorMessage(error).includes("child nodes") ? tooManyParts() : error;
  });
  return parser.tree;
}

/** The parts that a reader would be shown: of alternatives, the plain one if it says anything. */
function shownParts(part: Part): Part[] {
  if (part.textContent?.trim()) return [part];
  const choices = part.children.map(shownParts).filter((parts) => parts.length > 0);
  if (part.contentType !== "multipart/alternative") return choices.flat();
  return choices.find((parts) => parts.every(isPlain)) ?? choices[0] ?? [];
}

function isPlain(part: Part): boolean {
  return part.contentType !== "text/html";
}

function textOf({ textContent = "", flow }: Part): string {
  const text = normaliseLineEnds(textContent);
  return flow ? unflow(text, flow.deleteSpace) : text;
}

function asHtml(part: Part): string {
  if (!isPlain(part)) return textOf(part);
  return `<div style="white-space: pre-wrap">${textOf(part).replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</div>`;
}

/** The body of a mail that has parts, a transfer encoding or a rare charset. */
export async function readMimeBody(bytes: Buffer): Promise<{ body: string; format: "text" | "html" }> {
  const parts = shownParts(await parseParts(bytes));
  if (parts.every(isPlain)) return { body: parts.map(textOf).join("\n"), format: "text" };
  // A list adds its plain footer to a mail that is only HTML.
  return { body: parts.map(asHtml).join("\n"), format: "html" };
}
