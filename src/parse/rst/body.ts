import type { RstBlock, RstDocument } from "./document.ts";
import { readExplicitMarkup } from "./explicit.ts";
import {
  dedent,
  indentedEnd,
  type Line,
  locate,
  type Place,
  type Reading,
  skipBlanks,
  textAt,
} from "./lines.ts";
import { readDefinitionList, readFieldList, readList } from "./lists.ts";
import { codeFrom, readDoctest, readLineBlock, readParagraph } from "./paragraphs.ts";
import { readGridTable, readSimpleTable } from "./tables.ts";
import { readTitle, readTransition } from "./titles.ts";

/** Blocks nested deeper than this stay as literal text, which keeps time linear and the stack short. */
const DEEPEST_NESTING = 32;

function readBlockQuote({ lines, at, parse }: Place): Reading | null {
  if (!textAt(lines, at).startsWith(" ")) return null;
  const end = indentedEnd(lines, at);
  return { blocks: [{ type: "blockquote", children: parse(dedent(lines.slice(at, end))) }], end };
}

/** In docutils' order of precedence. */
const READERS = [
  readBlockQuote,
  readList,
  readFieldList,
  readDoctest,
  readLineBlock,
  readGridTable,
  readSimpleTable,
  readExplicitMarkup,
  readTitle,
  readTransition,
  readDefinitionList,
];

function readBlock(place: Place): Reading {
  for (const read of READERS) {
    const reading = read(place);
    if (reading) return reading;
  }
  return readParagraph(place);
}

/** A heading keeps its own id, and links to its labels lead there. */
function attachLabels(block: RstBlock, labels: RstDocument["labels"]): void {
  for (const { id, target } of labels) {
    block.data = { id, ...block.data, labels: [...(block.data?.labels ?? []), id] };
    target.block = block;
  }
}

export function parseBody(lines: Line[], document: RstDocument, depth = 0): RstBlock[] {
  if (depth > DEEPEST_NESTING) return codeFrom(lines, "text");
  const parse = (nested: Line[]): RstBlock[] => parseBody(nested, document, depth + 1);
  const body: RstBlock[] = [];
  for (let at = skipBlanks(lines, 0); at < lines.length;) {
    const labels = textAt(lines, at).startsWith(".. _") ? [] : document.labels.splice(0);
    const { blocks, end } = readBlock({ lines, at, document, parse });
    for (const block of blocks) body.push(block.position ? block : locate(block, lines.slice(at, end)));
    if (blocks[0]) attachLabels(blocks[0], labels);
    at = skipBlanks(lines, end);
  }
  return body;
}
