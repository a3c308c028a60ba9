import type { Heading, Nodes, Root, RootContent } from "mdast";

/** A heading and what stands under it, up to the next heading of any level. */
export interface RstSection {
  heading: Heading;
  nodes: RootContent[];
}

export function* nodesOf(node: Nodes): Iterable<Nodes> {
  yield node;
  if ("children" in node) for (const child of node.children) yield* nodesOf(child);
}

/** The anchors that lead to a block: its labels, and then its own. */
export function anchorsOf({ data }: Nodes): string[] {
  return [...new Set([data?.labels ?? [], data?.id ?? []].flat())];
}

export function splitSections({ children }: Root): RstSection[] {
  const sections: RstSection[] = [];
  for (const node of children) {
    if (node.type === "heading") sections.push({ heading: node, nodes: [] });
    else sections.at(-1)?.nodes.push(node);
  }
  return sections;
}

/** The lines of the file, less their common margin, that the nodes came from. */
export function sourceOf(nodes: Nodes[], lines: string[]): string {
  const own = lines.slice((nodes[0]?.position?.start.line ?? 1) - 1, nodes.at(-1)?.position?.end.line ?? 0);
  const margin = Math.min(...own.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return own.map((line) => line.slice(margin)).join("\n");
}
