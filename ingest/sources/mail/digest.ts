import { decodeHeader, type Headers } from "./headers.ts";

const LIST_ROBOT =
  /-(?:request|digest|help|owner|bounces)(?:@| at )|\b(?:listserv|majordomo)(?:@| at )|\bowner-/i;
const DIGEST_SUBJECT = /\bdigest\b(?:,? (?:v(?:ol)?\b|v\d|#|number|of|for|-|\d)|$)/i;
const ANSWER = /^(?:\[[^\]]*\] ?)?\p{L}{2,4} ?:/u;
/** RFC 1153's line of 30 hyphens, or Mailman 2.0's. Posters draw rules too, so headers must follow. */
const BETWEEN_MAILS =
  /\n(?:-{30}|-{70}|--__--__--) *\n\s*\n(?=(?:[A-Z][\w-]*:.*\n(?:[ \t].*\n)*){0,12}From: )/;
const TRAILER =
  /\n(?:-{30}|--__--__--) *\n\s*\n(?:Subject: Digest Footer|End of .*[Dd]igest|_{20,}\n\S+ mailing list)/;

/** A list's bundle of its mails, and not somebody's answer to one. */
export function isDigest(headers: Headers): boolean {
  const isFromList = LIST_ROBOT.test(headers.get("from")?.slice(0, 500) ?? "");
  if (!isFromList && !/digest/i.test(headers.get("subject") ?? "")) return false;
  const subject = decodeHeader(headers.get("subject"));
  return !ANSWER.test(subject) && (DIGEST_SUBJECT.test(subject) || (isFromList && /\d/.test(subject)));
}

/** The mails of a digest in plain text. Their parts and encodings were undone when it was made. */
export function splitPlainDigest(text: string): Buffer[] {
  return (text.split(TRAILER, 1)[0] ?? "")
    .split(BETWEEN_MAILS)
    .slice(1)
    .map((mail) => {
      const headers = mail.split("\n\n", 1)[0] ?? "";
      const kept = `${headers}\n`.replace(/^Content-.*\n(?:[ \t].*\n)*/gim, "");
      return Buffer.from(kept + mail.slice(headers.length + 1));
    });
}
