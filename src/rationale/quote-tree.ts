import type { Nodes, PhrasingContent } from "mdast";
import { redactAddresses } from "../base/addresses.ts";
import { markdown } from "./markdown-processor.ts";
import { codePart, type Quotation, type Span, wordsPart } from "./quotation.ts";

/** What a part of a document needs of the rest, if its links are to work outside it. */
export interface Links {
  /** The document's own address, for links to its sections. */
  page: string | null;
  ofFootnote(label: string): string | undefined;
}

const NO_LINKS: Links = { page: null, ofFootnote: () => undefined };

function spansOf(nodes: PhrasingContent[], links: Links): Span[] {
  const spans: Span[] = [];
  for (const node of nodes) {
    if (node.type !== "footnoteReference") {
      spans.push(...spansOfOne(node, links));
      continue;
    }
    // A footnote's mark goes, and the word before it takes the footnote's link.
    const [last, url] = [spans.pop() ?? { text: "" }, links.ofFootnote(node.identifier)];
    const text = last.text.trimEnd();
    const word = url && !last.code && !last.url ? text.search(/[\p{L}\p{N}][^\s]*$/u) : -1;
    spans.push(
      ...(word < 0 ? [{ ...last, text }] : [{ text: text.slice(0, word) }, { text: text.slice(word), url }]),
    );
  }
  return spans;
}

function spansOfOne(node: PhrasingContent, links: Links): Span[] {
  if (node.type === "inlineCode") return [{ text: node.value, code: true }];
  // An entity or an escape may have hidden an address until now.
  if (node.type === "text") return [{ text: redactAddresses(node.value) }];
  if (node.type === "break") return [{ text: " " }];
  if (!("children" in node))
    return [{ text: "alt" in node ? (node.alt ?? "") : "value" in node ? node.value : "" }];
  const spans = spansOf(node.children, links);
  // Struck-out words without their marks would say the opposite of what the author meant.
  if (node.type === "delete") return [{ text: "~~" }, ...spans, { text: "~~" }];
  if (node.type !== "link") return spans;
  const text = spans.map((span) => span.text).join("");
  const url = node.url.startsWith("#") && links.page ? links.page + node.url : node.url;
  return url !== text && /^https?:\/\//i.test(url) ? [{ text, url }] : spans;
}

/** The words of an mdast node as they read: code stays code, links to the web stay links, and other markup goes. */
export function quoteTree(node: Nodes, links = NO_LINKS): Quotation {
  if (node.type === "code") return codePart(node.value);
  if (node.type === "html") return wordsPart([{ text: node.value }]);
  if (node.type === "paragraph" || node.type === "heading" || node.type === "tableCell") {
    return wordsPart(spansOf(node.children, links));
  }
  return "children" in node ? node.children.flatMap((child) => quoteTree(child, links)) : [];
}

export function quoteMarkdown(source: string): Quotation {
  // A footnote's mark is no word, but is only read as a mark when its note is there, and a passage is cut from those.
  const notes = [...new Set(source.match(/\[\^[\w-]{1,40}\](?!:)/g))].map((mark) => `\n\n${mark}:`);
  return quoteTree(markdown.parse(source + notes.join("")));
}
