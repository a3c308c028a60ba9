import type { Block } from "../../../db/model/blocks.ts";
import { shareIn, shingles } from "./words.ts";

const RUN = 5;
/** Drafts differ from the text that was kept, so a paragraph need only be largely the same. */
const PASTED_SHARE = 0.4;

const HEADERS = /^[ \t]*PEP: \w+\s+Title: /m;
const FIRST_SECTION = /^[ \t]*(?:Abstract|Rationale(?: and Goals)?|Motivation)\n[ \t]*[=-]{6,}[ \t]*$/m;
const SECTION = /^[ \t]*[A-Z][^\n]{2,70}\n[ \t]*(?:={4,}|-{4,})[ \t]*$/m;
const LAST_SECTION = /\b(?:placed in the public domain|Local Variables:)/;

/** For each block, the offset from which it is part of a pasted proposal, or Infinity. */
export function findPastedDraft(blocks: readonly Block[]): number[] {
  const insideAt = new Set<number>();
  return blocks.map(({ text, depth }) => {
    // What a pasted proposal itself quotes is part of it.
    let from = insideAt.has(depth) || insideAt.has(depth - 1) ? 0 : Infinity;
    if (from > 0 && /PEP: |={6}|-{6}/.test(text)) {
      // A quoted section heading is a proposal's too: people do not write mail under such headings.
      from = (HEADERS.exec(text) ?? (depth > 0 ? SECTION : FIRST_SECTION).exec(text))?.index ?? Infinity;
      if (from < Infinity) insideAt.add(depth);
    }
    if (from < Infinity && LAST_SECTION.test(text)) insideAt.delete(depth);
    return from;
  });
}

/** The runs of words in a proposal's own voice. What it quotes from a post is left to that post's author. */
export function ownRuns(body: string): Set<string> {
  const paragraphs = body.split(/\n[ \t]*\n/);
  let inQuotation = false;
  const own = paragraphs.filter((paragraph, index) => {
    const before = paragraphs[index - 1] ?? "";
    inQuotation =
      /^ {2}/.test(paragraph) &&
      (inQuotation || (/^\S/.test(before) && /[^:]:$/.test(before) && !/^ *[-*\d]/.test(paragraph)));
    return !inQuotation;
  });
  return new Set(own.flatMap((paragraph) => shingles(paragraph, RUN)));
}

export function runsOf(text: string): string[] {
  return shingles(text, RUN);
}

export function isCopied(runs: readonly string[], source: ReadonlySet<string>): boolean {
  return shareIn(runs, source) >= PASTED_SHARE;
}
