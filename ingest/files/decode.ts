import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { UserError } from "../../db/errors.ts";

/** UTF-16 and UTF-32 by their byte-order marks, or UTF-16 by the zero bytes of its Latin letters. */
export function detectWideEncoding(head: Buffer): string | null {
  const mark = head.toString("hex", 0, 4);
  if (mark === "fffe0000") return "utf-32le";
  if (mark === "0000feff") return "utf-32be";
  if (mark.startsWith("fffe")) return "utf-16le";
  if (mark.startsWith("feff")) return "utf-16be";
  const start = head.toString("hex", 0, 16);
  if (/^(?:(?:0[9ad]|[2-7a-f].)00){8}$/.test(start)) return "utf-16le";
  return /^(?:00(?:0[9ad]|[2-7a-f].)){8}$/.test(start) ? "utf-16be" : null;
}

const UTF8_SEQUENCES = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+/g;
const WESTERN_CHARSET = /^(?:(?:us-?)?ascii|utf-?8|iso-?8859-1|latin-?1|(?:windows-|cp)1252)$/i;

function countHighBytes(latin1: string): number {
  return latin1.length - latin1.replace(/[\x80-\xff]+/g, "").length;
}

/** One stray byte, as a pasted quotation mark leaves, must not spoil every other letter of a UTF-8 text. */
function isMostlyUtf8(latin1: string): boolean {
  return countHighBytes(latin1.replace(UTF8_SEQUENCES, "")) * 3 <= countHighBytes(latin1);
}

/** In Western text, accents and curly quotes stand among ASCII; other scripts come in runs, or pairs of signs. */
function looksWestern(latin1: string): boolean {
  return !/[\x81\x8d\x8f\x90\x9d]|[\xa1-\xff]{4}|[\xa2-\xaa\xac-\xaf\xb1-\xba\xbc-\xbe]{2}/.test(latin1);
}

/** UTF-8 where the bytes are that, whatever their label, and otherwise Windows-1252. */
function decodeWestern(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString("utf8");
  const latin1 = bytes.toString("latin1");
  if (!isMostlyUtf8(latin1)) return iconv.decode(bytes, "cp1252");
  return latin1.replace(new RegExp(`(${UTF8_SEQUENCES.source})|[\\x80-\\xff]`, "g"), (run, valid?: string) =>
    iconv.decode(Buffer.from(run, "latin1"), valid ? "utf8" : "cp1252"),
  );
}

export function normaliseLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text;
}

/** Pipermail declares no charset, and mailers that declare ASCII or Latin-1 send UTF-8 and Windows' quotes. */
export function isReliableCharset(charset?: string): charset is string {
  return charset !== undefined && !WESTERN_CHARSET.test(charset) && findDecoder(charset) !== undefined;
}

/** iconv-lite knows more charsets than Node, but not ISO-2022-JP. It takes base64 for one, and is slow to load Chinese. */
function findDecoder(charset: string): ((bytes: Buffer) => string) | undefined {
  if (iconv.encodingExists(charset) && !/^gb(?:k|2312|18030)$|base64|hex/i.test(charset))
    return (bytes) => iconv.decode(bytes, charset);
  try {
    const decoder = new TextDecoder(/^gb/i.test(charset) ? "gb18030" : charset);
    return (bytes) => decoder.decode(bytes);
  } catch {
    // Such as "unknown-8bit".
    return undefined;
  }
}

export function decodeMailText(bytes: Buffer, charset?: string): string {
  // An editor that saves a mail as UTF-8 leaves its label as it was.
  const isRelabelled = (): boolean => !isAscii(bytes) && isUtf8(bytes) && !bytes.includes(0);
  const trusted = isReliableCharset(charset) && !isRelabelled() ? charset : null;
  const name = trusted ?? (bytes.includes(27) && bytes.includes("\x1b$B") ? "iso-2022-jp" : null);
  return (name ? findDecoder(name)?.(bytes) : undefined) ?? decodeWestern(bytes);
}

/** Neither UTF-8 nor Western, so that nothing tells how to read it. */
export function isUnknownScript(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return false;
  const latin1 = bytes.toString("latin1");
  return !isMostlyUtf8(latin1) && !looksWestern(latin1);
}

/** A whole file's text. `guessed` is true when it was not all UTF-8, and the rest was taken for Windows-1252. */
export function decodeDocument(bytes: Buffer): { text: string; guessed: boolean } {
  if (isUtf8(bytes)) return { text: normaliseLineEnds(bytes.toString("utf8")), guessed: false };
  const latin1 = bytes.toString("latin1");
  const declared = /(?:<meta[^<>]*charset=["']?|^#.*coding[:=] ?)([\w-]+)/im.exec(latin1.slice(0, 2048))?.[1];
  const trusted = declared && !/utf/i.test(declared) && iconv.encodingExists(declared);
  if (!trusted && isUnknownScript(bytes)) {
    throw new UserError(
      "it is not UTF-8. Name its encoding, as in --encoding windows-1251, or save it as UTF-8.",
    );
  }
  return {
    text: normaliseLineEnds(decodeMailText(bytes, trusted ? declared : undefined)),
    guessed: !trusted,
  };
}
