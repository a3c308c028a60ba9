import { UserError } from "../../../db/errors.ts";
import { archiveHash } from "../../../db/ids.ts";
import type { Link } from "../../../db/link-shapes.ts";
import { decodeMailText, normaliseLineEnds } from "../../files/decode.ts";
import { parsePage } from "../../files/page.ts";
import { HttpError } from "../../http/errors.ts";
import { fetchThread } from "../hyperkitty/api.ts";
import type { Item } from "../../shared/items.ts";
import { findReplyLink } from "../mail/reply-link.ts";
import type { Context } from "../context.ts";
import { readPipermailPage } from "./page.ts";

/** The mail on a pipermail page; and its whole thread, where the same host has since moved the list to HyperKitty. */
export async function* fetchArticle(context: Context, link: Link): AsyncGenerator<Item> {
  const { body } = await context.client.get(link.url);
  const page = parsePage(normaliseLineEnds(decodeMailText(body)), link.url);
  const copy = readPipermailPage(page);
  if (!copy) throw new UserError("this page holds no mail. Give the link of one message.");
  yield { type: "message", copy };
  const list = findReplyLink(page.document)?.address;
  if (!copy.messageId || !list || !/^[\w.+-]+@[\w.-]+$/.test(list)) return;
  try {
    yield* fetchThread(context, { base: `${link.base}/archives`, list }, archiveHash(copy.messageId));
  } catch (error) {
    if (!(error instanceof HttpError && error.status < 500)) throw error;
  }
}
