import { parseLink } from "../../../db/link-shapes.ts";
import { parsePermalink } from "../../../db/permalinks.ts";
import type { Message } from "../../../db/model/records.ts";

const ADDRESS = /https?:\/\/[^\s<>"`\]]{1,2000}/g;
const MAY_BE_THREAD = /\/(?:list|pipermail|t|raw|issues|pulls?)\//;
/** `python/mypy#7981`, and the page title that a forum puts in a link's place: `Issue #7981 · python/mypy`. */
const ISSUE =
  /(?<![\w/.-])([\w-]{1,39}\/[\w.-]{1,100})#(\d{1,7})\b|(?:Issue|Pull Request) #(\d{1,7}) · ([\w-]{1,39}\/[\w.-]{0,99}\w)/g;

/** The threads, posts and issues that a text cites, each once, by its usual address. */
export function findCitations(text: string): string[] {
  const addresses = text.includes("://")
    ? (text.match(ADDRESS) ?? []).filter((address) => MAY_BE_THREAD.test(address)).map(trimAddress)
    : [];
  if (/#\d/.test(text)) {
    for (const [, repository, number, titledNumber, titledRepository] of text.matchAll(ISSUE)) {
      addresses.push(`https://github.com/${repository ?? titledRepository}/issues/${number ?? titledNumber}`);
    }
  }
  return [...new Set(addresses.flatMap((address) => parsePermalink(address)?.url ?? []))];
}

const FORUM_QUOTE =
  /\[quote="[^"\n]{0,100}?post:(\d{1,9}), ?topic:(\d{1,12})|data-post="(\d{1,9})" data-topic="(\d{1,12})"/g;

/** The posts of other topics that a forum post quotes. */
export function findForumQuotes({ venue, url, body }: Message): string[] {
  const own = venue === "discourse" && url !== null ? parseLink(url) : null;
  if (own?.service !== "discourse") return [];
  return [...body.matchAll(FORUM_QUOTE)].flatMap(([, rawPost, rawTopic, post = rawPost, topic = rawTopic]) =>
    Number(topic) === own.topic ? [] : [`${own.base}/t/${topic}/${post}`],
  );
}

/** Drops the sentence's punctuation and a Markdown link's bracket, and keeps HyperKitty's `(a)`. */
function trimAddress(address: string): string {
  const bare = address.replaceAll("(a)", "@").split(")", 1)[0] ?? "";
  let end = bare.length;
  while (end > 0 && ".,;:!?'*_".includes(bare.charAt(end - 1))) end--;
  return bare.slice(0, end);
}

/** The same for every post of a thread, as far as the address alone tells. */
export function threadKeyOf(url: string): string {
  const permalink = parsePermalink(url);
  return permalink?.threadKey ?? permalink?.key ?? url;
}

export function isIssue(url: string): boolean {
  return parseLink(url)?.service === "github";
}
