import type { Block } from "../../../db/model/blocks.ts";

export interface Tally {
  found: number;
  wanted: number;
  right: number;
}

export function emptyTally(): Tally {
  return { found: 0, wanted: 0, right: 0 };
}

/** The numbers of the lines of a text that are not blank. */
export function writtenLines({ text, line }: Pick<Block, "text" | "line">): number[] {
  return text.split("\n").flatMap((content, index) => (content.trim() === "" ? [] : line + index));
}

export function addToTally(tally: Tally, found: number[], wanted: number[]): void {
  const truth = new Set(wanted);
  const guesses = [...new Set(found)];
  tally.found += guesses.length;
  tally.wanted += truth.size;
  tally.right += guesses.filter((line) => truth.has(line)).length;
}

export function describeTally({ found, wanted, right }: Tally): string {
  return `precision ${(right / found).toFixed(3)}, recall ${(right / wanted).toFixed(3)} (${right} right, ${found} found, ${wanted} wanted)`;
}
