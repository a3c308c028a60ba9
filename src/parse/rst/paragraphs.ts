import type { Code, PhrasingContent } from "mdast";
import type { RstBlock } from "./document.ts";
import { readInline } from "./inline.ts";
import {
  dedent,
  indentedEnd,
  joinLines,
  type Line,
  locate,
  type Place,
  type Reading,
  skipBlanks,
  skipWhile,
  textAt,
} from "./lines.ts";

/** One code node that starts at its first line of code, or none if the lines are blank. */
export function codeFrom(lines: Line[], language: string | null): Code[] {
  const code = dedent(lines.slice(skipBlanks(lines, 0)));
  if (code.length === 0) return [];
  const data = { labelled: language !== null };
  return [locate<Code>({ type: "code", lang: language ?? "python", value: joinLines(code), data }, code)];
}

/** A literal block is indented, or has each line start with the same punctuation mark. */
function literalEnd(lines: Line[], after: number): number {
  const start = skipBlanks(lines, after);
  const mark = /^[!-/:-@[-`{-~]/.exec(textAt(lines, start))?.[0];
  return mark ? skipWhile(lines, start, (text) => text.startsWith(mark)) : indentedEnd(lines, after);
}

export function readParagraph({ lines, at, document }: Place): Reading {
  const textEnd = skipWhile(lines, at + 1, (text) => text !== "" && !text.startsWith(" "));
  const own = lines.slice(at, textEnd);
  const source = joinLines(own);
  const opensLiteral = source.endsWith("::") && !source.endsWith("\\::");
  const text = opensLiteral ? source.slice(0, /(?:^|\s)::$/.test(source) ? -2 : -1).trimEnd() : source;
  const paragraph: RstBlock[] = text
    ? [locate<RstBlock>({ type: "paragraph", children: readInline(text, document) }, own)]
    : [];
  const end = opensLiteral ? literalEnd(lines, textEnd) : textEnd;
  return { blocks: [...paragraph, ...codeFrom(lines.slice(textEnd, end), document.language)], end };
}

export function readDoctest({ lines, at }: Place): Reading | null {
  if (!/^>>>(?: |$)/.test(textAt(lines, at))) return null;
  const end = skipWhile(lines, at, Boolean);
  return { blocks: codeFrom(lines.slice(at, end), "pycon"), end };
}

export function readLineBlock({ lines, at, document }: Place): Reading | null {
  if (!/^\|(?: |$)/.test(textAt(lines, at))) return null;
  const end = skipWhile(lines, at, (text) => /^(?:\|$|\|? )/.test(text));
  const children = joinLines(lines.slice(at, end))
    .slice(1)
    .split("\n|")
    .flatMap((line): PhrasingContent[] => [{ type: "break" }, ...readInline(line.trim(), document)]);
  return { blocks: [{ type: "paragraph", children: children.slice(1) }], end };
}
