import libmime from "libmime";
import { UserError } from "../../db/errors.ts";
import { decodeMailText } from "../files/decode.ts";
import { LIMITS, megabytes, overLimit } from "../limits.ts";

/** The first value of each header, unfolded but not decoded, by its name in lower case. */
export type Headers = Map<string, string>;

export interface MailParts {
  headers: Headers;
  body: Buffer;
}

const FIELD = /^([!-9;-~]+)[ \t]*:/;

/** Headers end at a blank line, or at a line that is no header: hand-saved mails lose the blank one. */
export function splitHeaders(bytes: Buffer): MailParts {
  const headers: Headers = new Map();
  let open: string | null = null;
  let start = 0;
  while (start < bytes.length) {
    const found = bytes.indexOf(10, start);
    const end = found === -1 ? bytes.length : found;
    if (end > LIMITS.headerBytes) throw overLimit("the size of its headers", megabytes(LIMITS.headerBytes));
    const line = decodeMailText(bytes.subarray(start, bytes[end - 1] === 13 ? end - 1 : end));
    if (line === "") return { headers, body: bytes.subarray(end + 1) };
    if (line[0] === " " || line[0] === "\t") {
      if (open) headers.set(open, `${headers.get(open)} ${line.trim()}`.trim());
    } else {
      const [field, name] = FIELD.exec(line) ?? [];
      if (!field || !name) break;
      open = headers.has(name.toLowerCase()) ? null : name.toLowerCase();
      if (open) headers.set(open, line.slice(field.length).trim());
    }
    start = end + 1;
  }
  if (headers.size === 0) throw new UserError("it has no mail headers. Mend it or leave it out.");
  return { headers, body: bytes.subarray(start) };
}

/** Decodes RFC 2047 words, and puts the text on one line. */
export function decodeHeader(value: string | undefined = ""): string {
  return (value.includes("=?") ? libmime.decodeWords(value) : value).replace(/[\s\p{Cc}]+/gu, " ").trim();
}
