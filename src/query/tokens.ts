/** Cuts prose and code into words, keeping the symbols that change what a word means. */
import { foldLetters } from "../../db/model/letters.ts";

export interface Token {
  /** In lower case, without accents. Underscores are part of a word. */
  word: string;
  /** As written. */
  written: string;
  /** What stands before it and matters: `@` in `@final`, `=` in `extra=True`, `pep` in `PEP 589`. */
  mark: string;
  /** Capitalised inside a sentence, as `Final` and `Self` are when they name a type. */
  proper: boolean;
  start: number;
}

/** A longer run is an encoded payload, such as a playground link's. */
const LONGEST_WORD = 64;
/** Symbols this far from a word do not belong to it. */
const LONGEST_GAP = 24;

/** Chinese, Japanese and Korean join their words, so each character counts as one, and a word is a phrase. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ーｰ가-힣`;
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
/** The ellipsis of `Callable[..., T]` counts as a word, and `pep589` as two. */
const wordPattern = (word: string): string => String.raw`[Pp][Ee][Pp](?=\d)|${word}|\.\.\.(?=[\],])`;
const WORD = new RegExp(
  wordPattern(String.raw`[${UNSPACED}][\p{M}ﾞﾟ]*|[[\p{L}\p{N}\p{M}_]--[${UNSPACED}]]+`),
  "gv",
);
/** The same for the texts that allow it, and much quicker. */
const ASCII_WORD = new RegExp(wordPattern(String.raw`\w+`), "g");
/** All but the marks of voiced kana, which are no accents: バグ is not ハク. */
const FOLDED = /[^\u3099\u309a]+/g;
const OPERATOR = /->|:=|=>|\?:|[=!<>]=|\*\*|[=|&]/;
const SIGIL = /(?:\*\*|[*@~[])$/;
/** Every operator and sigil has one of these, and most gaps have none. */
const SYMBOL = /[>=?*|&@~[]/;
const PEP_GAP = /^[\s#:`-]{0,3}$/;
const NOT_ASCII = /[^\0-\x7f]/;

export const PEP_MARK = "pep";
export const PART_MARK = "_";
export const PROPER_MARK = "^";

export function fold(text: string): string {
  return NOT_ASCII.test(text) ? text.normalize("NFKD").replace(FOLDED, foldLetters) : text.toLowerCase();
}

export function isUnspaced(written: string): boolean {
  return STARTS_UNSPACED.test(written);
}

export function findOperator(text: string): string | undefined {
  return OPERATOR.exec(text)?.[0];
}

function readMark(gap: string, after: string): string {
  if (gap === " ") return "";
  if (gap === ".") return gap;
  if (!SYMBOL.test(gap)) return "";
  const sigil = SIGIL.exec(gap.replace(/["']$/, ""))?.[0];
  // In mail, stars on both sides are emphasis.
  if (sigil && !(sigil.startsWith("*") && after === "*")) return sigil;
  return sigil ? "" : (findOperator(gap) ?? "");
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  let previous = "";
  const isAscii = !NOT_ASCII.test(text);
  const pattern = isAscii ? ASCII_WORD : WORD;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const written = match[0];
    const start = match.index;
    const gap = text.slice(Math.max(end, start - LONGEST_GAP), start);
    end = start + written.length;
    if (written.length > LONGEST_WORD) continue;
    let word = isAscii ? written.toLowerCase() : fold(written);
    let mark = readMark(gap, text.charAt(end));
    if ((previous === "pep" || previous === "peps") && /^\d+$/.test(word) && PEP_GAP.test(gap)) {
      word = word.replace(/^0+(?=\d)/, "");
      mark = PEP_MARK;
    }
    const proper = word !== written && previous !== "" && isCapitalised(written) && !/[.!?] /.test(gap);
    tokens.push({ word, written, mark, proper, start });
    previous = word;
  }
  return tokens;
}

export function isCapitalised(written: string): boolean {
  return /^[A-Z][a-z]+$/.test(written);
}

/** A word's marked forms sort just after it, so that they share its piece of the index. */
export function marked(word: string, mark: string): string {
  return mark ? `${word} ${mark}` : word;
}

/** The words that make up `__extra_items__`, `NotRequired` or `HTTPServer`. */
export function splitIdentifier(written: string): string[] {
  return written
    .split(/_+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/)
    .filter(Boolean)
    .map(fold);
}

/** Calls back with every term by which a token can be found, each once. */
export function forEachTerm({ word, written, mark, proper }: Token, found: (term: string) => void): void {
  found(word);
  if (mark) found(marked(word, mark));
  if (mark && OPERATOR.test(mark)) found(mark);
  if (proper) found(marked(word, PROPER_MARK));
  else if (word.includes("_") || (word !== written && /.[A-Z]/.test(written))) {
    const parts = splitIdentifier(written);
    for (const part of new Set([...parts, parts.join("")])) {
      if (part.length > 1 && part !== word) found(marked(part, PART_MARK));
    }
  }
}
