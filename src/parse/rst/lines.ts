import type { RstBlock, RstDocument } from "./document.ts";

export interface Line {
  /** Without trailing space, and without the indentation of the blocks around it. */
  text: string;
  /** In the file, from 1. */
  number: number;
}

/** A place in a run of lines that share an indentation. */
export interface Place {
  lines: Line[];
  at: number;
  document: RstDocument;
  /** Reads the lines of a nested block. */
  parse: (lines: Line[]) => RstBlock[];
}

/** What a construct came to, and the index of the first line after it. */
export interface Reading {
  blocks: RstBlock[];
  end: number;
}

const TAB_WIDTH = 8;

export function expandTabs(text: string): string {
  return text
    .split("\t")
    .reduce((line, part) => line + " ".repeat(TAB_WIDTH - (line.length % TAB_WIDTH)) + part);
}

export function splitLines(text: string): Line[] {
  return text
    .replace(/^\uFEFF/, "")
    .split(/\r\n?|\n/)
    .map((line, index) => ({
      text: expandTabs(line.replace(/[\v\f]/g, " ")).trimEnd(),
      number: index + 1,
    }));
}

export function textAt(lines: Line[], index: number): string {
  return lines[index]?.text ?? "";
}

function indentOf(text: string): number {
  return Math.max(0, text.search(/[^ ]/));
}

export function joinLines(lines: Line[]): string {
  return lines.map((line) => line.text).join("\n");
}

/** The index of the first line from `start` on that fails the test, or the number of lines. */
export function skipWhile(lines: Line[], start: number, test: (text: string) => boolean): number {
  let end = start;
  while (end < lines.length && test(textAt(lines, end))) end++;
  return end;
}

export function skipBlanks(lines: Line[], start: number): number {
  return skipWhile(lines, start, (text) => text === "");
}

export function cutColumns(lines: Line[], start: number, end?: number): Line[] {
  return lines.map(({ text, number }) => ({ text: text.slice(start, end).trimEnd(), number }));
}

export function dedent(lines: Line[]): Line[] {
  const least = lines.reduce((min, { text }) => (text ? Math.min(min, indentOf(text)) : min), Infinity);
  return least === Infinity ? lines : cutColumns(lines, least);
}

/** The end of the lines from `start` on that are indented this far, less any blank ones that close them. */
export function indentedEnd(lines: Line[], start: number, indent = 1): number {
  let end = skipWhile(lines, start, (text) => text === "" || indentOf(text) >= indent);
  while (end > start && textAt(lines, end - 1) === "") end--;
  return end;
}

/** The rest of a line after its marker, and the indented lines under it. */
export function hangingLines({ lines, at }: Place, markerLength: number): { body: Line[]; end: number } {
  const end = indentedEnd(lines, at + 1);
  const first = cutColumns(lines.slice(at, at + 1), markerLength);
  return { body: [...first, ...dedent(lines.slice(at + 1, end))], end };
}

/** Records that the node came from these lines. */
export function locate<Node extends { position?: unknown }>(node: Node, lines: Line[]): Node {
  const start = lines[0]?.number ?? 1;
  node.position = {
    start: { line: start, column: 1 },
    end: { line: lines.at(-1)?.number ?? start, column: 1 },
  };
  return node;
}
