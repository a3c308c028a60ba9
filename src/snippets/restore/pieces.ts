import { isCloser, isOpener, nextToken, type Token } from "../../parse/python/tokens.ts";
import { endsOperand, isBoundary, startsOperand } from "./boundaries.ts";
import type { Oracle } from "./restoration.ts";
import { parsesAlone, type Plausibility, plausibilityOf } from "./plausibility.ts";

/** One line that flattened text once had: a statement or a clause's header, a comment, or both. */
export interface Piece {
  tokens: Token[];
  /** Comments inside its brackets, then perhaps one after it. */
  comments: Token[];
  start: number;
  end: number;
  /** The white space before it. */
  gap: string;
}

interface Flat {
  text: string;
  oracle: Oracle;
  /** Whether a comment may have swallowed the code after it. */
  commentsRunOn: boolean;
  comments: Map<number, Token>;
  /** Tokens that may still be read. Trying each word of each comment would otherwise be quadratic. */
  fuel: number;
}

const FUEL = 100_000;
const STATEMENTS_AHEAD = 3;

/** After one of these a sentence goes on, even with something that reads as code. */
const UNFINISHED =
  /(?:^|\s)(?:a|an|and|expected|got|as|be|by|calls?|can|for|from|in|is|it|like|may|must|not|of|or|returns?|should|than|the|to|we|will|with|would|type:|=>|->|==?|\|)\s+$/i;

function readToken(flat: Flat, from: number): Token | null {
  return flat.fuel-- > 0 ? nextToken(flat.text, from) : null;
}

/** A mere expression may be the comment's last words, unless it has a comment of its own. */
function canFollowComment(tokens: Token[], plausibility: Plausibility, rest: string): boolean {
  if (/^(?:global|nonlocal|from|del)$/.test(tokens[0]?.text ?? "") && tokens.length === 2) return false;
  if (tokens[0]?.text === "return" && /^(?:type|value)$/.test(tokens[1]?.text ?? "")) return false;
  if (plausibility !== "possible") return true;
  const isLabelled = tokens[1]?.text === ":" || tokens[1]?.text === "=";
  return tokens[0]?.kind === "name" && !isLabelled && /^ +#/.test(rest);
}

function resumesStatements(flat: Flat, from: number, isUnfinished: boolean): boolean {
  for (let count = 0, at = from; count < STATEMENTS_AHEAD; count++) {
    const { tokens, end } = readStatement(flat, at);
    if (tokens.length === 0) return count > 0;
    const plausibility = plausibilityOf(tokens);
    if (
      plausibility === "none" ||
      (count === 0 && !canFollowComment(tokens, plausibility, flat.text.slice(end, end + 80)))
    )
      return false;
    if (count === 0 && isUnfinished && plausibility !== "sure") return false;
    if (!parsesAlone(tokens, flat.oracle)) return false;
    if (plausibility === "sure" && count > 0) return true;
    at = end;
  }
  return true;
}

/** Inside brackets, code has no two operands in a row, and its lines end in a comma or a bracket. */
function resumesBrackets(flat: Flat, from: number): boolean {
  let last: Token | undefined;
  let depth = 0;
  let isCode = false;
  for (let token = readToken(flat, from); token; token = readToken(flat, token.end)) {
    if (token.kind === "comment") return isCode && last?.kind === "operator";
    if (token.kind === "broken" || (last && endsOperand(last) && startsOperand(token))) return false;
    if (!last && !startsOperand(token) && !/^(?:[()[\]}/]|\*\*?|for|if)$/.test(token.text)) return false;
    depth += Number(isOpener(token)) - Number(isCloser(token));
    if (depth < 0) return !last || last.kind === "operator" || isCode;
    isCode ||= token.kind !== "name" && token.kind !== "keyword";
    last = token;
  }
  return false;
}

/** The comment cut at the first word from which the rest reads as code. */
function cutComment(flat: Flat, comment: Token, inBrackets: boolean): Token {
  if (!flat.commentsRunOn) return comment;
  const known = flat.comments.get(comment.start);
  if (known) return known;
  const gaps = /(?<=[^\s#])\s+(?=\S)/g;
  let length = comment.text.length;
  for (let gap = gaps.exec(comment.text); gap && flat.fuel > 0; gap = gaps.exec(comment.text)) {
    const from = comment.start + gaps.lastIndex;
    const isUnfinished = UNFINISHED.test(comment.text.slice(Math.max(0, gap.index - 12), gaps.lastIndex));
    const resumes = inBrackets ? resumesBrackets(flat, from) : resumesStatements(flat, from, isUnfinished);
    if (!resumes && flat.text[from] !== "#") continue;
    length = gap.index;
    break;
  }
  const cut = { ...comment, text: comment.text.slice(0, length), end: comment.start + length };
  flat.comments.set(comment.start, cut);
  return cut;
}

function readStatement(flat: Flat, from: number): Omit<Piece, "gap"> {
  const piece: Omit<Piece, "gap"> = { tokens: [], comments: [], start: from, end: from };
  let depth = 0;
  for (let token = readToken(flat, from); token; token = readToken(flat, piece.end)) {
    const endsLine = token.kind === "comment" || token.kind === "newline";
    if (depth === 0 && (endsLine || isBoundary(flat.text, piece.tokens, token))) break;
    if (piece.tokens.length === 0) piece.start = token.start;
    if (token.kind === "comment") piece.comments.push((token = cutComment(flat, token, true)));
    if (isCloser(token) && depth > 0) depth--;
    if (!endsLine) piece.tokens.push({ ...token, depth });
    if (isOpener(token)) depth++;
    piece.end = token.end;
  }
  return piece;
}

/** Cuts text into the lines that it once had. Null if that takes more work than a snippet is allowed. */
export function splitIntoPieces(text: string, oracle: Oracle, commentsRunOn: boolean): Piece[] | null {
  const flat: Flat = { text, oracle, commentsRunOn, comments: new Map(), fuel: FUEL };
  const pieces: Piece[] = [];
  let previousEnd = 0;
  for (let at = 0, token = readToken(flat, at); token; token = readToken(flat, at)) {
    if (token.kind === "newline") {
      at = token.end;
      continue;
    }
    const piece = readStatement(flat, token.start);
    const next = readToken(flat, piece.end);
    const comment = next?.kind === "comment" ? cutComment(flat, next, false) : null;
    if (comment) piece.comments.push(comment);
    at = comment?.end ?? piece.end;
    pieces.push({ ...piece, gap: text.slice(previousEnd, piece.start) });
    previousEnd = at;
  }
  return flat.fuel > 0 ? pieces : null;
}
