/** What Discourse adds to a post when it cooks it. */
import { type Element, findAll, hasClass } from "./tree.ts";

/** The size under a picture, a poll's tally, and the like: the forum's words, not the poster's. */
export function isFurniture(element: Element): boolean {
  if (element.name === "div" && hasClass(element, "meta")) {
    return findAll(element, (child) => hasClass(child, "informations", "filename")).length > 0;
  }
  return hasClass(
    element,
    "footnote-backref",
    "footnotes-sep",
    "poll-info",
    "quote-controls",
    "badge-category__wrapper",
  );
}

/** A onebox previews another page, whose text and code are not the poster's. Undefined for anything else. */
export function oneboxLink(element: Element): string | undefined {
  const { attributes, name } = element;
  const isTopicPreview = name === "aside" && hasClass(element, "quote") && !attributes["data-username"];
  const title = isTopicPreview ? findAll(element, (child) => hasClass(child, "title"))[0] : undefined;
  const links = (parent: Element): Element[] => findAll(parent, (child) => child.name === "a");
  if (title) return links(title)[0]?.attributes.href;
  if (!hasClass(element, "onebox", "inline-onebox", "lazy-video-container")) return undefined;
  return attributes["data-onebox-src"] ?? attributes.href ?? links(element)[0]?.attributes.href ?? "";
}

export function quoteOpening({ attributes }: Element): string {
  const name = attributes["data-username"]?.replace(/["\]\n]/g, "");
  if (!name) return "[quote]";
  const places = ["post", "topic"].flatMap((key) => {
    const number = attributes[`data-${key}`] ?? "";
    return /^\d+$/.test(number) ? [`${key}:${number}`] : [];
  });
  return `[quote="${[name, ...places].join(", ")}"]`;
}
