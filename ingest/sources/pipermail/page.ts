import { DomUtils } from "htmlparser2";
import { parsePermalink } from "../../../db/permalinks.ts";
import type { Copy } from "../../../db/model/copies.ts";
import { byTag, type Page, parsePage, select, wordsOf } from "../../files/page.ts";
import { FIDELITY } from "../../shared/items.ts";
import { listAt } from "../mail/list.ts";
import { mailCopy } from "../mail/message.ts";
import { findReplyLink } from "../mail/reply-link.ts";

/** The mail on one of pipermail's pages. Such a page does not tell what the mail answers. */
export function readPipermailPage({ html, document, url }: Page): Copy | undefined {
  const start = html.indexOf("<!--beginarticle-->");
  if (start === -1) return undefined;
  const article = parsePage(html.slice(start).split("<!--endarticle-->", 1)[0] ?? "", url).document;
  const body = DomUtils.textContent(article).replace(/^\n+/, "");
  const reply = findReplyLink(document);
  const [list, domain] = reply?.address.split("@") ?? [];
  const first = (tag: string): string => wordsOf(select(document, byTag(tag)));
  const address = select(
    document,
    ({ name, attribs }) => name === "a" && /^mailto:/.test(attribs.href ?? ""),
  );
  const headers = new Map([
    ["from", `${wordsOf(address)} (${first("b")})`],
    ["subject", first("h1")],
    ["date", first("i")],
    ["message-id", `<${reply?.messageId ?? ""}>`],
  ]);
  const copy = mailCopy(headers, { body, format: "text" }, list ? listAt(list, domain) : null);
  const key = parsePermalink(url ?? "")?.key;
  return { ...copy, url: copy.url ?? url ?? null, aliases: key ? [key] : [], fidelity: FIDELITY.page };
}
