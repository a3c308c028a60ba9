import { decodeHeader, type Headers } from "./headers.ts";
import { readSender } from "./sender.ts";

const LIST_ROBOT =
  /-(?:request|digest|help|owner|bounces)(?:@| at )|\b(?:listserv|majordomo)(?:@| at )|\bowner-/i;
const ANSWER = /^(?:\[[^\]]*\] ?)?\p{L}{2,4} ?:/u;
/** RFC 1153's line of 30 hyphens, or Mailman 2.0's. Posters draw rules too, so headers must follow. */
const BETWEEN_MAILS =
  /\n(?:-{30}|-{70}|--__--__--) *\n\s*\n(?=(?:[A-Z][\w-]*:.*\n(?:[ \t].*\n)*){0,12}From: )/;
const TRAILER =
  /\n(?:-{30}|--__--__--) *\n\s*\n(?:Subject: Digest Footer|End of .*[Dd]igest|_{20,}\n\S+ mailing list)/;

/** Whether a mail is a list's bundle of its mails. People write of digests too, and forward mail as `multipart/digest`. */
export function isDigest(headers: Headers, hasDigestPart = false): boolean {
  const isFromRobot = LIST_ROBOT.test(headers.get("from")?.slice(0, 500) ?? "");
  if (!isFromRobot && !/digest/i.test(headers.get("subject") ?? "")) return false;
  const subject = decodeHeader(headers.get("subject"));
  if (ANSWER.test(subject) || headers.has("in-reply-to")) return false;
  return isFromRobot ? /digest|\d/i.test(subject) : hasDigestPart || readSender(headers, null).name === null;
}

/**
 * The mails of a digest in plain text, whose parts and encodings were undone when it was made.
 * None if a person sent it: people answer in the middle of one, and pipermail drops their "Re:".
 */
export function splitPlainDigest(headers: Headers, text: string): Buffer[] {
  if (!isDigest(headers)) return [];
  return (text.split(TRAILER, 1)[0] ?? "")
    .split(BETWEEN_MAILS)
    .slice(1)
    .map((mail) => {
      const fields = mail.split("\n\n", 1)[0] ?? "";
      const kept = `${fields}\n`.replace(/^Content-.*\n(?:[ \t].*\n)*/gim, "");
      return Buffer.from(kept + mail.slice(fields.length + 1));
    });
}
