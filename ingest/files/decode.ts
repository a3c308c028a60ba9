import { isUtf8 } from "node:buffer";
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

/** In Western text, accents and curly quotes stand among ASCII; other scripts come in runs. */
function looksWestern(bytes: Buffer): boolean {
  const text = bytes.toString("latin1");
  return !/[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{4}/.test(text);
}

export function normaliseLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text;
}

/** A part of a mail. Pipermail declares no charset, and many a mail that declares ASCII is not. */
export function decodeMailText(bytes: Buffer, charset: string | undefined): string {
  const declared = charset && !/^(?:us-?ascii|utf-?8)$/i.test(charset) && iconv.encodingExists(charset);
  // Mailers that say Latin-1 send Windows' curly quotes.
  if (declared) return iconv.decode(bytes, /^(?:iso-?8859-1|latin-?1)$/i.test(charset) ? "cp1252" : charset);
  return isUtf8(bytes) ? bytes.toString("utf8") : iconv.decode(bytes, "cp1252");
}

/** A whole file's text. `guessed` is true when it was not UTF-8 and was taken for Windows-1252. */
export function decodeDocument(bytes: Buffer): { text: string; guessed: boolean } {
  if (isUtf8(bytes)) return { text: normaliseLineEnds(bytes.toString("utf8")), guessed: false };
  const start = bytes.toString("latin1", 0, 2048);
  const declared = /(?:<meta[^<>]*charset=["']?|^#.*coding[:=] ?)([\w-]+)/im.exec(start)?.[1];
  const trusted = declared && !/utf/i.test(declared) && iconv.encodingExists(declared);
  if (!trusted && !looksWestern(bytes)) {
    throw new UserError(
      "it is not UTF-8. Name its encoding, as in --encoding windows-1251, or save it as UTF-8.",
    );
  }
  return {
    text: normaliseLineEnds(decodeMailText(bytes, trusted ? declared : undefined)),
    guessed: !trusted,
  };
}
