import { decodeMailText, isUnknownScript, normaliseLineEnds } from "../../files/decode.ts";
import { decodeHeader, type Headers, type MailParts, splitHeaders } from "./headers.ts";
import { isDigest } from "./digest.ts";
import { type Body, forwarded, plain } from "./pieces.ts";
import { readSender } from "./sender.ts";

/** What reading a mail finds besides its body. */
export interface Findings {
  /** The mails of a digest, which are messages in their own right. */
  enclosed: Buffer[];
  /** The names of attachments that may hold text. */
  leftOut: string[];
  /** Some text is in a script that no charset was declared for. */
  isGarbled: boolean;
}

const PLAIN_TYPE = /^text\/plain(?: ?; ?charset="?(?:us-ascii|utf-8|iso-8859-1|windows-1252)"?)?;?$/i;
/** A body that opens with a part, after at most the notice that mailers put there for readers without MIME. */
const FIRST_PART =
  /^\s*(?:[^\n]*\bMIME\b[^\n]*\n(?:[^\n]+\n){0,4}?\s*)?--([!-~][ -~]{0,70}?)[ \t\r]*\nContent-/i;

/** Pipermail drops the header that names a mail's parts, and early releases left the parts. */
function withLostHeader(body: Buffer): Buffer | undefined {
  const boundary = FIRST_PART.exec(body.toString("latin1", 0, 800))?.[1];
  if (!boundary) return undefined;
  const [, first = "", second = ""] = body
    .toString("latin1")
    .split(`--${boundary}`, 3)
    .map((part) => part.slice(0, 300));
  const areAlternatives =
    /text\/plain/i.test(first) && /text\/(?:html|enriched)/i.test(second) && !/name=/i.test(second);
  const type = `multipart/${areAlternatives ? "alternative" : "mixed"}; boundary=${JSON.stringify(boundary)}`;
  return Buffer.concat([Buffer.from(`Content-Type: ${type}\n\n`), body]);
}

const topicOf = (headers: Headers): string =>
  decodeHeader(headers.get("subject")).replace(/\[[^\][]*\] ?/g, "");

/** For DMARC's sake a list may send a mail inside one of its own, under the same name and subject. */
function isWrapping(outer: Headers, inner: Headers): boolean {
  const { name } = readSender(outer, null);
  return (
    / via /.test(outer.get("from") ?? "") &&
    name === readSender(inner, null).name &&
    topicOf(outer) === topicOf(inner)
  );
}

function splitEnclosed(bytes: Buffer): MailParts {
  try {
    return splitHeaders(
      bytes.subarray(/^\s*(?:>?From [^\n]*\n)?/.exec(bytes.toString("latin1", 0, 300))?.[0].length),
    );
  } catch {
    // Its words are still not the sender's.
    return { bytes, headers: new Map(), body: bytes };
  }
}

/** Most archived mail is one plain part, which needs no MIME parser and is read ten times as fast without one. */
export async function readBody(
  { bytes, headers, body }: MailParts,
  findings: Findings,
  depth = 0,
): Promise<Body> {
  const noteUndeclared = (text: Buffer): void => void (findings.isGarbled ||= isUnknownScript(text));
  const type = headers.get("content-type");
  const isEncoded = /quoted-printable|base64/i.test(headers.get("content-transfer-encoding") ?? "");
  // Archivers that scrub a mail's parts may leave its header saying that it has some.
  const lacksParts =
    !type ||
    (/^multipart\//i.test(type) && !body.includes(`--${/boundary ?= ?"?([^";]*)/i.exec(type)?.[1]}`));
  const restored = lacksParts ? withLostHeader(body) : undefined;
  if (!restored && (type && lacksParts ? true : !isEncoded && PLAIN_TYPE.test(type || "text/plain"))) {
    noteUndeclared(bytes);
    return plain(normaliseLineEnds(decodeMailText(body)));
  }
  const { readMimeBody } = await import("./mime.ts");
  return readMimeBody(restored ?? bytes, depth, {
    noteUndeclared,
    noteLeftOut: (name) => void findings.leftOut.push(name),
    async readEnclosed(enclosedBytes, part) {
      const enclosed = splitEnclosed(enclosedBytes);
      const { parentNode } = part.node;
      const isInDigestPart = parentNode && parentNode.multipart === "digest";
      if (depth === 0 && enclosed.headers.has("from") && isDigest(headers, isInDigestPart)) {
        findings.enclosed.push(enclosed.bytes);
        return [];
      }
      const content = await readBody(enclosed, findings, part.depth);
      return isWrapping(headers, enclosed.headers) ? [content] : forwarded(enclosed.headers, content);
    },
  });
}
