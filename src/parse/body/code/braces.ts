import type { BlockLanguage } from "../../../../db/model/blocks.ts";
import { endsSentence, indentOf, type Line, skipBlanks, unindented } from "../lines.ts";
import { clashesIn } from "./scan.ts";

const TYPESCRIPT =
  /^(?:export |declare )*(?:interface \w+.{0,120}\{|type \w+(?:<.*>)? = .*[;{]$|function\*? ?\w*[(<]|(?:const|let|var) [\w{[].{0,120}[=:;]|class \w+(?:<.*>)?(?: (?:extends|implements) .*)? \{|import .* from ["'])|\bconsole\.log\(|: (?:string|number|boolean)\b[;,)[]| === /;
const RUST =
  /^(?:pub(?:\(crate\))? )?(?:fn \w+[(<]|impl[ <].*\{|trait \w+.*\{|use \w+::|let mut |#\[\w+)|\b(?:println|vec|panic)!|&(?:mut|str|self)\b|: [iuf](?:8|16|32|64|size)\b/;
const C =
  /^# ?(?:include ?[<"]|define [A-Z_a-z]\w*[ (\t]|ifn?def \w+$|if (?:defined|!|[A-Z_]{3}|\d)|endif\b|undef \w+$|else$|pragma \w)|^(?:typedef |(?:static|extern) (?:inline |const )?(?:int|void|char|Py\w+|struct|unsigned)\b|struct \w+ ?\{|PyAPI_\w+\()|^(?:const |unsigned )?(?:int|void|char|long|double|size_t|Py\w+)[ *]+\w+(?:\(.*[,){;]|(?: ?[=,[].*)?;)$/;
const COMMENT = /^(?:\/\*|\/\/ )/;

function withoutComment(text: string): string {
  const comment = text.search(/\s\/[*/]/);
  return comment < 0 ? text : text.slice(0, comment).trimEnd();
}

/** The language that a line could only be, if any. */
export function braceLanguageOf(text: string): BlockLanguage | null {
  if (text.length > 400) return braceLanguageOf(text.slice(0, 400));
  const code = withoutComment(text);
  if (RUST.test(code)) return "rust";
  if (TYPESCRIPT.test(code)) return "typescript";
  return C.test(code) ? "c" : null;
}

const MAY_BE_BRACED =
  /[;{}]$|\/[*/]|^(?:#|static |typedef |extern |int\b|void\b|Py\w+ ?\*|const |let |if ?\(|for ?\(|while ?\()/;

/** 2 for a line that is surely of the C family, 1 for one that may be, else 0. */
function weigh(line: Line): number {
  const text = unindented(line);
  if (text.length > 400 || !MAY_BE_BRACED.test(text)) return 0;
  const code = withoutComment(text);
  const clashes = clashesIn(code);
  if (COMMENT.test(text)) return 1;
  if (/^(?:[-*+•]|\(?\w{1,2}[.)]) /.test(text)) return 0;
  const mostClashes = 3 + code.split(/[,(]/).length;
  if (clashes <= mostClashes && !/[.?]$/.test(code) && braceLanguageOf(code)) return 2;
  if (code.endsWith(";"))
    return clashes <= 3 &&
      !/^\w+ \w+ \w+ \w|\) [a-z]+;$/.test(code) &&
      /\w\(|^(?:if|for|while) \(|\w \(.*[,&*)]\)|=|->|\+\+|^(?:return|goto|break|\})|\*\w/.test(code)
      ? 2
      : clashes <= 1
        ? 1
        : 0;
  if (code.endsWith("{"))
    return clashes <= 4 &&
      /(?:\)|else|do) ?\{$|\b(?:struct|enum|class|interface|namespace|package|trait)\b[^=]*$/.test(code)
      ? 2
      : code === "{"
        ? 1
        : 0;
  return /^\}|^(?:if|for|while) ?\(.*[)&|]$|^(?:int|void|Py\w+ ?\*)$/.test(code) ? 1 : 0;
}

const LOOKAHEAD = 3;

/** Where the C, Rust or TypeScript that begins at `start` ends, or `start`. */
export function bracedEnd(lines: Line[], start: number): number {
  if (!startsBraced(lines, start)) return start;
  let [end, open, inComment] = [start, 0, false];
  for (let index = start; index < lines.length; index = skipBlanks(lines, end)) {
    const line = lines[index] as Line;
    const text = unindented(line);
    const follows = index === end && index > start;
    const isTerse = clashesIn(text.slice(0, 400)) <= 2 && !/[a-z][.:?]$/.test(text.slice(-2));
    const isIndented = indentOf(line) > indentOf(lines[start] as Line);
    const isInside =
      (open > 0 && (isTerse || isIndented)) ||
      (follows && (inComment || (isTerse && (isIndented || /[(){}=;]|\.\.\./.test(text)))));
    if (
      index - end > 2 ||
      !(isInside || weigh(line) === 2 || (weigh(line) === 1 && follows) || startsBraced(lines, index))
    )
      break;
    open += text.split("{").length - text.split("}").length;
    if (text.includes("/*") || text.includes("*/"))
      inComment = text.lastIndexOf("/*") > text.lastIndexOf("*/");
    end = index + 1;
  }
  return end;
}

/** A sure line, or a comment, a condition or the head of a call that leads straight to one. */
function startsBraced(lines: Line[], start: number): boolean {
  const first = lines[start] as Line;
  const weight = weigh(first);
  const above = lines[start - 1];
  // A wrapped sentence can end in a semicolon.
  const isMidSentence =
    !!above &&
    above.content.length > 50 &&
    !endsSentence(above.content) &&
    indentOf(first) <= indentOf(above) + 3;
  if (weight === 2) return !isMidSentence || (!!lines[start + 1] && weigh(lines[start + 1] as Line) > 0);
  if (
    weight === 0 &&
    !(
      /^[\w *.>=-]{1,80}\(.*[,)]$|^(?:public |template ?<|class \w)/.test(first.content) &&
      clashesIn(first.content.slice(0, 400)) <= 3
    )
  )
    return false;
  const reach = COMMENT.test(first.content) ? 4 * LOOKAHEAD : LOOKAHEAD;
  for (let index = start + 1; index <= start + reach && lines[index]?.content; index++) {
    const line = lines[index] as Line;
    if (
      weigh(line) === 2 ||
      line.content === "{" ||
      (line.content.endsWith(");") && first.content.endsWith(","))
    )
      return weight > 0 || index === start + 1 || first.content.endsWith(",");
  }
  return false;
}
