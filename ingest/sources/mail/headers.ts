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
/** libmime refuses this charset. */
const UTF7_WORD = /=\?[\w-]{0,12}utf-?7(\?[bq]\?[^?]*\?=)(?:\s+(?==\?))?/gi;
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

let libmime: typeof Libmime | undefined;

function decodeWords(value: string): string {
  // Loaded late: every file is offered to the mail reader, and `check FILE` should not wait for this.
  libmime ??= createRequire(import.meta.url)("libmime") as typeof Libmime;
  const decode = libmime.decodeWords.bind(libmime);
  const withoutUtf7 = value.replace(UTF7_WORD, (_, rest: string) =>
    decodeMailText(Buffer.from(decode(`=?us-ascii${rest}`)), "utf-7"),
  );
  return decode(withoutUtf7);
}

/** Decodes RFC 2047 words, and puts the text on one line. */
export function decodeHeader(value: string | undefined = ""): string {
  return (value.includes("=?") ? decodeWords(value) : value).replace(/[\s\p{Cc}]+/gu, " ").trim();
}
