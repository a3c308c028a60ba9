import { clauseKeyword } from "../../python/outline.ts";
import { type Draft, type Oracle, revise } from "./draft.ts";
import { inferLevels, type Placed } from "./indentation.ts";
import { type Piece, splitIntoPieces } from "./pieces.ts";
import { plausibilityOf } from "./plausibility.ts";

const INDENT = "    ";

const gapBefore = (text: string, pieces: Piece[], index: number): string => {
  const previous = pieces[index - 1];
  return text.slice(Math.max(previous?.end ?? 0, previous?.comments.at(-1)?.end ?? 0), pieces[index]?.start);
};

/** `x = some value` and `readonly x: int` can be cut into statements too, but nobody wrote those. */
function isConvincing(text: string, pieces: Piece[]): boolean {
  const grades = pieces.map(({ tokens }) => (tokens.length > 0 ? plausibilityOf(tokens) : "sure"));
  return pieces.every((piece, index) => {
    const [before, after] = [gapBefore(text, pieces, index), gapBefore(text, pieces, index + 1)];
    const startsLine = index === 0 || before.includes("\n");
    const endsLine = index === pieces.length - 1 || after.includes("\n") || piece.comments.length > 0;
    if (grades[index] === "none") return endsLine && (startsLine || pieces.length > 3);
    return (
      grades[index] !== "possible" ||
      pieces.length > 2 ||
      startsLine ||
      piece.comments.length > 0 ||
      grades[0] === "possible"
    );
  });
}

/** Where only the line breaks became spaces, the gaps still show each line's indent. */
function levelsFromGaps(gaps: string[], statements: Piece[]): Placed[] | null {
  const widths = gaps.map((gap) =>
    gap.includes("\n") ? gap.length - gap.lastIndexOf("\n") - 1 : Math.max(0, gap.length - 1),
  );
  const open = [widths[0] ?? 0];
  const levels: Placed[] = [];
  for (const [index, width] of widths.entries()) {
    const opensBody = !/^@?$/.test(clauseKeyword(statements[index - 1]?.tokens ?? []));
    if (opensBody && width <= (open.at(-1) ?? 0)) return null;
    if (opensBody) open.push(width);
    // A blank line adds one space to the gap.
    while (open.length > 1 && width < (open.at(-1) ?? 0)) open.pop();
    levels.push({ level: open.length - 1, isGuess: false });
  }
  return levels;
}

function spell(text: string, piece: Piece, indent: string): string {
  let spelled = "";
  let copied = piece.start;
  for (const comment of piece.comments.filter(({ end }) => end < piece.end)) {
    spelled += `${text.slice(copied, comment.end)}\n${indent}${INDENT}`;
    copied = comment.end + text.slice(comment.end, piece.end).search(/\S/);
  }
  return indent + spelled + text.slice(copied, piece.end);
}

function layOut(
  text: string,
  pieces: Piece[],
  placed: Map<Piece, Placed>,
  isFlat: boolean,
): { lines: string[]; guesses: number[] } {
  // An author who opens with a comment, and does not close with one, writes comments above their code.
  const commentsAbove = isFlat && pieces[0]?.tokens.length === 0 && pieces.at(-1)?.comments.length === 0;
  const lines: string[] = [];
  const guesses: number[] = [];
  let waiting: string[] = [];
  let previousLevel = 0;
  for (const [index, piece] of pieces.entries()) {
    const comment = piece.comments.findLast(({ start }) => start >= piece.end)?.text;
    const { level = 0, isGuess = false } = placed.get(piece) ?? {};
    if (!isFlat) waiting.push(...gapBefore(text, pieces, index).split("\n").slice(2).fill(""));
    if (piece.tokens.length > 0) {
      const indent = INDENT.repeat(level);
      if (
        isFlat &&
        level === 0 &&
        previousLevel > 0 &&
        !/^(?:el|except|finally)/.test(clauseKeyword(piece.tokens))
      )
        lines.push("");
      lines.push(...waiting.map((line) => line && indent + line));
      if (isGuess) guesses.push(lines.length + 1);
      lines.push(
        ...(spell(text, piece, indent) + (comment && !commentsAbove ? `  ${comment}` : "")).split("\n"),
      );
      [waiting, previousLevel] = [[], level];
    }
    if (comment && (commentsAbove || piece.tokens.length === 0)) waiting.push(comment);
  }
  return { lines: [...lines, ...waiting], guesses };
}

/** Gives back line breaks and indentation that were lost. Null if the text does not read that way. */
export function unflatten(draft: Draft, oracle: Oracle): Draft | null {
  const text = draft.code.includes("\n") ? draft.code : draft.code.replaceAll(" \\ ", " ");
  let pieces = splitIntoPieces(text, oracle, false);
  const sharesLine = (piece: Piece, index: number): boolean =>
    index > 0 && piece.tokens.length > 0 && !gapBefore(text, pieces ?? [], index).includes("\n");
  const isFlat = !text.includes("\n") || (pieces?.some(sharesLine) ?? false);
  if (isFlat && text.includes("#")) pieces = splitIntoPieces(text, oracle, true);
  if (!pieces || !isConvincing(text, pieces) || (pieces.length === 1 && pieces[0]?.comments.length === 0))
    return null;
  const all = pieces;
  const gaps = all.flatMap(({ tokens }, index) => (tokens.length > 0 ? [gapBefore(text, all, index)] : []));
  const statements = all.filter(({ tokens }) => tokens.length > 0);
  const paragraph = isFlat ? /\n/ : /\n\s*\n/;
  const levels =
    levelsFromGaps(gaps, statements) ??
    inferLevels(
      statements.map(({ tokens }, index) => ({ tokens, startsParagraph: paragraph.test(gaps[index] ?? "") })),
    );
  const placed = new Map(statements.map((piece, index) => [piece, levels[index] as Placed]));
  const { lines, guesses } = layOut(text, all, placed, isFlat);
  const restored = isFlat
    ? revise(
        draft,
        lines.join("\n"),
        "line-breaks",
        `Restored the line breaks and indentation that were lost${text.includes("#") ? ", and inferred where comments end" : ""}.`,
      )
    : revise(draft, lines.join("\n"), "indentation", "Restored the indentation that was lost.");
  if (guesses.length === 0) return restored;
  const note = `The indentation of ${guesses.length > 1 ? "lines" : "line"} ${guesses.join(", ")} is a guess: another reading is possible.`;
  return { ...restored, repairs: [...restored.repairs, { kind: "ambiguous", note }] };
}
