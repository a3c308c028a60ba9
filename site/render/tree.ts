import type { Element, ElementContent, Properties } from "hast";
import { toHtml } from "hast-util-to-html";
import type {
  Code,
  FootnoteDefinition,
  FootnoteReference,
  Heading,
  Html,
  Image,
  Link,
  Nodes,
  Table,
  Text,
} from "mdast";
import { defaultHandlers, type Handlers, toHast } from "mdast-util-to-hast";
import { markControls } from "../../src/base/controls.ts";
import { redactAddresses } from "../../src/base/addresses.ts";
import { listingHtml } from "./highlight.ts";
import { safeUrl } from "./html.ts";

export interface TreeOptions {
  /** Where a link leads on this site. Without an answer, only a web address stays a link. */
  resolve?: (url: string) => string | undefined;
  /** Trusted HTML that stands for a code block. */
  code?: (node: Code) => string | undefined;
  /** A post's headings are not the page's, so it has none unless this gives them a level. */
  heading?: (node: Heading) => { level: number; id?: string };
  /** A footnote's mark, and its anchor if it is to have one. */
  footnote?: (label: string) => { mark: string; id?: string };
  handlers?: Handlers;
}

/** Tags that forums allow in a post and that hold no words themselves. */
const FORMATTING_TAGS =
  /<\/?(?:details|summary|kbd|sub|sup|small|big|mark|ins|del|s|b|i|u|em|strong|div|span|p|hr)>/gi;

function hastElement(tagName: string, properties: Properties, children: ElementContent[]): Element {
  return { type: "element", tagName, properties, children };
}

/** An entity or a backslash can hide an address or a control character until it is parsed. */
function text(value: string): ElementContent {
  return { type: "text", value: markControls(redactAddresses(value)) };
}

function safeHandlers({ resolve, code, heading, footnote }: TreeOptions): Handlers {
  const noteOf = ({ label, identifier }: FootnoteDefinition | FootnoteReference) =>
    footnote?.(label ?? identifier) ?? { mark: `[${label ?? identifier}]` };
  const link = (url: string, children: ElementContent[]): ElementContent | ElementContent[] => {
    const local = resolve?.(url);
    if (local) return hastElement("a", { href: local }, children);
    const href = safeUrl(redactAddresses(url));
    return href ? hastElement("a", { href, rel: ["nofollow", "ugc"] }, children) : children;
  };
  return {
    text: (_, node: Text) => text(node.value),
    html: (_, node: Html) => text(node.value.replace(/<br\s?\/?>/gi, "\n").replace(FORMATTING_TAGS, "")),
    link: (state, node: Link) => link(node.url, state.all(node)),
    image: (_, node: Image) => link(node.url, [text(`[image${node.alt ? `: ${node.alt}` : ""}]`)]),
    imageReference: (_, node: Image) => text(`[image${node.alt ? `: ${node.alt}` : ""}]`),
    linkReference: (state, node) =>
      link(state.definitionById.get(String(node.identifier).toUpperCase())?.url ?? "", state.all(node)),
    code: (_, node: Code) => ({ type: "raw", value: code?.(node) ?? listingHtml(node.value, node.lang) }),
    // By default footnotes would be renumbered and moved, and one that nothing refers to would be dropped.
    footnoteReference: (_, node: FootnoteReference) => {
      const { mark, id } = noteOf(node);
      return id ? hastElement("a", { href: `#${id}` }, [text(mark)]) : text(mark);
    },
    footnoteDefinition: (state, node: FootnoteDefinition) => {
      const { mark, id } = noteOf(node);
      return hastElement("div", { className: ["footnote"], id }, [text(mark), ...state.all(node)]);
    },
    table: (state, node: Table) =>
      hastElement("div", { className: ["scrolls"], tabIndex: 0 }, [defaultHandlers.table(state, node)]),
    heading: (state, node: Heading) => {
      const place = heading?.(node);
      return place
        ? hastElement(`h${Math.min(place.level, 6)}`, { id: place.id }, state.all(node))
        : hastElement("p", { className: ["subhead"] }, state.all(node));
    },
  };
}

/** Renders Markdown's or reST's tree. Nothing in it can become markup, a script's link or a request. */
export function treeHtml(tree: Nodes, options: TreeOptions = {}): string {
  const hast = toHast(tree, { handlers: { ...safeHandlers(options), ...options.handlers } });
  // The only raw nodes are the code blocks made above.
  return toHtml(hast, { allowDangerousHtml: true });
}
