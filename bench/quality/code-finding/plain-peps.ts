import type { Nodes } from "mdast";
import { parseRst } from "../../../src/parse/rst/parse.ts";
import { plainText } from "../../../src/parse/rst/plain-text.ts";

export interface PlainPep {
  text: string;
  /** Its literal blocks, by the line of `text` on which each starts. */
  literals: { text: string; line: number }[];
}

function leavesOf(node: Nodes): Nodes[] {
  const isLeaf = ["paragraph", "heading", "tableRow"].includes(node.type);
  return "children" in node && !isLeaf ? node.children.flatMap(leavesOf) : [node];
}

/** A PEP with no markup at all: no backticks, bullets or underlines, and every block flush left. */
export function flattenPep(source: string): PlainPep {
  const lines: string[] = [];
  const literals: PlainPep["literals"] = [];
  for (const leaf of leavesOf(parseRst(source))) {
    const text = leaf.type === "tableRow" ? leaf.children.map(plainText).join("  ") : plainText(leaf);
    if (text.trim() === "") continue;
    if (leaf.type === "code") literals.push({ text, line: lines.length + 1 });
    lines.push(...text.split("\n"), "");
  }
  return { text: lines.join("\n"), literals };
}
