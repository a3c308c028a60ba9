import { DomUtils } from "htmlparser2";
import { digest } from "../../db/digest.ts";
import { parsePermalink } from "../../db/permalinks.ts";
import type { Copy } from "../../db/types/copies.ts";
import { parseDate } from "../dates.ts";
import { byTag, type Page, parsePage, select, wordsOf } from "../files/page.ts";
import { FIDELITY, makeCopy } from "../items.ts";
import { listAt, mailPermalink } from "../mail/list.ts";
import { idOfMail } from "../mail/message.ts";
import { findReplyLink } from "../mail/reply-link.ts";
import { readSender } from "../mail/sender.ts";

const ARTICLE_START = "<!--beginarticle-->";

/** The mail on one of pipermail's pages. Such a page does not tell what the mail answers. */
export function readPipermailPage({ html, document, url }: Page): Copy | undefined {
  const start = html.indexOf(ARTICLE_START);
  if (start === -1) return undefined;
  const article = parsePage(html.slice(start).split("<!--endarticle-->", 1)[0] ?? "", url).document;
  const body = DomUtils.textContent(article).replace(/^\n+/, "").trimEnd();
  const reply = findReplyLink(document);
  const [name, domain] = reply?.address.split("@") ?? [];
  const list = name ? listAt(name, domain) : null;
  const address = wordsOf(
    select(document, ({ name: tag, attribs }) => tag === "a" && /^mailto:/.test(attribs.href ?? "")),
  );
  const sender = readSender(
    new Map([["from", `${address} (${wordsOf(select(document, byTag("b")))})`]]),
    name ?? null,
  );
  const subject = wordsOf(select(document, byTag("h1")));
  const date = parseDate(wordsOf(select(document, byTag("i"))));
  const messageId = reply?.messageId ?? null;
  const key = parsePermalink(url ?? "")?.key;
  return makeCopy({
    id: messageId ? idOfMail(messageId) : digest(sender.name ?? "", date ?? "", subject, body),
    venue: "mail",
    source: list?.name ?? "mail",
    messageId,
    subject,
    ...sender,
    date,
    url: mailPermalink(list, messageId) ?? url ?? null,
    aliases: key ? [key] : [],
    body,
    format: "text",
    fidelity: FIDELITY.page,
  });
}
