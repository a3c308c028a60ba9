import { widthOf } from "./nodes.ts";

const STRING_OR_COMMENT =
  /#.*|("""|''')(?:\\[^]|[^\\])*?(?:\1|\\?$)|(["'])(?:\\[^]|[^\\\n])*?(?:\2|(?=\n)|\\?$)/g;
const PRAGMA = /^#\s*(?:type|pyright|mypy|ty|pyrefly):/;

export interface FoldedCode {
  text: string;
  /** For each line of the code as it was, the line on which it now starts. */
  lines: number[];
}

/** The code with its strings and comments blanked out, so that what is left is syntax. */
function mask(code: string): string {
  return code.replace(STRING_OR_COMMENT, (found) =>
    found.replace(/[^\n]/g, found.startsWith("#") ? "#" : "\0"),
  );
}

function wrapComment(comment: string, indent: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of comment.replace(/^#+/, "").trim().split(/\s+/)) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(`${indent}# ${word}`);
  }
  return lines;
}

/** Breaks after a comma or an opening bracket, where Python needs no backslash. */
function breakStatement(code: string, masked: string, indent: string, width: number): string[] {
  const lines: string[] = [];
  let [start, lastBreak, depth, prefix] = [0, 0, 0, ""];
  for (let at = 0; at < code.length; at++) {
    if (prefix.length + at - start >= width && lastBreak > start) {
      lines.push(prefix + code.slice(start, lastBreak).trimEnd());
      [start, prefix] = [lastBreak, `${indent}        `];
    }
    const character = masked.charAt(at);
    depth += Number("([{".includes(character)) - Number(")]}".includes(character));
    const afterComma = character === " " && masked.charAt(at - 1) === ",";
    if (depth > 0 && (afterComma || (character === "(" && masked.charAt(at + 1) !== ")"))) lastBreak = at + 1;
  }
  return [...lines, prefix + code.slice(start)];
}

/** Fits Python into a width without changing what it means. A line that cannot be folded safely stays long. */
export function foldCode(code: string, width: number): FoldedCode {
  const masks = mask(code).split("\n");
  const folded: string[] = [];
  const lines = code.split("\n").map((line, index) => {
    const masked = masks[index] ?? "";
    const commentAt = masked.includes("#") ? masked.indexOf("#") : line.length;
    const [statement, comment] = [line.slice(0, commentAt).trimEnd(), line.slice(commentAt)];
    // A line that goes on from a string or a backslash can have nothing put above it.
    const continues = masked.startsWith("\0");
    if (widthOf(line) <= width || PRAGMA.test(comment) || continues || masks[index - 1]?.endsWith("\\"))
      return folded.push(line);
    const indent = " ".repeat(line.length - line.trimStart().length);
    const above = comment ? wrapComment(comment, indent, width) : [];
    const start = folded.length + 1 + (statement ? above.length : 0);
    for (const piece of [...above, ...(statement ? breakStatement(statement, masked, indent, width) : [])])
      folded.push(piece);
    return start;
  });
  return { text: folded.join("\n"), lines };
}
