import { readDiscourseJson } from "./discourse/json.ts";
import { readDiscoursePage } from "./discourse/page.ts";
import { readHyperKittyPage } from "./hyperkitty/page.ts";
import type { Hints, Item } from "../shared/items.ts";
import { readPipermailPage } from "./pipermail/page.ts";
import { documentItem, titleOf } from "./text/document.ts";
import { byClass, byTag, parsePage, select, wordsOf } from "../files/page.ts";

/** The messages on an archive's or a forum's page. Any other page is one text. */
export function* readSavedPage(html: string, hints: Hints): Generator<Item> {
  const page = parsePage(html, hints.url);
  const pipermail = readPipermailPage(page);
  const mails = pipermail ? [pipermail] : readHyperKittyPage(page);
  for (const copy of mails) yield { type: "message", copy };
  if (mails.length === 1 && select(select(page.document, byClass("replies")), byClass("ajaxloader"))) {
    yield {
      type: "warning",
      text: "it was saved before any replies had loaded. Ingest the thread's link to get them.",
    };
  }
  if (mails.length > 0) return;
  const topic = readDiscoursePage(page);
  if (topic) return yield* readDiscourseJson(topic, { url: page.url });
  const opening = select(page.document, ({ name }) => ["h1", "p", "div"].includes(name));
  const title = wordsOf(select(page.document, byTag("title"))) || wordsOf(opening);
  yield documentItem(html.trim(), "html", titleOf(title), { ...hints, url: page.url });
}
