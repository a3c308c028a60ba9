interface TextNode {
  type?: string;
  value?: string;
  children?: TextNode[];
}

const HOLDS_BLOCKS = new Set([
  "root",
  "blockquote",
  "list",
  "listItem",
  "footnoteDefinition",
  "table",
  "tableRow",
]);

/** The words of an mdast node, with a blank line between blocks. */
export function plainText({ type = "", value, children = [] }: TextNode): string {
  if (type === "break") return "\n";
  return value ?? children.map(plainText).join(HOLDS_BLOCKS.has(type) ? "\n\n" : "");
}
