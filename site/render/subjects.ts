import type { Message } from "../../db/model/records.ts";

/** Reply prefixes and list tags, which mail programs add and drop as they please. */
const NOISE = /\b(?:re|aw|sv|fwd?):|\[[^\]]{0,40}\]|\s/gi;

/** The subject of a reply, if its author changed it. */
export function changedSubject(
  message: Message,
  parent: Pick<Message, "subject"> | undefined,
): string | null {
  const essence = ({ subject }: Pick<Message, "subject">): string => subject.replace(NOISE, "").toLowerCase();
  return parent && essence(message) !== essence(parent) ? message.subject : null;
}
