import { clauseKeyword } from "../../parse/python/outline.ts";
import type { Placed } from "./nesting/levels.ts";
import type { Piece } from "./pieces.ts";

export interface LaidOut {
  code: string;
  /** The lines whose indentation is a guess. */
  guesses: number[];
}

const INDENT = "    ";

/** A statement on one line, broken only after the comments inside its brackets. */
function spell(text: string, piece: Piece, indent: string): string {
  let spelled = "";
  let copied = piece.start;
  for (const comment of piece.comments.filter(({ end }) => end < piece.end)) {
    spelled += `${text.slice(copied, comment.end)}\n${indent}${INDENT}`;
    copied = comment.end + text.slice(comment.end, piece.end).search(/\S/);
  }
  return indent + spelled + text.slice(copied, piece.end);
}

/** Writes the pieces as lines. Flattened text gets a blank line after each top-level block; other text keeps its own. */
export function layOut(text: string, pieces: Piece[], placed: Map<Piece, Placed>, isFlat: boolean): LaidOut {
  // An author who opens with a comment, and does not close with one, writes comments above their code.
  const commentsAbove = isFlat && pieces[0]?.tokens.length === 0 && pieces.at(-1)?.comments.length === 0;
  const lines: string[] = [];
  const guesses: number[] = [];
  let waiting: string[] = [];
  let previousLevel = 0;
  for (const piece of pieces) {
    const comment = piece.comments.findLast(({ start }) => start >= piece.end)?.text;
    const place = placed.get(piece);
    if (!isFlat) waiting.push(...piece.gap.split("\n").slice(2).fill(""));
    if (place) {
      const indent = INDENT.repeat(place.level);
      const goesOn = /^(?:el|except|finally)/.test(clauseKeyword(piece.tokens));
      if (isFlat && place.level === 0 && previousLevel > 0 && !goesOn) lines.push("");
      lines.push(...waiting.map((line) => line && indent + line));
      if (place.isGuess) guesses.push(lines.length + 1);
      const beside = comment && !commentsAbove ? `  ${comment}` : "";
      lines.push(...(spell(text, piece, indent) + beside).split("\n"));
      [waiting, previousLevel] = [[], place.level];
    }
    if (comment && (commentsAbove || !place)) waiting.push(comment);
  }
  return { code: [...lines, ...waiting].join("\n"), guesses };
}
