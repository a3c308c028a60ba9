import type { Nodes } from "mdast";
import { parsePermalink } from "../../../db/permalinks.ts";
import { findIdeaEntries } from "../../history/ideas/entries.ts";
import { parseRst } from "../../parse/rst/parse.ts";
import { plainText } from "../../parse/rst/plain-text.ts";

export interface ReadDraft {
  /** What a reader sees, with a blank line between paragraphs. Comments address nothing. */
  text: string;
  /** The part of that under Rejected Ideas and Open Issues. */
  setAside: string;
  /** The posts that it links to. */
  cited: Set<string>;
}

export function postKey(url: string): string {
  return parsePermalink(url)?.key ?? url;
}

function linksOf(node: Nodes): string[] {
  if (node.type === "link") return [node.url];
  return "children" in node ? node.children.flatMap(linksOf) : [];
}

export function readDraft(rst: string): ReadDraft {
  const tree = parseRst(rst);
  const entries = findIdeaEntries({ id: "draft", body: rst }, tree);
  const setAside = entries.flatMap(({ idea, nodes }) => [idea.title, ...nodes.map(plainText)]).join("\n\n");
  return { text: plainText(tree), setAside, cited: new Set(linksOf(tree).map(postKey)) };
}
