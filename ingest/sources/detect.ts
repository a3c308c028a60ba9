import { UserError } from "../../db/errors.ts";
import { isSeparator } from "./mail/mbox.ts";

export type Container = "mbox" | "mail" | "bundle" | "document";

const READABLE = "Give an mbox, a mail, a saved topic, issue or page, a PEP, or text.";
const BINARY_KINDS: [signature: RegExp, what: string, advice: string][] = [
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP)/s, "an image", READABLE],
  [/^%PDF-/, "a PDF", "Save its text, and ingest that."],
  [/^PK[^ -~]{2}/, "a zip archive or an office document", "Unpack it, or save it as text."],
  [
    /^(?:BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd|.{257}ustar)/s,
    "an archive other than gzip",
    "Unpack it first.",
  ],
  [/^\xd0\xcf.\xe0/s, "an Outlook or Office file", "Save it as .eml or as text."],
  [/^SQLite format 3/, "a SQLite database", "To use it as the store, name it with --db."],
  [/^\{\\rtf/, "rich text", "Save it as plain text."],
  // eslint-disable-next-line no-control-regex
  [/^(?:[^\0-\x06\x0e-\x19]*[\0-\x06\x0e-\x19]){4}|^[^\0]{0,64}\0/, "binary data, not text", READABLE],
];

const MAIL_HEADERS =
  /^(?:from|to|date|subject|message-id|received|return-path|mime-version|content-type|in-reply-to) ?:/gim;

function isMail(start: string): boolean {
  if (!/^[!-9;-~]+:/.test(start) || /^PEP:/i.test(start)) return false;
  const headers = start.split(/\n\r?\n/, 1)[0] ?? "";
  const names = new Set(headers.match(MAIL_HEADERS)?.map((name) => name.toLowerCase()));
  // Gmail's trace headers can fill all that is looked at.
  return (names.size >= 2 && !/^Title:/m.test(headers)) || names.has("received:");
}

/** Tells from a file's first bytes how to read it, or refuses it by what it is. */
export function detectContainer(head: Buffer): Container {
  const start = head.toString("latin1");
  if (/^# v[23] git bundle\n/.test(start)) return "bundle";
  const trimmed = start.replace(/^[\r\n]+/, "");
  // An editor may have mangled the first separator.
  const afterSeparator = /^From[ \xa0\xc2].*\r?\n/.exec(trimmed)?.[0].length;
  if (isSeparator(trimmed.slice(0, 600)) || (afterSeparator && isMail(trimmed.slice(afterSeparator))))
    return "mbox";
  if (isMail(trimmed)) return "mail";
  const binary = BINARY_KINDS.find(([signature]) => signature.test(start));
  if (binary) throw new UserError(`it is ${binary[1]}. ${binary[2]}`);
  return "document";
}
