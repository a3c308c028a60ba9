import type { Element } from "domhandler";
import { DomUtils } from "htmlparser2";
import {
  byAttribute,
  byClass,
  byTag,
  innerHtml,
  type Page,
  select,
  selectAll,
  wordsOf,
} from "../../files/page.ts";
import { isRecord } from "../../shared/shape.ts";

type PagePost = Record<string, unknown>;

function parseJsonOrNothing(text: unknown): unknown {
  try {
    return JSON.parse(String(text));
  } catch {
    // The posts are also in the page's markup.
    return undefined;
  }
}

/** The server puts the JSON of the first posts in the page, for the browser to start from. */
function findPreloadedTopic({ document }: Page): Record<string, unknown> | undefined {
  const holder = select(document, byAttribute("id", "data-preloaded"));
  const preloaded =
    holder && parseJsonOrNothing(holder.attribs["data-preloaded"] ?? DomUtils.textContent(holder));
  const entry = isRecord(preloaded)
    ? Object.entries(preloaded).find(([key]) => /^topic_\d+$/.test(key))
    : undefined;
  const topic = entry && parseJsonOrNothing(entry[1]);
  return isRecord(topic) ? topic : undefined;
}

/** A post as the server writes it for readers with no JavaScript. */
function readCrawlerPost(post: Element): PagePost[] {
  const text = select(post, byClass("post"));
  const position = wordsOf(select(post, byAttribute("itemprop", "position"))).replace("#", "");
  if (!text || !position) return [];
  const username = wordsOf(select(select(post, byClass("creator")), byAttribute("itemprop", "name")));
  const created = select(post, byTag("time"))?.attribs.datetime;
  return [{ post_number: position, username, created_at: created, cooked: innerHtml(text) }];
}

/** A post as the browser shows it. */
function readShownPost(post: Element): PagePost[] {
  const number = /^post_(\d+)$/.exec(post.attribs.id ?? "")?.[1];
  // Replies and parents that the reader unfolded are posts within the post.
  const own = select(post, (element) => byClass("topic-body")(element) && !isEmbedded(element, post));
  const text = select(own ?? post, byClass("cooked"));
  if (!number || !text) return [];
  const names = select(own ?? post, byClass("names"));
  const time = Number(
    select(select(own ?? post, byClass("post-date")), ({ attribs }) => "data-time" in attribs)?.attribs[
      "data-time"
    ],
  );
  return [
    {
      post_number: number,
      username: select(names, ({ attribs }) => "data-user-card" in attribs)?.attribs["data-user-card"],
      name: wordsOf(select(names, byClass("full-name"))),
      created_at: new Date(time).toJSON(),
      hidden: byClass("post-hidden")(post.parent as Element),
      cooked: innerHtml(text),
    },
  ];
}

function isEmbedded(element: Element, post: Element): boolean {
  const parent = element.parent as Element;
  return byClass("embedded-posts")(element) || (parent !== post && isEmbedded(parent, post));
}

/** A saved topic page as the topic's JSON; undefined for any other page. */
export function readDiscoursePage(page: Page): unknown {
  const preloaded = findPreloadedTopic(page);
  // A topic opened from a list is not the one that the server preloaded.
  const heading = select(page.document, ({ name, attribs }) => name === "h1" && "data-topic-id" in attribs);
  const shownId = Number(heading?.attribs["data-topic-id"]) || undefined;
  const topic = shownId === undefined || shownId === preloaded?.id ? preloaded : undefined;
  const stream = isRecord(topic?.post_stream) ? topic.post_stream : {};
  const posts = [
    ...(topic === preloaded
      ? selectAll(page.document, byClass("crawler-post")).flatMap(readCrawlerPost)
      : []),
    ...selectAll(
      page.document,
      ({ name, attribs }) => name === "article" && "data-post-id" in attribs,
    ).flatMap(readShownPost),
    ...(Array.isArray(stream.posts) ? stream.posts.filter(isRecord) : []),
  ];
  if (posts.length === 0) return undefined;
  const best = new Map(posts.map((post) => [Number(post.post_number), post]));
  const title =
    select(page.document, byClass("fancy-title")) ??
    select(select(page.document, byAttribute("id", "topic-title")), byTag("h1"));
  return {
    id: shownId,
    title: wordsOf(title),
    ...topic,
    post_stream: { ...stream, posts: [...best.values()] },
  };
}
