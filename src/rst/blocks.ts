import type { Code, Nodes } from "mdast";
import type { Block, BlockLanguage } from "../../db/types/blocks.ts";
import { joinLines, type Line, skipBlanks, skipWhile } from "./lines.ts";
import { bodyLines, parseRst } from "./parse.ts";

const UNQUOTED = { depth: 0, markup: "plain", origin: null, quotedAuthor: null } as const;

function codeNodes(node: Nodes): Code[] {
  if (node.type === "code") return [node];
  return "children" in node ? node.children.flatMap(codeNodes) : [];
}

function languageOf({ lang }: Code): BlockLanguage {
  return /^(?:py|python3?|pycon|pyi)$/.test(lang ?? "") ? "python" : "other";
}

function codeBlock(code: Code): Block {
  const language = languageOf(code);
  const kind = ["traceback", "checker", "shell"].includes(language) ? "output" : "code";
  return { ...UNQUOTED, kind, text: code.value, line: code.position?.start.line ?? 1, language };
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
  for (const code of codeNodes(parseRst(text))) {
    const { start, end } = code.position ?? { start: { line: first }, end: { line: first } };
    runs.push(proseBlocks(lines.slice(copied, start.line - first)), [codeBlock(code)]);
    copied = end.line - first + 1;
  }
  return runs.flat().concat(proseBlocks(lines.slice(copied)));
}
