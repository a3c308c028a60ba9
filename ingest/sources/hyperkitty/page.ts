import type { Element } from "domhandler";
import { archiveHash, mailId } from "../../../db/ids.ts";
import { parseLink } from "../../../db/link-shapes.ts";
import type { Copy } from "../../../db/model/copies.ts";
import { parseDate } from "../../shared/dates.ts";
import { byClass, byTag, type Page, select, selectAll, wordsOf } from "../../files/page.ts";
import { FIDELITY, makeCopy } from "../../shared/items.ts";
import { listAt, listOfUrl, type MailingList } from "../mail/list.ts";
import { findReplyLink } from "../mail/reply-link.ts";
import { cleanName } from "../../shared/names.ts";
import { mailText } from "./page-text.ts";

const DAY_MS = 86_400_000;
/** Replies are indented no further, so a mail at this level may answer another at the same one. */
const DEEPEST_LEVEL = 5;

/** Django writes "2 p.m.", "noon" and "midnight". */
function withMinutes(time: string): string {
  return time
    .replace("noon", "12:00")
    .replace("midnight", "0:00")
    .replace(/(?<![\d:])(\d\d?) (?=[ap]\.m)/, "$1:00 ");
}

/** The page has the sender's own date and time with no zone, and the time of day in UTC. */
function readDate(email: Element): string | null {
  const time = select(select(email, byClass("time")), byTag("span"));
  const local = parseDate(withMinutes(time?.attribs.title?.replace(/^[^:]*: /, "") ?? ""));
  const sameDay = local && parseDate(`${local.slice(0, 10)} ${withMinutes(wordsOf(time))}`);
  if (!local || !sameDay) return local;
  const days = Math.round((Date.parse(local) - Date.parse(sameDay) - DAY_MS / 16) / DAY_MS);
  return new Date(Date.parse(sameDay) + days * DAY_MS).toISOString();
}

function linksOf(parent: Element | undefined): string[] {
  return selectAll(parent, byTag("a")).map((link) => link.attribs.href ?? "");
}

/** Saved whole, a page's links are absolute; saved as source, they begin at the site's root. */
function findList(page: Page, email: Element): MailingList | null {
  const permalink = linksOf(select(email, byClass("messagelink")))[0] ?? "";
  const [, name, domain] = /\/list\/([^/]+?)(?:@|%40)([^/]+)\//.exec(permalink) ?? [];
  return listOfUrl(page.url) ?? listOfUrl(permalink) ?? (name ? listAt(name, domain) : null);
}

/** The thread's first mail: what a page of one message links back to, or else the first on the page. */
function findRoot(page: Page, firstHash: string): string {
  const [back] = linksOf(select(page.document, byClass("message-back")));
  const link = back ? parseLink(back.replace(/^(?=\/)/, "https://archive.invalid")) : null;
  return mailId((link?.service === "hyperkitty" && link.thread) || firstHash);
}

/** The mails on HyperKitty's page of a thread or a message; none for any other page. */
export function readHyperKittyPage(page: Page): Copy[] {
  const emails = selectAll(page.document, byClass("email")).flatMap((email) => {
    const hash = select(email, byClass("email-header"))?.attribs.id ?? "";
    const body = select(email, byClass("email-body"));
    return body && /^[A-Z2-7]{32}$/.test(hash) ? [{ email, hash, body }] : [];
  });
  if (!emails[0]) return [];
  const list = findList(page, emails[0].email);
  const heading = select(
    page.document,
    (element) => byClass("thread-header")(element) || byClass("message-header")(element),
  );
  const title = wordsOf(select(heading, ({ name }) => name === "h1" || name === "h3"));
  const root = findRoot(page, emails[0].hash);
  let path = [root];
  return emails.map(({ email, hash, body }) => {
    const id = mailId(hash);
    const level = Number(/reply-level-(\d)/.exec((email.parent as Element).attribs?.class ?? "")?.[1] ?? 0);
    const ancestors = id === root ? [] : path.slice(0, Math.min(level, DEEPEST_LEVEL) + 1);
    path = [...ancestors, id];
    const messageId = findReplyLink(select(email, byClass("email-info")) ?? email)?.messageId;
    return makeCopy({
      id,
      venue: "mail",
      source: list?.name ?? "mail",
      messageId: messageId && archiveHash(messageId) === hash ? messageId : null,
      subject:
        wordsOf(select(select(email, byClass("email-header")), byClass("subject"))).replace(/^[^:]*: /, "") ||
        title,
      name: cleanName(wordsOf(select(email, byClass("name")))),
      date: readDate(email),
      url: list?.archive ? `${list.archive}/message/${hash}/` : null,
      ancestors,
      body: mailText(body.children),
      format: "text",
      fidelity: FIDELITY.page,
    });
  });
}
