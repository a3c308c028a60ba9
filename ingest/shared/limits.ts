import { UserError } from "../../db/errors.ts";

const MB = 1024 * 1024;

/** Each is far above what real archives hold. docs/formats.md lists them. */
export const LIMITS = {
  /** One mail with its attachments. */
  messageBytes: 32 * MB,
  bodyCharacters: 2 * MB,
  lineCharacters: 200_000,
  headerBytes: MB / 4,
  /** Anything but an mbox is read whole. */
  documentBytes: 64 * MB,
  /** Beyond `documentBytes`, a gzip or an archive may unpack to this many times its size. Real archives reach 5. */
  packingRatio: 100,
  archiveDepth: 3,
  archiveMembers: 200_000,
  downloadBytes: 256 * MB,
  quoteDepth: 100,
  mimeDepth: 20,
  htmlDepth: 500,
  threadDepth: 1000,
  /** Differing copies with one id, as a mailer that never changes its Message-ID sends. */
  copies: 100,
};

/** A row of marks with no text after it is only a rule that someone drew. */
const TOO_DEEP_QUOTE = new RegExp(`^(?:[ \\t]?>){${LIMITS.quoteDepth + 1}}[> \\t]*[^\\s>]`, "m");

export function megabytes(bytes: number): string {
  return `${bytes / MB} MB`;
}

export function overLimit(name: string, limit: string | number): UserError {
  const amount = typeof limit === "number" ? limit.toLocaleString("en") : limit;
  return new UserError(`it is over the limit on ${name} (${amount}). Shorten or split it, or leave it out.`);
}

export function overUnpackedSize(): UserError {
  return overLimit(
    "unpacked size",
    `${megabytes(LIMITS.documentBytes)} and ${LIMITS.packingRatio} times its packed size`,
  );
}

export function checkBody(body: string, format: string): void {
  if (body.length > LIMITS.bodyCharacters) throw overLimit("a body's characters", LIMITS.bodyCharacters);
  // HTML is often written on one line.
  if (format === "html") return;
  if (TOO_DEEP_QUOTE.test(body)) throw overLimit("quote depth", LIMITS.quoteDepth);
  if (body.length <= LIMITS.lineCharacters) return;
  if (body.split("\n").some((line) => line.length > LIMITS.lineCharacters)) {
    throw overLimit("line length", LIMITS.lineCharacters);
  }
}
