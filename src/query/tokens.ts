/** Cuts prose and code into words, keeping the symbols that change what a word means. */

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

/** The ellipsis of `Callable[..., T]` counts as a word, and `pep589` as two. */
const WORD = /[Pp][Ee][Pp](?=\d)|[\p{L}\p{N}\p{M}_]+|\.\.\.(?=[\],])/gu;
const OPERATOR = /->|:=|=>|\?:|[=!<>]=|\*\*|[=|&]/;
const SIGIL = /(?:\*\*|[*@~[])$/;
const PEP_GAP = /^[\s#:`-]{0,3}$/;
const NOT_ASCII = /[^\0-\x7f]/;

export const PEP_MARK = "pep";
export const PART_MARK = "_";
export const PROPER_MARK = "^";

export function fold(text: string): string {
  const lower = text.toLowerCase();
  return NOT_ASCII.test(lower) ? lower.normalize("NFKD").replace(/\p{M}/gu, "") : lower;
}

export function findOperator(text: string): string | undefined {
  return OPERATOR.exec(text)?.[0];
}

function readMark(gap: string, after: string): string {
  if (gap === " ") return "";
  if (gap === ".") return gap;
  const sigil = SIGIL.exec(gap.replace(/["']$/, ""))?.[0];
  // In mail, stars on both sides are emphasis.
  if (sigil && !(sigil.startsWith("*") && after === "*")) return sigil;
  return sigil ? "" : (findOperator(gap) ?? "");
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  let previous = "";
  WORD.lastIndex = 0;
  for (let match = WORD.exec(text); match; match = WORD.exec(text)) {
    const written = match[0];
    const start = match.index;
    const gap = text.slice(Math.max(end, start - LONGEST_GAP), start);
    end = start + written.length;
    if (written.length > LONGEST_WORD) continue;
    let word = fold(written);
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
