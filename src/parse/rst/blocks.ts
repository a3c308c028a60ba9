import type { Code } from "mdast";
import type { Block } from "../../../db/model/blocks.ts";
import { markFenced } from "../body/code/fenced.ts";
import { makeLine } from "../body/lines.ts";
import { joinLines, type Line, skipBlanks, skipWhile } from "./lines.ts";
import { isOtherNotation } from "./notation.ts";
import { bodyLines, parseRst } from "./parse.ts";
import { nodesOf } from "./sections.ts";

const UNQUOTED = { depth: 0, markup: "plain", origin: null, quotedAuthor: null } as const;

/** A literal block is judged as a post's fence is, by what it holds: `::` opens grammars and output too. */
function codeBlock({ value, lang, position, data }: Code): Block {
  const lines = value.split("\n").map((text, index) => makeLine(index + 1, text, 0));
  // Unlike a poster, a proposal's author writes "text" to say that it is not code.
  const isOther = lang === "text" || (!data?.labelled && isOtherNotation(value));
  markFenced(lines, lang ?? "");
  const { kind, language } = lines[0] ?? {};
  return {
    ...UNQUOTED,
    kind: kind ?? "code",
    text: value,
    line: position?.start.line ?? 1,
    language: language && !(isOther && language === "python") ? language : "other",
  };
}

function proseBlocks(lines: Line[]): Block[] {
  const blocks: Block[] = [];
  for (let start = skipBlanks(lines, 0); start < lines.length;) {
    const end = skipWhile(lines, start, Boolean);
    const text = joinLines(lines.slice(start, end));
    blocks.push({ ...UNQUOTED, kind: "prose", text, line: lines[start]?.number ?? 1, language: null });
    start = skipBlanks(lines, end);
  }
  return blocks;
}

/** A proposal's literal blocks, and its reST source between them as prose, a paragraph at a time. */
export function rstBlocks(text: string): Block[] {
  const lines = bodyLines(text);
  const first = lines[0]?.number ?? 1;
  const runs: Block[][] = [];
  let copied = 0;
  for (const code of [...nodesOf(parseRst(text))].filter((node) => node.type === "code")) {
    const { start, end } = code.position ?? { start: { line: first }, end: { line: first } };
    runs.push(proseBlocks(lines.slice(copied, start.line - first)), [codeBlock(code)]);
    // The cells of a table's row share their lines.
    copied = Math.max(copied, end.line - first + 1);
  }
  return runs.flat().concat(proseBlocks(lines.slice(copied)));
}
