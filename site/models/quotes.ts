import type { Block } from "../../db/model/blocks.ts";
import { findPastedDraft } from "../../src/history/prose/pasted.ts";

export interface PlacedBlock extends Block {
  index: number;
}

/** A message as it is read: the author's own blocks, folded quotations, and what is put out of the way. */
export type Part =
  | { type: "own" | "pasted" | "closing"; blocks: PlacedBlock[] }
  | { type: "quote"; blocks: PlacedBlock[]; answered: boolean };

/** A rule or a few words may stand before a pasted proposal, in the same block. */
const LEAD_IN = 80;
const EDITOR_SETTINGS = /^\s*Local Variables:$/m;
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
      first >= 0 &&
      (index === first ||
        (index > first && isWords(block) && (from[index] === 0 || EDITOR_SETTINGS.test(block.text)))),
  );
  const length = blocks.reduce((sum, { text }, index) => sum + (pasted[index] ? text.length : 0), 0);
  return length >= WORTH_FOLDING ? pasted : [];
}

/**
 * Leaves out of a quotation what can be read further up the page and is not being answered: the earlier history
 * within it, signatures and footers, and all but the opening words of one that has no answer under it.
 */
function trimQuote(blocks: PlacedBlock[], answered: boolean): PlacedBlock[] {
  const lead = leadingBlock(blocks);
  // An attribution says whose the untraced words are.
  const hasUntraced = !lead || blocks.some((block) => isWords(block) && !block.origin);
  return blocks.filter((block) =>
    isWords(block)
      ? !block.origin || block === lead || (answered && block.depth === lead?.depth)
      : hasUntraced && block.kind === "attribution",
  );
}

function partType(block: PlacedBlock, isPasted: boolean | undefined): Part["type"] {
  if (isPasted) return "pasted";
  if (block.depth > 0 || block.kind === "attribution") return "quote";
  return isWords(block) ? "own" : "closing";
}

export function groupBlocks(blocks: Block[]): Part[] {
  const runs: Pick<Part, "type" | "blocks">[] = [];
  const pasted = findPastedBlocks(blocks);
  for (const [index, unplaced] of blocks.entries()) {
    const block = { ...unplaced, index };
    const [type, last] = [partType(block, pasted[index]), runs.at(-1)];
    if (block.text === "") continue;
    if (last?.type === type && (type !== "quote" || continuesQuote(last.blocks, block)))
      last.blocks.push(block);
    else runs.push({ type, blocks: [block] });
  }
  return runs.map(({ type, blocks }, index): Part => {
    const answered = runs[index + 1]?.type === "own";
    return type === "quote" ? { type, blocks: trimQuote(blocks, answered), answered } : { type, blocks };
  });
}
