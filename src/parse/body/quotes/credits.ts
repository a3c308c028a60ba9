import type { PlacedBlock } from "../placed-blocks.ts";
import type { Introduction } from "../lines.ts";
import type { Source } from "./memory.ts";
import { mayBeSamePerson } from "./names.ts";

/** Whom the message credits with each block. A credit that the thread contradicts is dropped. */
export function findCredits(placedBlocks: PlacedBlock[], origins: (Source | null)[]): (string | null)[] {
  const introductions = introductionsOf(placedBlocks);
  const agrees = introductions.map((introduction, index) => {
    const author = origins[index]?.message.author;
    return !introduction?.name || !author || mayBeSamePerson(introduction.name, author);
  });
  const traced = new Set(introductions.filter((_, index) => origins[index] && agrees[index]));
  return placedBlocks.map(({ block, credit }, index) => {
    if (block.depth === 0) return null;
    if (credit) return credit.name;
    const introduction = introductions[index];
    // That person's message is at hand and lacks these words: they were pasted from somewhere else.
    const isFromElsewhere = !origins[index] && traced.has(introduction);
    if (!introduction?.name || !agrees[index] || isFromElsewhere) return null;
    // The archive kept the name's accents in its headers, but not in the body.
    return (introduction.name.includes("?") ? origins[index]?.message.author : null) ?? introduction.name;
  });
}

/** The attribution in force for each block: the last one a level above it. */
function introductionsOf(placedBlocks: PlacedBlock[]): (Introduction | undefined)[] {
  let inForce: (Introduction | undefined)[] = [];
  let isAnswered = false;
  return placedBlocks.map(({ block: { depth }, introduces, isInferred }, index) => {
    const previous = placedBlocks[index - 1];
    // A person's "Ada wrote:" is good for one quotation; a mail program's for the whole reply.
    if (isAnswered && depth > 0 && inForce[1]?.style === "casual") inForce = [];
    isAnswered = depth === 0 && !introduces;
    const found = inForce[depth];
    if (introduces) {
      inForce = inForce.slice(0, depth + 1);
      inForce[depth + 1] = introduces;
    }
    return isInferred && !previous?.introduces ? undefined : found;
  });
}
