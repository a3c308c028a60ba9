import type { Block } from "../../db/model/blocks.ts";
import { findPastedDraft } from "../../src/history/prose/pasted.ts";

export interface PlacedBlock extends Block {
  index: number;
}

/** A message as it is read: the author's own blocks, folded quotations, and what is put out of the way. */
export type Part =
  | { type: "own"; block: PlacedBlock }
  | { type: "quote"; blocks: PlacedBlock[] }
  | { type: "pasted"; blocks: PlacedBlock[] }
  | { type: "closing"; blocks: PlacedBlock[] };

/** A rule or a few words may stand before a pasted proposal, in the same block. */
const LEAD_IN = 80;
const WORTH_FOLDING = 1500;

function isWords({ kind }: Block): boolean {
  return kind === "prose" || kind === "code" || kind === "output";
}

/** The block that a quotation is named after: its first words at the shallowest depth. */
export function leadingBlock(blocks: PlacedBlock[]): PlacedBlock | undefined {
  const words = blocks.filter(isWords);
  const depth = words.reduce((least, block) => Math.min(least, block.depth), Infinity);
  return words.find((block) => block.depth === depth);
}

function source({ origin, quotedAuthor }: Block): string | null {
  return origin?.messageId ?? quotedAuthor;
}

/** Two people's words side by side must not share a label. */
function continuesQuote(blocks: PlacedBlock[], next: PlacedBlock): boolean {
  if (next.depth === 0) return blocks.every((block) => block.depth === 0);
  if (next.depth > 1 || !isWords(next)) return true;
  const named = blocks.findLast((block) => block.depth === 1 && isWords(block) && source(block) !== null);
  return !named || source(next) === null || source(next) === source(named);
}

/** Which blocks are of a proposal that the author pasted at length. One that is quoted is folded as any quotation is. */
function findPastedBlocks(blocks: Block[]): boolean[] {
  const from = findPastedDraft(blocks);
  const first = blocks.findIndex(({ depth }, index) => depth === 0 && (from[index] ?? Infinity) <= LEAD_IN);
  const pasted = blocks.map(
    (block, index) =>
      first >= 0 && (index === first || (index > first && from[index] === 0 && isWords(block))),
  );
  const length = blocks.reduce((sum, { text }, index) => sum + (pasted[index] ? text.length : 0), 0);
  return length >= WORTH_FOLDING ? pasted : [];
}

export function groupBlocks(blocks: Block[]): Part[] {
  const parts: Part[] = [];
  const pasted = findPastedBlocks(blocks);
  for (const [index, unplaced] of blocks.entries()) {
    const block = { ...unplaced, index };
    const last = parts.at(-1);
    if (block.text === "") continue;
    if (pasted[index]) {
      if (last?.type === "pasted") last.blocks.push(block);
      else parts.push({ type: "pasted", blocks: [block] });
    } else if (block.depth > 0 || block.kind === "attribution") {
      if (last?.type === "quote" && continuesQuote(last.blocks, block)) last.blocks.push(block);
      else parts.push({ type: "quote", blocks: [block] });
    } else if (isWords(block)) parts.push({ type: "own", block });
    else if (last?.type === "closing") last.blocks.push(block);
    else parts.push({ type: "closing", blocks: [block] });
  }
  return parts;
}
