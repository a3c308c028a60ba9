import type { Root } from "mdast";
import { parseBody } from "./body.ts";
import { createDocument } from "./document.ts";
import { type Line, skipBlanks, skipWhile, splitLines, textAt } from "./lines.ts";
import { resolveReferences } from "./references.ts";

const HEADER = /^(?:PEP|Title|Author|Status):(?: |$)/i;

/** A file's lines after its PEP headers, if it has any. */
export function bodyLines(text: string): Line[] {
  const lines = splitLines(text);
  const start = skipBlanks(lines, 0);
  return HEADER.test(textAt(lines, start)) ? lines.slice(skipWhile(lines, start, Boolean)) : lines;
}

/**
 * Reads reST as mdast, with GFM's tables and footnotes. Top-level sections have depth 1, a code node starts at its
 * first line of code, and comments are dropped. It never throws: what is malformed stays as text.
 */
export function parseRst(text: string): Root {
  const document = createDocument();
  const root: Root = { type: "root", children: parseBody(bodyLines(text), document) };
  resolveReferences(root, document);
  return root;
}
