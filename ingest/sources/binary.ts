import { UserError } from "../../db/errors.ts";

const READABLE = "Give an mbox, a mail, a saved topic, issue or page, a PEP, or text.";
const BINARY_KINDS: [signature: RegExp, what: string, advice: string][] = [
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP)/s, "an image", READABLE],
  [/^%PDF-/, "a PDF", "Save its text, and ingest that."],
  [/^PK[^ -~]{2}/, "an office document or an empty zip archive", "Save it as text."],
  [
    /^(?:BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd)/s,
    "an archive other than gzip, zip or tar",
    "Unpack it first.",
  ],
  [/^\xd0\xcf.\xe0/s, "an Outlook or Office file", "Save it as .eml or as text."],
  [/^SQLite format 3/, "a SQLite database", "To use it as the store, name it with --db."],
  [/^\{\\rtf/, "rich text", "Save it as plain text."],
  // eslint-disable-next-line no-control-regex
  [/^(?:[^\0-\x06\x0e-\x19]*[\0-\x06\x0e-\x19]){4}|^[^\0]{0,64}\0/, "binary data, not text", READABLE],
];

/** Refuses a file that is not text, saying what it is. `start` is its first bytes, as Latin-1. */
export function refuseBinary(start: string): void {
  const binary = BINARY_KINDS.find(([signature]) => signature.test(start));
  if (binary) throw new UserError(`it is ${binary[1]}. ${binary[2]}`);
}
