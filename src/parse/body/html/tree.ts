import { createRequire } from "node:module";
import type * as Html from "htmlparser2";

export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: HtmlNode[];
}

export type HtmlNode = Element | string;

/** Deeper elements lose their markup and keep their text, so that no page overflows the stack. */
const DEEPEST_KEPT = 150;
/** The parser's time grows with the square of the depth; past this, the rest is read as bare text. */
const DEEPEST_PARSED = 2000;

/** Loaded late, as most bodies hold no HTML. */
let library: typeof Html | undefined;

export function parseHtml(html: string): Element {
  library ??= createRequire(import.meta.url)("htmlparser2") as typeof Html;
  const root: Element = { name: "", attributes: {}, children: [] };
  const open = [root];
  const innermost = (): Element => open[Math.min(open.length - 1, DEEPEST_KEPT)] ?? root;
  const parser: Html.Parser = new library.Parser({
    onopentag(name, attributes) {
      const element = { name, attributes, children: [] };
      innermost().children.push(element);
      if (open.push(element) !== DEEPEST_PARSED) return;
      parser.pause();
      root.children.push(html.slice(parser.endIndex + 1).replace(/<[^<>]*>/g, " "));
    },
    ontext(text) {
      const { children } = innermost();
      // The parser gives each entity as a text of its own.
      children.push(typeof children.at(-1) === "string" ? `${children.pop() as string}${text}` : text);
    },
    onclosetag() {
      if (open.length > 1) open.pop();
    },
  });
  parser.end(html);
  return root;
}

export function hasClass(element: Element, ...names: string[]): boolean {
  return element.attributes.class?.split(/\s+/).some((name) => names.includes(name)) ?? false;
}

/** The outermost elements under this one that pass the test. */
export function findAll(parent: Element, test: (element: Element) => boolean): Element[] {
  return parent.children.flatMap((child) =>
    typeof child === "string" ? [] : test(child) ? [child] : findAll(child, test),
  );
}
