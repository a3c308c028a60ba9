import type { DraftNode, Inline } from "../../../src/rationale/render/nodes.ts";
import { element } from "../elements.ts";

function showInline(inline: Inline): Node | string {
  if ("url" in inline) return element("a", { href: inline.url, rel: "noreferrer" }, inline.text);
  return inline.code ? element("code", {}, inline.text) : inline.text;
}

/** A node of the layout as a reader would see it, with the author's comments shown too. */
export function showNode(node: DraftNode): HTMLElement {
  switch (node.type) {
    case "heading":
      return element(node.level === 1 ? "h3" : "h4", {}, ...node.inlines.map(showInline));
    case "paragraph":
      return element("p", {}, ...node.inlines.map(showInline));
    case "quote":
      return element("blockquote", {}, ...node.children.map(showNode));
    case "code":
      return element("pre", {}, node.text);
    case "list":
      return element("ul", {}, ...node.items.map((item) => element("li", {}, ...item.map(showInline))));
    case "header":
      return element(
        "p",
        {},
        ...node.values.flatMap((value, index) => [index === 0 ? `${node.name}: ` : ", ", showInline(value)]),
      );
    case "comment":
      return element("p", { className: "draft-todo" }, `${node.label}: ${node.text}`);
  }
}
