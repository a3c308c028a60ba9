import type { PhrasingContent, Table, TableCell } from "mdast";
import type { RstBlock } from "./document.ts";
import { cutColumns, dedent, type Line, type Place, type Reading, skipWhile, textAt } from "./lines.ts";
import { codeFrom } from "./paragraphs.ts";

const GRID_BORDER = /^\+[-=][-=+]*\+$/;
const SIMPLE_BORDER = /^=+ [ =]*=$/;
const SPAN_RULE = /^-[- ]*$/;

/** Every row is filled out to the table's width, so a wider table stays as literal text. */
const MOST_COLUMNS = 64;

/** A GFM cell holds no blocks, so they are set one under another. Code stays a block, to be found and checked. */
function flatten(blocks: RstBlock[]): PhrasingContent[] {
  const runs = blocks.map((block): PhrasingContent[] => {
    if (block.type === "paragraph" || block.type === "heading") return block.children;
    if (block.type === "code") return [block as unknown as PhrasingContent];
    if (block.type === "list") return flatten(block.children.flatMap((item) => item.children));
    if (block.type === "table")
      return block.children.flatMap((row) => row.children.flatMap((cell) => cell.children));
    return "children" in block ? flatten(block.children) : [];
  });
  return runs.flatMap((run, index): PhrasingContent[] => (index === 0 ? run : [{ type: "break" }, ...run]));
}

export function tableFrom(rows: RstBlock[][][]): Table {
  const toCell = (blocks: RstBlock[]): TableCell => ({ type: "tableCell", children: flatten(blocks) });
  return { type: "table", children: rows.map((row) => ({ type: "tableRow", children: row.map(toCell) })) };
}

function columnsOf(border: string, mark: RegExp): number[] {
  return [...border.matchAll(mark)].map((match) => match.index);
}

function asText({ lines, at }: Place, end: number): Reading {
  return { blocks: codeFrom(lines.slice(at, end), "text"), end };
}

/** A cell that spans columns takes the first of them, and leaves the others empty. */
function gridCells(row: Line[], edges: number[]): Line[][] {
  const walls = edges.filter((edge) => row.every(({ text }) => /[|+]/.test(text.charAt(edge))));
  return edges.slice(0, -1).map((edge) => {
    const wall = walls.indexOf(edge);
    return wall < 0 ? [] : dedent(cutColumns(row, edge + 1, walls[wall + 1]));
  });
}

export function readGridTable(place: Place): Reading | null {
  const { lines, at, parse } = place;
  if (!GRID_BORDER.test(textAt(lines, at))) return null;
  const end = skipWhile(lines, at, (text) => /^[+|]/.test(text));
  const edges = new Set<number>();
  const rows: Line[][] = [];
  for (const line of lines.slice(at, end)) {
    if (GRID_BORDER.test(line.text)) {
      for (const edge of columnsOf(line.text, /\+/g)) edges.add(edge);
      rows.push([]);
    } else rows.at(-1)?.push(line);
  }
  const width = textAt(lines, at).length;
  const ragged = lines.slice(at, end).some(({ text }) => text.length !== width);
  if (ragged || edges.size > MOST_COLUMNS) return asText(place, end);
  const sorted = [...edges].sort((a, b) => a - b);
  const cells = rows.filter((row) => row.length > 0).map((row) => gridCells(row, sorted).map(parse));
  return { blocks: [tableFrom(cells)], end };
}

/** A simple table ends at the first border that a blank line follows, or at its third. */
function simpleTableEnd(lines: Line[], start: number): number {
  let borders = 1;
  for (let at = start + 1; at < lines.length; at++) {
    if (SIMPLE_BORDER.test(textAt(lines, at)) && (++borders === 3 || textAt(lines, at + 1) === ""))
      return at + 1;
  }
  return lines.length;
}

export function readSimpleTable(place: Place): Reading | null {
  const { lines, at, parse } = place;
  if (!SIMPLE_BORDER.test(textAt(lines, at))) return null;
  const end = simpleTableEnd(lines, at);
  const starts = columnsOf(textAt(lines, at), /=+/g);
  if (starts.length > MOST_COLUMNS) return asText(place, end);
  const rows: { lines: Line[]; starts: number[] }[] = [];
  for (const line of lines.slice(at, end)) {
    const last = rows.at(-1);
    if (SIMPLE_BORDER.test(line.text)) continue;
    if (last && SPAN_RULE.test(line.text))
      last.starts = starts.filter((start) =>
        /^ ?-$/.test(line.text.slice(Math.max(0, start - 1), start + 1)),
      );
    else if (last && line.text.slice(0, starts[1]).trim() === "") last.lines.push(line);
    else rows.push({ lines: [line], starts });
  }
  const cells = rows.map((row) =>
    starts.map((start) => {
      const column = row.starts.indexOf(start);
      return column < 0 ? [] : parse(dedent(cutColumns(row.lines, start, row.starts[column + 1])));
    }),
  );
  return { blocks: [tableFrom(cells)], end };
}
