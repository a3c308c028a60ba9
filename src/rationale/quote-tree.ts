import type { Nodes, PhrasingContent } from "mdast";
import { markdown } from "./markdown-processor.ts";
import { codePart, type Quotation, type Span, wordsPart } from "./quotation.ts";

function spansOf(node: PhrasingContent): Span[] {
  if (node.type === "inlineCode") return [{ text: node.value, code: true }];
  if (node.type === "break") return [{ text: " " }];
  // Struck-out words without their marks would say the opposite of what the author meant.
  if (node.type === "delete") return [{ text: "~~" }, ...node.children.flatMap(spansOf), { text: "~~" }];
  if ("children" in node) return node.children.flatMap(spansOf);
  if ("alt" in node) return [{ text: node.alt ?? "" }];
  return "value" in node ? [{ text: node.value }] : [];
}

/** The words of an mdast node as they read: code stays code, and other markup goes. */
export function quoteTree(node: Nodes): Quotation {
  if (node.type === "code") return codePart(node.value);
  if (node.type === "html") return wordsPart([{ text: node.value }]);
  if (node.type === "paragraph" || node.type === "heading" || node.type === "tableCell") {
    return wordsPart(node.children.flatMap(spansOf));
  }
  return "children" in node ? node.children.flatMap(quoteTree) : [];
}

export function quoteMarkdown(source: string): Quotation {
  // A footnote's mark is no word, but is only read as a mark when its note is there, and a passage is cut from those.
  const notes = [...new Set(source.match(/\[\^[\w-]{1,40}\](?!:)/g))].map((mark) => `\n\n${mark}:`);
  return quoteTree(markdown.parse(source + notes.join("")));
}
