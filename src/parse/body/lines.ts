import type { BlockKind, BlockLanguage } from "../../../db/model/blocks.ts";

/** One line of a body without its quote marks. Each pass fills in what it recognises. */
export interface Line {
  /** From 1. The pieces of a flattened line share one. */
  number: number;
  text: string;
  /** `text` without the white space around it: empty for a blank line. */
  content: string;
  depth: number;
  /** Null until a pass claims the line. What is left is prose. */
  kind: BlockKind | null;
  language: BlockLanguage | null;
  /** It starts a block even if the line above is of its kind. */
  opens: boolean;
  /** A blank line inside one Markdown node, such as a list: it does not end the block. */
  joins: boolean;
  /** Whom the line's own quote marks credit. */
  credit: Credit | null;
  /** Set on the last line of an attribution. */
  introduces: Introduction | null;
}

export interface Credit {
  name: string | null;
  /** The number of the forum post that is quoted. */
  post: number | null;
}

export interface Introduction {
  name: string | null;
  /** `dated` is a mail client's line, `casual` a person's, `headers` a block of From and Subject. */
  style: "dated" | "casual" | "headers" | "forward" | "digest";
}

export function makeLine(number: number, text: string, depth: number): Line {
  return {
    number,
    text,
    content: text.trim(),
    depth,
    kind: null,
    language: null,
    opens: false,
    joins: false,
    credit: null,
    introduces: null,
  };
}

export function setText(line: Line, text: string): void {
  line.text = text;
  line.content = text.trim();
}

/** Gives the lines from `start` up to `end` one block of their own. */
export function claim(
  lines: Line[],
  start: number,
  end: number,
  kind: BlockKind,
  language: BlockLanguage | null = null,
): void {
  for (let index = start; index < end; index++) {
    const line = lines[index] as Line;
    line.kind = kind;
    line.language = language;
    line.opens = index === start;
  }
}

/** The first index from `start` whose line fails the test, or the number of lines. */
export function skipWhile(lines: Line[], start: number, test: (line: Line) => boolean): number {
  let index = start;
  while (index < lines.length && test(lines[index] as Line)) index++;
  return index;
}

export function skipBlanks(lines: Line[], start: number): number {
  let index = start;
  while (lines[index]?.content === "") index++;
  return index;
}

/** The nearest line above `index` that is not blank. */
export function lineAbove(lines: Line[], index: number): Line | undefined {
  let above = index - 1;
  while (above >= 0 && lines[above]?.content === "") above--;
  return above < 0 ? undefined : lines[above];
}

/** Where the unclaimed paragraph that holds `start` ends. */
export function paragraphEnd(lines: Line[], start: number): number {
  const { depth, kind } = lines[start] as Line;
  return skipWhile(
    lines,
    start + 1,
    (line) => line.content !== "" && line.depth === depth && line.kind === kind && !line.opens,
  );
}

/** Archives that keep only ASCII turn non-breaking spaces into `?`, so those count as indentation too. */
const INDENTATION = /^(?:[\s?]*\s|\?{2,}(?=\w))/;

export function indentOf({ text }: Line): number {
  const first = text.charCodeAt(0);
  if (first > 63 && first < 127) return 0;
  return INDENTATION.exec(text)?.[0].replaceAll("\t", "        ").length ?? 0;
}

/** The line without its indentation, `?` remains included. */
export function unindented({ content }: Line): string {
  return content.startsWith("?") ? content.replace(INDENTATION, "") : content;
}

export function endsSentence(text: string): boolean {
  return /[.?!:][)"'”’*_]{0,2}$|[:;]-?[)(DP/]$/.test(text.slice(-4));
}
