import type { Directive } from "./directive-parts.ts";
import type { RstBlock } from "./document.ts";
import type { Line, Place } from "./lines.ts";
import { tableFrom } from "./tables.ts";

/** Tabs have become spaces by now, so a table that they divide is divided by runs of spaces. */
const NAMED_DELIMITERS = new Map([
  ["space", " "],
  ["tab", " "],
]);

export function listTable(blocks: RstBlock[]): RstBlock[] {
  const [list] = blocks;
  if (list?.type !== "list" || blocks.length > 1) return blocks;
  const rows = list.children.map(({ children }) => {
    const [cells] = children;
    return cells?.type === "list" && children.length === 1
      ? cells.children.map((cell) => cell.children)
      : [children];
  });
  return [tableFrom(rows)];
}

/** Rows of cells. A cell is reST that may run over several lines, which keep their numbers in the file. */
function splitCsv(lines: Line[], options: Directive["options"]): Line[][][] {
  const written = options.get("delim") ?? ",";
  const delimiter = NAMED_DELIMITERS.get(written) ?? written;
  const [quote, escape] = [options.get("quote") ?? '"', options.get("escape")];
  const rows: Line[][][] = [];
  let isQuoted = false;
  for (const { text, number } of lines) {
    if (!isQuoted && text === "") continue;
    let line = { text: "", number };
    if (isQuoted) rows.at(-1)?.at(-1)?.push(line);
    else rows.push([[line]]);
    for (let at = 0; at < text.length; at++) {
      const character = text.charAt(at);
      if (character === escape || (isQuoted && character === quote && text[at + 1] === quote))
        line.text += text.charAt(++at);
      else if (character === quote && (isQuoted || line.text === "")) isQuoted = !isQuoted;
      else if (!isQuoted && character === " " && line.text === "") continue;
      else if (!isQuoted && character === delimiter) rows.at(-1)?.push([(line = { text: "", number })]);
      else line.text += character;
    }
  }
  return rows;
}

export function csvTable({ head, options, content }: Directive, parse: Place["parse"]): RstBlock[] {
  const header = { text: options.get("header") ?? "", number: head[0]?.number ?? 1 };
  // Docutils before 0.21 divides the header by commas, whatever divides the rest.
  const readings = [splitCsv([header], options), splitCsv([header], new Map())];
  const headerRows = readings.find(([row = []]) => row.length > 1) ?? readings[0] ?? [];
  const rows = [...headerRows, ...splitCsv(content, options)];
  const readCell = (cell: Line[]): RstBlock[] =>
    parse(cell.map(({ text, number }) => ({ text: text.trimEnd(), number })));
  return rows.length > 0 ? [tableFrom(rows.map((row) => row.map(readCell)))] : [];
}
