import { type Inline, widthOf } from "./nodes.ts";

/** A word is pieces of source that no space may part. */
type Word = { source: string; markup: boolean }[];

const SPECIAL = /[\\`]|(?<! )[*|]|[*|](?! )|_(?!_?[\p{L}\p{N}])|(?<=^| ):(?=[\p{L}\p{N}])|(?<=:):|(?<=\S)@/u;
/** Docutils makes a link of a word before a colon if it is any of a hundred schemes, `javascript` among them. */
const SCHEME = /:(?=[^\s"])(?<=[A-Za-z][\d.+-]{0,9}:)(?<!\bhttps?:)/;
/** No reference starts with an underscore, so such a name needs no escapes. */
const SPECIAL_NAME = /(?<![\p{L}\p{N}_])__[a-z]{1,20}(?:_[a-z]{1,20}){0,2}__(?![\p{L}\p{N}_])/u;
const ESCAPED = new RegExp(`(${SPECIAL_NAME.source})|${SPECIAL.source}|${SCHEME.source}`, "gu");
const SAFE_BEFORE = /^[ ([“]?$/;
const SAFE_AFTER = /^[ .,:;!?)\]”'-]?$/;
const HAS_URL = /(?:https?|ftp):\/\//;

/** Opens a list, a field, an option, a doctest, a table, a directive or an attribution. */
const OPENS_BLOCK = /^(?:[-+*•‣⁃—/|=]|:(?!pep:`)|>>>|\.\.|\(?(?:\d+|[a-z#]|[ivxlcdm]+)[.)](?: |$))/i;
/** Would make a title of the line above; sphinx-lint also takes `..` for a directive on any line. */
const UNDERLINES = /^(?:([!-/:-@[-`{-~])\1*$|\.\.)/;

/** Room on a line for the backslashes that keep its two ends from reading as markup. */
const GUARDS = 3;

function escape(text: string): string {
  return text.replace(ESCAPED, (mark, name?: string) => name ?? `\\${mark}`);
}

function markupOf(inline: Inline, width: number): string[] | null {
  if ("url" in inline) {
    if (inline.pep !== undefined) return [`:pep:\`${inline.pep}\``];
    return `\`${escape(inline.text).replaceAll("<", "\\<")} <${inline.url}>\`__`.split(" ");
  }
  const fits = widthOf(inline.text) + 4 <= width - 2 * GUARDS;
  // A literal has no escapes, so code that it cannot hold is written as text.
  return inline.code && fits && !/`|\\$|^$|(?:^| ):\w|\.\.\. \S*::/.test(inline.text)
    ? [`\`\`${inline.text}\`\``]
    : null;
}

function toWords(inlines: Inline[], width: number): Word[] {
  const words: Word[] = [[]];
  const add = (pieces: string[], markup: boolean): void => {
    pieces.forEach((source, index) => {
      if (index > 0) words.push([]);
      if (source) words.at(-1)?.push({ source, markup });
    });
  };
  let text = "";
  let afterMarkup = false;
  const flush = (): void => {
    if (afterMarkup && !SAFE_AFTER.test(text.charAt(0))) add(["\\ "], true);
    add(escape(text).split(" "), false);
  };
  for (const inline of inlines) {
    const markup = markupOf(inline, width);
    if (!markup) {
      text += inline.text;
      continue;
    }
    flush();
    const quoted = /[([“]$/.test(text.slice(-1)) && /^[)\]”„]/.test(inline.text);
    if (quoted || !SAFE_BEFORE.test(text.slice(-1)) || (afterMarkup && !text)) add(["\\ "], true);
    add(markup, true);
    [text, afterMarkup] = ["", true];
  }
  flush();
  return words.filter((word) => word.length > 0);
}

/** Cuts a word that no line can hold, with backslashes that join it up again. URLs stay whole, as PEP 12 allows. */
function cutWord(word: Word, width: number): string[] {
  const whole = word.map(({ source }) => source).join("");
  if (widthOf(whole) <= width || HAS_URL.test(whole)) return [whole];
  const units = word.flatMap(({ source, markup }) =>
    markup && widthOf(source) < width
      ? [source]
      : (source.match(/`__$|\\?[^]/gu) ?? []).map((unit) => (/^[_:]$/.test(unit) ? `\\${unit}` : unit)),
  );
  const lines: string[] = [];
  let line = "";
  for (const unit of units) {
    if (line && widthOf(line + unit) >= width) {
      lines.push(`${line}\\`);
      line = "";
    }
    line += unit;
  }
  return [...lines, line];
}

function guard(line: string, index: number): string {
  const risky = UNDERLINES.test(line) || (index === 0 && OPENS_BLOCK.test(line));
  const opening = line.startsWith("\\") ? "\\ " : "\\";
  // sphinx-lint takes a hyphen at the end of a line for a word that was broken there.
  return (risky ? opening : "") + line.replace(/(?<=[a-z])-$/, "\\-");
}

/** The lines of a paragraph whose text docutils reads back unchanged. An infinite width gives one line. */
export function writeInlines(inlines: Inline[], width: number): string[] {
  const lines: string[] = [];
  for (const word of toWords(inlines, width)) {
    const pieces = cutWord(word, width - GUARDS);
    const joined = `${lines.at(-1)} ${pieces[0]}`;
    const fits =
      lines.length > 0 &&
      pieces.length === 1 &&
      (width === Infinity || widthOf(guard(joined, lines.length - 1)) <= width);
    if (fits) lines[lines.length - 1] = joined;
    else for (const piece of pieces) lines.push(piece);
  }
  return lines.map(guard);
}
