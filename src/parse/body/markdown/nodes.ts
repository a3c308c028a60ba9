import type { Blockquote, Code, List, Nodes, RootContent } from "mdast";
import { markFenced } from "../code/fenced.ts";
import { textOf } from "../html/code.ts";
import { parseHtml } from "../html/tree.ts";
import { claim, type Line, makeLine, setText } from "../lines.ts";
import type { Section } from "./sections.ts";

/** A section as it is being read: one line for each of its source lines, blank until a node fills it. */
export interface Sheet {
  section: Section;
  lines: Line[];
  /** Link and footnote definitions, with their lines. */
  definitions: { label: string; lines: Line[] }[];
}

/** A list of a few short items reads as one paragraph. */
const SHORT_LIST = 600;

/** The tags of a folded section, and the comments that an issue's template leaves: nobody's words. */
const WRAPPER = /^(?:\[\/?details(?:=[^\]]*)?\]|<\/?details>|<summary>[^<]*<\/summary>){1,3}$/i;
const COMMENT = /^<!--(?:(?!-->)[^])*-->\s*$/;

/** GitHub and Discourse draw a box of the author's own words with a quotation's marks. */
const ALERT = /^\[!(?!quote|cite)[a-z]+\][+-]? */i;
const OLD_ALERT = /^\*\*(?:Note|Warning)\*\*$/;

export function blankSheet(section: Section): Sheet {
  const lines = section.raws.map((_, index) => makeLine(section.firstLine + index, "", section.depth));
  return { section, lines, definitions: [] };
}

/** Fills in the lines of a node. `column` is where its text begins, if that is before the node: at a list marker. */
export function readNode(sheet: Sheet, node: RootContent, depth: number, column?: number): void {
  if (node.type === "blockquote") readBlockquote(sheet, node, depth);
  else if (node.type === "code") readCode(sheet, node, depth);
  else if (node.type === "list" && needsSplitting(sheet, node))
    for (const item of node.children) readNode(sheet, item, depth);
  else if (node.type === "listItem" && holdsOtherBlocks(node)) {
    node.children.forEach((child, index) => {
      const onMarkerLine = index === 0 && child.position?.start.line === node.position?.start.line;
      readNode(
        sheet,
        child,
        depth,
        onMarkerLine && child.type === "paragraph" ? node.position?.start.column : undefined,
      );
    });
  } else {
    const lines = copySource(sheet, node, depth, column);
    if (node.type === "html" && /^<pre\b/i.test(node.value)) readPreformatted(lines);
    else if (
      lines.every(({ content }) => WRAPPER.test(content)) ||
      (node.type === "html" && COMMENT.test(node.value))
    )
      claim(lines, 0, lines.length, "footer");
    if (node.type === "definition") sheet.definitions.push({ label: node.identifier, lines });
    if (node.type === "footnoteDefinition") sheet.definitions.push({ label: `^${node.identifier}`, lines });
  }
}

function readBlockquote(sheet: Sheet, { children, position }: Blockquote, depth: number): void {
  const index = (position?.start.line ?? 0) - 1;
  const opening = sheet.section.raws[index]?.slice(position?.start.column).trim() ?? "";
  const isAlert = ALERT.test(opening) || OLD_ALERT.test(opening);
  for (const child of children) readNode(sheet, child, isAlert ? depth : depth + 1);
  const first = sheet.lines[index];
  if (isAlert && first) setText(first, first.text.replace(ALERT, ""));
}

function readPreformatted(lines: Line[]): void {
  for (const line of lines) {
    const escaped = line.text.replace(/<\/?(?:pre|code)\b[^<>]*>/gi, "").replaceAll("<", "&lt;");
    setText(line, textOf(parseHtml(escaped)));
  }
  markFenced(lines, "");
}

function holdsOtherBlocks(node: Nodes): boolean {
  if (node.type === "code" || node.type === "blockquote") return true;
  return (node.type === "list" || node.type === "listItem") && node.children.some(holdsOtherBlocks);
}

function needsSplitting({ section }: Sheet, list: List): boolean {
  if (holdsOtherBlocks(list)) return true;
  const length = (list.position?.end.offset ?? 0) - (list.position?.start.offset ?? 0);
  // Items that are all numbered "1." count up only while they are together.
  const second = section.raws[(list.children[1]?.position?.start.line ?? 0) - 1] ?? "";
  return length > SHORT_LIST && !(list.ordered && Number(/\d+/.exec(second)?.[0]) === list.start);
}

function place(sheet: Sheet, line: Line, text: string, depth: number): void {
  setText(line, text);
  line.depth = depth;
  line.credit = depth === sheet.section.depth ? sheet.section.credit : null;
}

function copySource(sheet: Sheet, node: Nodes, depth: number, column: number | undefined): Line[] {
  if (!node.position) return [];
  const { start, end } = node.position;
  const margin = (column ?? start.column) - 1;
  const lines = sheet.lines.slice(start.line - 1, end.line);
  lines.forEach((line, index) => {
    const raw = sheet.section.raws[start.line - 1 + index] ?? "";
    const marks = index === 0 ? margin : (/^[\s>]*/.exec(raw.slice(0, margin))?.[0].length ?? 0);
    const isLazy = index > 0 && !raw.slice(0, marks).includes(">");
    place(sheet, line, raw.slice(marks), isLazy && node.type === "paragraph" ? sheet.section.depth : depth);
    line.opens = index === 0;
    line.joins = true;
  });
  return lines;
}

function readCode(sheet: Sheet, { position, value, lang, meta }: Code, depth: number): void {
  if (!position) return;
  const { line: number, column } = position.start;
  const opening = sheet.section.raws[number - 1]?.slice(column - 1) ?? "";
  const isFenced = /^(?:```|~~~)/.test(opening);
  // Code that starts on the fence's own line is, to Markdown, part of the label.
  const onFenceLine =
    isFenced &&
    /[(=:]/.test(`${lang ?? ""}${meta ?? ""}`) &&
    !/^\w+ +\w+=|^(?:\w+ *)?\{/.test(`${lang} ${meta}`);
  const texts = value.split("\n");
  if (onFenceLine) texts.unshift(opening.replace(/^[`~]+\s*(?:(?:python3?|py)\s+)?/, ""));
  const first = isFenced && !onFenceLine ? number : number - 1;
  const lines = sheet.lines.slice(first, Math.min(first + texts.length, position.end.line));
  lines.forEach((line, index) => place(sheet, line, texts[index] ?? "", depth));
  markFenced(lines, onFenceLine ? "" : (lang ?? ""));
}
