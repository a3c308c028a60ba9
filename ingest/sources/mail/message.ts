import { digest } from "../../../db/digest.ts";
import { archiveHash, mailId } from "../../../db/ids.ts";
import type { Copy } from "../../../db/model/copies.ts";
import { parseDate } from "../../shared/dates.ts";
import { FIDELITY, makeCopy } from "../../shared/items.ts";
import { withRecentResults } from "../../shared/recent.ts";
import { decodeHeader, type Headers } from "./headers.ts";
import { type MailingList, mailPermalink } from "./list.ts";
import type { Body } from "./pieces.ts";
import { readAncestors, readMessageId } from "./references.ts";
import { readSender } from "./sender.ts";

/** A thread's mails each cite the same ancestors, and hashing those is much of the cost of reading. */
const idOfMail = withRecentResults((messageId) => mailId(archiveHash(messageId)));

function fidelityOf(headers: Headers): number {
  if (headers.has("received") || headers.has("list-id")) return FIDELITY.original;
  if (!headers.has("to") && !headers.has("content-type")) return FIDELITY.pipermail;
  // HyperKitty builds its export with Python's email package, and has no References to give.
  const rebuilt =
    /boundary="={15}\d+=="/.test(headers.get("content-type") ?? "") && !headers.has("references");
  return rebuilt ? FIDELITY.rebuilt : FIDELITY.original;
}

export function mailCopy(headers: Headers, { body: padded, format }: Body, list: MailingList | null): Copy {
  // Archivers differ in the blank lines that they leave after a body.
  const body = padded.trimEnd();
  const messageId = readMessageId(headers);
  const subject = decodeHeader(headers.get("subject"));
  const date = parseDate(headers.get("date"));
  const sender = readSender(headers, list?.name ?? null);
  const invented = headers.get("x-typelore-invented")?.toLowerCase() === "yes";
  return makeCopy({
    id: messageId ? idOfMail(messageId) : digest(sender.name ?? "", date ?? "", subject, body),
    venue: "mail",
    source: list?.name ?? "mail",
    messageId,
    subject,
    ...sender,
    date,
    url: invented ? null : mailPermalink(list, messageId),
    ancestors: readAncestors(headers, messageId).map(idOfMail),
    invented,
    body,
    format,
    fidelity: fidelityOf(headers),
  });
}
