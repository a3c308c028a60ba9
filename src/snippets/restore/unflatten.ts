import { clauseKeyword } from "../../parse/python/outline.ts";
import { type Restoration, type Oracle, revise } from "./restoration.ts";
import { layOut } from "./lay-out.ts";
import { inferLevels, type Placed } from "./nesting/levels.ts";
import { type Piece, splitIntoPieces } from "./pieces.ts";
import { plausibilityOf } from "./plausibility.ts";

const startsLine = ({ gap, start }: Piece): boolean => gap.includes("\n") || gap.length === start;

/** `x = some value` and `readonly x: int` can be cut into statements too, but nobody wrote those. */
function isConvincing(pieces: Piece[]): boolean {
  const grades = pieces.map(({ tokens }) => (tokens.length > 0 ? plausibilityOf(tokens) : "sure"));
  return pieces.every((piece, index) => {
    const next = pieces[index + 1];
    const isCommented = piece.comments.length > 0;
    const endsLine = !next || startsLine(next) || isCommented;
    if (grades[index] === "none") return endsLine && (startsLine(piece) || pieces.length > 3);
    const isListed = pieces.length > 2 || grades[0] === "possible";
    return grades[index] !== "possible" || startsLine(piece) || isCommented || isListed;
  });
}

/** Where only the line breaks became spaces, the gaps still show each line's indent. */
function levelsFromGaps(statements: Piece[]): Placed[] | null {
  const widths = statements.map(({ gap }) =>
    Math.max(0, gap.length - Math.max(gap.lastIndexOf("\n"), 0) - 1),
  );
  const open = [widths[0] ?? 0];
  const levels: Placed[] = [];
  for (const [index, width] of widths.entries()) {
    const opensBody = !/^@?$/.test(clauseKeyword(statements[index - 1]?.tokens ?? []));
    if (opensBody && width <= (open.at(-1) ?? 0)) return null;
    if (opensBody) open.push(width);
    while (open.length > 1 && width < (open.at(-1) ?? 0)) open.pop();
    levels.push({ level: open.length - 1, isGuess: false });
  }
  return levels;
}

function placeStatements(pieces: Piece[], isFlat: boolean): Map<Piece, Placed> {
  const statements = pieces.filter(({ tokens }) => tokens.length > 0);
  // A page that loses the breaks inside paragraphs keeps one for each blank line.
  const paragraph = isFlat ? /\n/ : /\n\s*\n/;
  const levels =
    levelsFromGaps(statements) ??
    inferLevels(statements.map(({ tokens, gap }) => ({ tokens, startsParagraph: paragraph.test(gap) })));
  return new Map(statements.map((piece, index) => [piece, levels[index] as Placed]));
}

function admitGuesses(restoration: Restoration, guesses: number[]): Restoration {
  if (guesses.length === 0) return restoration;
  const lines = `${guesses.length > 1 ? "lines" : "line"} ${guesses.join(", ")}`;
  const note = `The indentation of ${lines} is a guess: another reading is possible.`;
  return { ...restoration, repairs: [...restoration.repairs, { kind: "ambiguous", note }] };
}

/** Gives back line breaks and indentation that were lost. Null if the text does not read that way. */
export function unflatten(restoration: Restoration, oracle: Oracle, isKnownFlat = false): Restoration | null {
  const isOneLine = !restoration.code.includes("\n");
  const text = isOneLine ? restoration.code.replaceAll(" \\ ", " ") : restoration.code;
  const uncut = splitIntoPieces(text, oracle, false);
  const isFlat =
    isKnownFlat || isOneLine || !uncut?.every((piece) => startsLine(piece) || piece.tokens.length === 0);
  const cutsComments = isFlat && text.includes("#");
  const pieces = cutsComments ? splitIntoPieces(text, oracle, true) : uncut;
  if (!pieces || !isConvincing(pieces) || (pieces.length === 1 && !cutsComments)) return null;
  const { code, guesses } = layOut(text, pieces, placeStatements(pieces, isFlat), isFlat);
  const lost = isFlat ? "line breaks and indentation that were" : "indentation that was";
  const note = `Restored the ${lost} lost${cutsComments ? ", and inferred where comments end" : ""}.`;
  return admitGuesses(revise(restoration, code, isFlat ? "line-breaks" : "indentation", note), guesses);
}
