import { type Element, hasClass } from "./tree.ts";

function webAddress(value = ""): string | undefined {
  return /^https?:\/\//i.test(value) ? value.replace(/[\s<>]/g, encodeURIComponent) : undefined;
}

function destination(url: string): string {
  return url.replaceAll("(", "%28").replaceAll(")", "%29");
}

export function writeLink(link: Element, text: string): string {
  const url = webAddress(link.attributes.href);
  if (!url || text === "" || text.startsWith("![") || hasClass(link, "mention", "hashtag-cooked"))
    return text;
  // Mail clients make a link of whatever looks like a host, `self.id` included.
  const bare = (address: string): string => address.replace(/^https?:\/\/|\/$/g, "");
  if (bare(url) === bare(text)) return text;
  return /^https?:\/\/\S+(?:\.\.\.|…)$/.test(text) ? url : `[${text}](${destination(url)})`;
}

export function writeImage(image: Element): string {
  const { alt = "", src } = image.attributes;
  if (hasClass(image, "emoji") || "data-emoji" in image.attributes) return alt;
  const url = webAddress(src);
  return url && alt && !hasClass(image, "avatar")
    ? `![${alt.replace(/[[\]\s]+/g, " ")}](${destination(url)})`
    : "";
}
