import type { Block } from "../../../db/model/blocks.ts";

export interface Sentence {
  /** As written, but with each link reduced to its text. */
  text: string;
  block: number;
  /** What the heading over it asks for, as in an issue template. */
  section: "expected" | "actual" | null;
  /** A heading, a file's name, "Output:": it says nothing by itself. */
  isLabel: boolean;
}

const LONGEST_PARAGRAPH = 5000;
const NOT_WORDS =
  /!\[[^\]]*\]\([^)]*\)|<(?:s|del)>.*?(?:<\/(?:s|del)>|$)|~~[^~]+~~|<\/?(?:img|p|br|details|summary|sub|b)\b[^>]*>|<?https?:\/\/\S+/gs;
const BREAK = /(?<=[.!?][)*_"]{0,2})(?<!\b(?:e\.g|i\.e|vs|etc|cf)\.)\s+|\n(?=\s*(?:[-*+]|\d+[.)]|#+) )/g;
/** Markdown keeps line breaks, and people end a sentence with one. */
const MARKDOWN_BREAK = new RegExp(String.raw`${BREAK.source}|\n(?=[A-Z*])|\n(?<=(?:[:*]|^#.{1,80})\n)`, "g");
const HEADING = /^#+ |^(\*\*|__)[^*]+\1:?$|\n[-=~^]{3,}$/;
const TOPIC = String.raw`(?: (?:behaviou?r|outputs?|results?|outcome))?`;
const SECTION = new RegExp(
  String.raw`^[#*_ ]*(?:(?<expected>(?:expected|desired)${TOPIC}|what (?:did you |I )expect[\w ]*|what should happen)|(?:actual|current|observed)${TOPIC}|what (?:actually )?happen(?:s|ed)[\w ]*)(?: \([^)]*\))?[*_]*(?:[:?][*_]*(?: +|$)|$)`,
  "i",
);

export const withoutEmphasis = (text: string): string =>
  text.replace(/(`[^`]*`)|\*+|(?<!\w)_(?!_)|(?<!_)_(?!\w)|^#+ /g, "$1");

function splitParagraph({ text, markup }: Block): string[] {
  const words = text
    .slice(0, LONGEST_PARAGRAPH * 4)
    .replace(/(?<!!)\[((?:[^[\]]|\[[^[\]]*\]){0,200})\]\(\s*[^)\s]*\)/g, "$1")
    .replace(NOT_WORDS, "")
    .slice(0, LONGEST_PARAGRAPH);
  const masked = words.replace(/``.+?``|`[^`]*`|"[^"\n]*"/gs, (quoted) => "x".repeat(quoted.length));
  const ends = [...masked.matchAll(markup === "markdown" ? MARKDOWN_BREAK : BREAK)].map(({ index }) => index);
  return [...ends, words.length]
    .map((end, index) =>
      words
        .slice(ends[index - 1] ?? 0, end)
        .trim()
        .replace(/^(?:[-*+]|\d+[.)]) +/, ""),
    )
    .filter((sentence) => /[a-z]/i.test(sentence));
}

/** The author's own sentences. */
export function findSentences(blocks: Block[]): Sentence[] {
  const sentences: Sentence[] = [];
  let section: Sentence["section"] = null;
  for (const [index, block] of blocks.entries()) {
    if (block.kind !== "prose" || block.depth > 0) continue;
    for (const written of splitParagraph(block)) {
      const opening = SECTION.exec(written);
      const isHeading = HEADING.test(written);
      if (opening) section = opening.groups?.expected ? "expected" : "actual";
      const text = (written.slice(opening?.[0].length) || written).replace(/\s+/g, " ");
      const isLabel = isHeading || opening?.[0] === written || /^\S+(?: \S+)?(?<![.!])$/.test(text);
      if (!opening && (isHeading || (isLabel && text.endsWith(":")))) section = null;
      sentences.push({ text, block: index, section, isLabel });
    }
  }
  return sentences;
}
