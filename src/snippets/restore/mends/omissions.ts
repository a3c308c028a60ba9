import { clauseKeyword } from "../../../parse/python/outline.ts";
import { splitAt, type Token } from "../../../parse/python/tokens.ts";
import { type Fault, splice, widthOf } from "./fault.ts";

/** Stands for a whole statement: `<code goes here>`, `....`, `... more fields ...`. */
const PLACEHOLDER =
  /(?<=^ {0,80}|: )(?:\.\.|\.{4,}|[<[]\.\.\.[>\]]|<[a-z][a-z ,.'-]*>|\.\.\. ?[a-z][a-z ,'-]*(?:\.\.\.)?)(?= *(?:#|$))/i;

export function addColon({ code, before }: Fault): string[] {
  return before.flatMap((tokens) => {
    const keyword = clauseKeyword(tokens);
    if (!keyword || keyword === "@" || splitAt(tokens, ":", 0).length > 1) return [];
    const { end } = tokens.at(keyword === "def" && tokens.at(-1)?.text === "..." ? -2 : -1) as Token;
    return [splice(code, end, end, ":")];
  });
}

/** Headers alone, one under another, are alternatives; but loops and tests in a row have lost their indent. */
function isListOfHeaders({ code, lines }: Fault): boolean {
  const isHeader = (line: string): boolean => !line.trim() || /^(?:with|class|def|while|for|if)\b/.test(line);
  return lines.every(isHeader) && !/^(?:for|while|if)\b.*\n(?:for|if)\b/.test(code);
}

/** Tells a body that was left out from one that follows with its indent lost. */
function lacksBody(fault: Fault, header: Token[], next: Token[] = []): boolean {
  const { lines } = fault;
  const [{ line: first }, { line: last }] = [header[0] as Token, header.at(-1) as Token];
  const width = widthOf(lines[first - 1]);
  if (!next[0]) return true;
  const nextWidth = widthOf(lines[next[0].line - 1]);
  if (nextWidth !== width) return nextWidth < width;
  const between = lines.slice(last, next[0].line - 1);
  const isIndentIntact = lines.some((line) => line.trim() && widthOf(line) > 0);
  const follower =
    clauseKeyword(header) === "def" ? /^(?:def|class|@|el|except|finally)/ : /^(?:el|except|finally)/;
  const hasComment = lines[last - 1]?.includes("#");
  return (
    hasComment ||
    follower.test(clauseKeyword(next)) ||
    (between.length > 0 && isIndentIntact) ||
    isListOfHeaders(fault)
  );
}

/** The dots go on the header's own line, so that the lines below keep their numbers. */
export function addBody(fault: Fault): string[] {
  const { code, before, after } = fault;
  return before.flatMap((header, index) => {
    const { text, end } = header.at(-1) as Token;
    const isEmpty =
      text === ":" && clauseKeyword(header) && lacksBody(fault, header, index === 0 ? after : before[0]);
    return isEmpty ? [splice(code, end, end, " ...")] : [];
  });
}

/** `def f(a, ...)`, `{"a": 1, ...}` and `f(a=1, ...)` leave out more of the same. */
export function spellElision({ code, lines, at, before: [tokens = []] }: Fault): string[] {
  const line = lines[at] ?? "";
  if (PLACEHOLDER.test(line)) return [lines.with(at, line.replace(PLACEHOLDER, "...")).join("\n")];
  return tokens.flatMap(({ text, start, end, depth }, index) => {
    const neighbours = [-1, 1, 2].map((offset) => tokens[index + offset]?.text).join("");
    if (text !== "..." || !/^[(,],?[)}]/.test(neighbours)) return [];
    const isParameter = clauseKeyword(tokens) === "def" && depth === 1;
    return [splice(code, start, end, isParameter ? "*args, **kwargs" : "**...")];
  });
}
