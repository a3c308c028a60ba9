import { createRequire } from "node:module";
import type Libmime from "libmime";
import { UserError } from "../../../db/errors.ts";
import { decodeMailText } from "../../files/decode.ts";
import { LIMITS, megabytes, overLimit } from "../../shared/limits.ts";

/** The first value of each header, unfolded but not decoded, by its name in lower case. */
export type Headers = Map<string, string>;

export interface MailParts {
  bytes: Buffer;
  headers: Headers;
  body: Buffer;
}

const FIELD = /([!-9;-~]+)[ \t]*:([^\n]*(?:\n[ \t][^\n]*)*)(?:\n|$)/y;
const CHARSET = /^Content-Type:(?:.|\r?\n[ \t]){0,300}?charset ?= ?"?([\w-]+)/im;
/** A run of words in UTF-7, which libmime refuses, or in Chinese, for which it spends a tenth of a second on a table. */
const OWN_WORDS =
  /=\?(gb\w+|[\w-]{0,12}utf-?7)\?[bq]\?[^?]*\?=(?:\s*=\?\1\?[bq]\?[^?]*\?=)*(?:\s+(?==\?))?/gi;
const USUAL_HEADER_BYTES = 4096;

/** A header that is not ASCII should be encoded. When it is not, it is in the charset of the body. */
function unfold(latin1: string, mail: Buffer): string {
  const charset = (): string | undefined => CHARSET.exec(mail.toString("latin1", 0, LIMITS.headerBytes))?.[1];
  const value = /[\x80-\xff]|\p{Cc}\$B/u.test(latin1)
    ? decodeMailText(Buffer.from(latin1, "latin1"), charset())
    : latin1;
  return (value.includes("\n") ? value.replace(/\r?\n[ \t]+/g, " ") : value).trim();
}

/** Headers end at a blank line, or at a line that is no header: hand-saved mails lose the blank one. */
export function splitHeaders(bytes: Buffer): MailParts {
  const usual = bytes.toString("latin1", 0, USUAL_HEADER_BYTES);
  const text = /\n\r?\n/.test(usual) ? usual : bytes.toString("latin1", 0, LIMITS.headerBytes);
  const headers: Headers = new Map();
  let end = (FIELD.lastIndex = 0);
  for (let field; (field = FIELD.exec(text)); end = FIELD.lastIndex) {
    const name = (field[1] as string).toLowerCase();
    if (!headers.has(name)) headers.set(name, unfold(field[2] as string, bytes));
  }
  // The limit may fall within a header's name.
  if (end > LIMITS.headerBytes - 100)
    throw overLimit("the size of its headers", megabytes(LIMITS.headerBytes));
  if (headers.size === 0) throw new UserError("it has no mail headers. Mend it or leave it out.");
  return {
    bytes,
    headers,
    body: bytes.subarray(end + (/^\r?\n/.exec(text.slice(end, end + 2))?.[0].length ?? 0)),
  };
}

/** A letter may be cut between two words, so their bytes are joined first. */
function decodeOwnWords(words: string, charset: string): string {
  const parts = [...words.matchAll(/=\?[^?]+\?([bq])\?([^?]*)\?=/gi)].map(([, encoding = "", text = ""]) =>
    /b/i.test(encoding)
      ? Buffer.from(text, "base64")
      : Buffer.from(
          text
            .replaceAll("_", " ")
            .replace(/=([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
          "latin1",
        ),
  );
  return decodeMailText(Buffer.concat(parts), charset);
}

let libmime: typeof Libmime | undefined;

function decodeWords(value: string): string {
  // Loaded late: every file is offered to the mail reader, and `check FILE` should not wait for this.
  libmime ??= createRequire(import.meta.url)("libmime") as typeof Libmime;
  return libmime.decodeWords(value.replace(OWN_WORDS, decodeOwnWords));
}

/** Decodes RFC 2047 words, and puts the text on one line. */
export function decodeHeader(value: string | undefined = ""): string {
  return (value.includes("=?") ? decodeWords(value) : value).replace(/[\s\p{Cc}]+/gu, " ").trim();
}
