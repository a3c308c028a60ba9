import type { Block } from "../../../db/model/blocks.ts";
import type { Credit, Introduction, Line } from "./lines.ts";

/** A block that still knows its lines. */
export interface PlacedBlock {
  block: Block;
  start: number;
  end: number;
  credit: Credit | null;
  introduces: Introduction | null;
  /** Quoted only by its layout or its words: no attribution further up speaks for it. */
  isInferred: boolean;
}

/** Gathers lines into blocks: prose a paragraph at a time, the rest as it was claimed. */
export function gatherBlocks(lines: Line[], markup: Block["markup"], inferred: Set<Line>): PlacedBlock[] {
  const placedBlocks: PlacedBlock[] = [];
  for (let start = 0; start < lines.length;) {
    const first = lines[start] as Line;
    if (first.content === "") {
      start++;
      continue;
    }
    const end = blockEnd(lines, start);
    const block: Block = {
      kind: first.kind ?? "prose",
      depth: first.depth,
      text: joinLines(lines.slice(start, end)),
      line: first.number,
      markup: first.language ? "plain" : markup,
      language: first.language,
      origin: null,
      quotedAuthor: null,
    };
    const { introduces } = lines[end - 1] as Line;
    placedBlocks.push({
      block,
      start,
      end,
      credit: first.credit,
      introduces,
      isInferred: inferred.has(first),
    });
    start = end;
  }
  return placedBlocks;
}

function blockEnd(lines: Line[], start: number): number {
  const { kind, depth, credit } = lines[start] as Line;
  let end = start + 1;
  for (let index = end; index < lines.length; index++) {
    const line = lines[index] as Line;
    if (line.kind !== kind || line.opens) break;
    if (line.content === "") {
      if (kind === null && !line.joins) break;
    } else if (line.depth !== depth || line.credit?.name !== credit?.name) break;
    else end = index + 1;
  }
  return end;
}

/** Without the indentation that all the lines share. */
function joinLines(lines: Line[]): string {
  const first = lines[0] as Line;
  let margin = first.text.charCodeAt(0) > 32 ? "" : (/^[ \t]*/.exec(first.text)?.[0] ?? "");
  if (lines.length === 1) return first.text.slice(margin.length).trimEnd();
  for (const { text, content } of margin ? lines : []) {
    let shared = 0;
    while (shared < margin.length && text[shared] === margin[shared]) shared++;
    if (content !== "" && shared < margin.length) margin = margin.slice(0, shared);
  }
  return lines
    .map(({ text }) => text.slice(margin.length))
    .join("\n")
    .trimEnd();
}
