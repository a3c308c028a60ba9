import type { BlockContent, Paragraph, PhrasingContent } from "mdast";
import { linkTo } from "../../parse/rst/links.ts";
import { markdown } from "../markdown-processor.ts";
import { tidyLine } from "../quotation.ts";
import type { DraftNode, Inline } from "./nodes.ts";

const BARE_URL = /(?<=^|[ (])(https?:\/\/[\w./?#&=%+~:-]*[\w/])/;

function toPhrasing(inline: Inline): PhrasingContent[] {
  if ("url" in inline) return [linkTo(inline.url, inline.text)];
  if (inline.code) return inline.text ? [{ type: "inlineCode", value: inline.text }] : [];
  // Left as text, a URL would be escaped so that it is no link.
  return inline.text
    .split(BARE_URL)
    .map((value, index) => (index % 2 === 1 ? linkTo(value, value) : { type: "text", value }));
}

function toChildren(inlines: Inline[]): PhrasingContent[] {
  return inlines.flatMap(toPhrasing).filter((node) => node.type !== "text" || node.value !== "");
}

function toParagraph(inlines: Inline[]): Paragraph {
  return { type: "paragraph", children: toChildren(inlines) };
}

function toBlock(node: DraftNode): BlockContent {
  switch (node.type) {
    case "heading":
      return { type: "heading", depth: node.level === 1 ? 2 : 3, children: toChildren(node.inlines) };
    case "paragraph":
      return toParagraph(node.inlines);
    case "quote":
      return { type: "blockquote", children: node.children.map(toBlock) };
    case "code":
      return { type: "code", lang: node.language ?? "text", value: node.text };
    case "list":
      return {
        type: "list",
        spread: false,
        children: node.items.map((item) => ({ type: "listItem", children: [toParagraph(item)] })),
      };
    case "header":
      return toParagraph(
        node.values.flatMap((value, index) => [{ text: index === 0 ? `${node.name}: ` : ", " }, value]),
      );
    case "comment": {
      const lines = node.text.split("\n").map((line) => tidyLine(line).trim());
      return {
        type: "html",
        value: `<!-- ${node.label}: ${lines
          .filter(Boolean)
          .join("\n")
          .replace(/--(?=!?>)/g, "-- ")} -->`,
      };
    }
  }
}

/** Markdown for a forum post. Lines are not wrapped, because Discourse keeps every line break. */
export function writeMarkdown(nodes: DraftNode[]): string {
  return markdown.stringify({ type: "root", children: nodes.map(toBlock) });
}
