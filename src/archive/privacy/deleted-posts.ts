import { topicId } from "../../../db/ids.ts";
import { listQuotingPosts } from "../../../db/outlines.ts";
import type { Store } from "../../../db/store.ts";
import { isDeletedPost, listTopicsWithGaps } from "../../../db/thread-notes.ts";
import { type Secret, withoutTags } from "./secrets.ts";

/** Where a forum quote opens or closes, in raw text and in HTML. */
const QUOTE_EDGE = /\[quote(?:=[^\]\n]*)?\]|<aside\b[^<>]*>|(\[\/quote\]|<\/aside>)/gi;

/** Each quote of a body, with its own words: those of the quotes inside it are left out. */
function forumQuotes(body: string): { tag: string; text: string }[] {
  const all: { tag: string; text: string }[] = [];
  const open: typeof all = [];
  let read = 0;
  for (const { 0: tag, 1: closes, index } of body.matchAll(QUOTE_EDGE)) {
    const inner = open.at(-1);
    if (inner) inner.text += body.slice(read, index);
    read = index + tag.length;
    if (closes) all.push(...open.splice(-1));
    else open.push({ tag, text: "" });
  }
  return all;
}

/** Posts that were deleted before their topic was first read. All that is known of them is what others quoted. */
export function deletedPosts(store: Store): Secret[] {
  const topics = new Set(listTopicsWithGaps(store));
  const secrets = new Map<string, Secret>();
  for (const { threadId, source, date, body } of topics.size > 0 ? listQuotingPosts(store) : []) {
    for (const { tag, text } of forumQuotes(body)) {
      const number = Number(/\bpost(?::|=")(\d+)/.exec(tag)?.[1]);
      const topic = /\btopic(?::|=")(\d+)/.exec(tag)?.[1];
      const home = topic ? topicId(source, topic) : threadId;
      if (!number || !topics.has(home) || !isDeletedPost(store, home, number)) continue;
      const secret = secrets.get(`${home} ${number}`) ?? {
        texts: [],
        threadIds: [home],
        date,
        number,
        author: null,
      };
      secret.texts.push(tag.startsWith("<") ? withoutTags(text.replace(/^.*?<blockquote>/s, "")) : text);
      secret.threadIds.push(threadId);
      secrets.set(`${home} ${number}`, secret);
    }
  }
  return [...secrets.values()];
}
