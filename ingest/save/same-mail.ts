/** Message-IDs are reused, and pages lose them, so sender, time and words have the last say on what is one mail. */
import { digest } from "../../db/digest.ts";
import type { Copy } from "../../db/model/copies.ts";
import { likeness, ownWords } from "../shared/likeness.ts";

type Envelope = Pick<Copy, "account" | "name" | "date">;

const MINUTE = 60_000;
/** The world's time zones span this much. */
export const ZONE_SPREAD = 26 * 60 * MINUTE;
/** People do send "+1" twice in a day. */
const FEWEST_WORDS_TO_MATCH = 8;

export function timeApart(a: Envelope, b: Envelope): number {
  return a.date && b.date ? Math.abs(Date.parse(a.date) - Date.parse(b.date)) : 0;
}

/** Pages drop the zone and the seconds. */
function isSameMoment(a: Envelope, b: Envelope): boolean {
  const apart = timeApart(a, b);
  return apart <= ZONE_SPREAD && (apart + MINUTE) % (30 * MINUTE) < 2 * MINUTE;
}

function isOtherSender(a: Envelope, b: Envelope): boolean {
  const fields = (["account", "name"] as const).filter((field) => a[field] && b[field]);
  return fields.length > 0 && fields.every((field) => a[field] !== b[field]);
}

/** Tags, marks of reply and letters that an archiver may lose are left out. */
export function subjectWords({ subject }: Copy): string[] {
  return (
    subject
      .toLowerCase()
      .replace(/\[.*?\]|\b\w{2,3}:/g, "")
      .match(/[a-z0-9]+/g) ?? []
  );
}

/** Whether two mails with one Message-ID differ in their text and in more than that. A list may rewrite any one thing. */
export function isOtherMail(a: Copy, b: Copy): boolean {
  const isOtherSubject = likeness(subjectWords(a), subjectWords(b)).ofShorter < 0.5;
  const differences = [isOtherSender(a, b), !isSameMoment(a, b), isOtherSubject].filter(Boolean).length;
  if (differences === 0) return false;
  const { ofShorter, ofLonger } = likeness(ownWords(a), ownWords(b));
  return differences > 1 ? ofLonger < 0.8 : ofShorter < 0.7;
}

/** Whether its id was made from its content, for want of a Message-ID. */
export function lacksId({ id, messageId, name, date, subject, body }: Copy): boolean {
  return (
    messageId === null && [date ?? "", ""].some((time) => id === digest(name ?? "", time, subject, body))
  );
}

/** How sure it is, from 0 to 1, that a mail with no Message-ID is another by the same sender, come by another way. */
export function twinship(nameless: Copy, other: Copy): number {
  if (nameless.fidelity === other.fidelity && nameless.reader === other.reader) return 0;
  const words = ownWords(nameless);
  const { ofShorter, ofLonger } = likeness(words, ownWords(other));
  const isTwin = isSameMoment(nameless, other)
    ? ofLonger >= 0.7 || (ofShorter >= 0.7 && nameless.subject === other.subject)
    : ofLonger >= 0.9 && words.length >= FEWEST_WORDS_TO_MATCH;
  return isTwin ? (1 + ofLonger + Number(isSameMoment(nameless, other))) / 3 : 0;
}
