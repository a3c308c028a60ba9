import { DomHandler, type Document, type Element, type ParentNode } from "domhandler";
import { DomUtils, Parser } from "htmlparser2";
import { LIMITS, overLimit } from "../shared/limits.ts";

export interface Page {
  html: string;
  document: Document;
  /** Where it came from, as the user, the browser that saved it or the page itself says. */
  url: string | undefined;
}

class ShallowHandler extends DomHandler {
  override onopentag(name: string, attributes: Record<string, string>): void {
    if (this.tagStack.length > LIMITS.htmlDepth) throw overLimit("HTML depth", LIMITS.htmlDepth);
    super.onopentag(name, attributes);
  }
}

type Test = (element: Element) => boolean;

export const byTag =
  (name: string): Test =>
  (element) =>
    element.name === name;
export const byAttribute =
  (name: string, value: string): Test =>
  (element) =>
    element.attribs[name] === value;
export const byClass =
  (name: string): Test =>
  (element) =>
    element.attribs.class?.split(/\s+/).includes(name) ?? false;

export function selectAll(parent: ParentNode | undefined, test: Test): Element[] {
  return DomUtils.findAll(test, parent?.children ?? []);
}

export function select(parent: ParentNode | undefined, test: Test): Element | undefined {
  return DomUtils.findOne(test, parent?.children ?? []) ?? undefined;
}

/** An element's text on one line. */
export function wordsOf(element: Element | undefined): string {
  return element ? DomUtils.textContent(element).replace(/\s+/g, " ").trim() : "";
}

export function innerHtml(element: Element): string {
  return DomUtils.getInnerHTML(element, { encodeEntities: "utf8" }).trim();
}

export function parsePage(html: string, givenUrl: string | undefined): Page {
  const handler = new ShallowHandler();
  new Parser(handler).end(html);
  const savedFrom = /(?:<!-- saved from url=\(\d+\)|Page saved with SingleFile\s+url: )(https?:\S+)\s/.exec(
    html.slice(0, 4000),
  )?.[1];
  const canonical = select(handler.root, byAttribute("rel", "canonical"))?.attribs.href;
  const stated = [
    select(handler.root, byAttribute("property", "og:url")),
    select(handler.root, byAttribute("itemprop", "mainEntityOfPage")),
  ].map((element) => element?.attribs.href ?? element?.attribs.content ?? element?.attribs.itemid);
  const url = [givenUrl, savedFrom, canonical, ...stated].find(
    (link) => link && /^https?:\/\//i.test(link) && URL.canParse(link),
  );
  return { html, document: handler.root, url };
}
