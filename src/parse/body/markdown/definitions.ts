import type { Block } from "../../../../db/model/blocks.ts";

/** The source of each link or footnote definition that the post uses, by its label. */
export type Definitions = Map<string, string>;

const LABEL = /\[([^[\]]{1,200})\]/g;
/** Bounds what a post can grow to. */
const MOST_COPIES = 20;

export function normaliseLabel(label: string): string {
  return label.trim().replace(/\s+/g, " ").toLowerCase();
}

export function labelsIn(text: string): Set<string> {
  return new Set([...text.matchAll(LABEL)].map(([, label = ""]) => normaliseLabel(label)));
}

/** Moves each definition to the blocks that use it, so that every block renders on its own. */
export function appendDefinitions(blocks: Block[], definitions: Definitions): Block[] {
  if (definitions.size === 0) return blocks;
  const copies = new Map<string, number>();
  return blocks.map((block) => {
    if (block.markup !== "markdown") return block;
    const used = [...labelsIn(block.text)].flatMap((label) => {
      const count = (copies.get(label) ?? 0) + 1;
      copies.set(label, count);
      return count <= MOST_COPIES ? (definitions.get(label) ?? []) : [];
    });
    return { ...block, text: [block.text, ...used].join("\n\n") };
  });
}
