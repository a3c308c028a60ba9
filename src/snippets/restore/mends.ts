import { clauseKeyword, logicalLines } from "../../python/outline.ts";
import { isCloser, splitAt, type Token, tokenize } from "../../python/tokens.ts";
import { endsOperand } from "./boundaries.ts";
import { indentOf } from "./draft.ts";

/** The place of the first syntax error. */
export interface Fault {
  code: string;
  lines: string[];
  /** Index into `lines`. */
  at: number;
  /** The logical lines that begin at or before it, nearest first, and the one after them. */
  before: Token[][];
  after: Token[] | undefined;
}

export interface Mend {
  kind: string;
  note: string;
  /** Other ways that the code might have read. */
  propose: (fault: Fault) => string[];
}

/** Mail clients wrap between 65 and 80 columns, less any quote marks. */
const SHORTEST_WRAPPED_LINE = 55;

/** Stands for a whole statement: `<code goes here>`, `[snip]`, `....`, `... more fields ...`. */
const PLACEHOLDER =
  /(?<=^ {0,80}|: )(?:\.\.|\.{4,}|[<[]\.\.\.[>\]]|<[a-z][a-z ,.'-]*>|\.\.\. ?[a-z][a-z ,'-]*(?:\.\.\.)?)(?= *(?:#|$))/i;

export function locateFault(code: string, line: number): Fault {
  const statements = logicalLines(tokenize(code));
  const next = statements.findIndex(([first]) => (first?.line ?? 0) > line);
  const before = statements
    .slice(0, next < 0 ? undefined : next)
    .slice(-2)
    .reverse();
  return { code, lines: code.split("\n"), at: line - 1, before, after: statements[next] };
}

const splice = (code: string, start: number, end: number, text: string): string =>
  code.slice(0, start) + text + code.slice(end);
const widthOf = (line: string | undefined): number => indentOf(line ?? "").length;
const lineOf = (token: Token | undefined): number => (token?.line ?? 0) - 1;

function addColon({ code, before }: Fault): string[] {
  return before.flatMap((tokens) => {
    const last = tokens.at(-1) as Token;
    const keyword = clauseKeyword(tokens);
    if (!keyword || keyword === "@" || splitAt(tokens, ":", 0).length > 1) return [];
    const colonAt = last.text === "..." && keyword === "def" ? (tokens.at(-2) as Token).end : last.end;
    return [splice(code, colonAt, colonAt, ":")];
  });
}

function addBody({ code, lines, before, after }: Fault): string[] {
  return before.flatMap((header, index) => {
    const last = header.at(-1) as Token;
    const next = index === 0 ? after : before[0];
    const width = widthOf(lines[lineOf(header[0])]);
    if (last.text !== ":" || !clauseKeyword(header) || widthOf(lines[lineOf(next?.[0])]) > width) return [];
    const between = lines.slice(last.line, next ? lineOf(next[0]) : undefined);
    const hasComment =
      lines[lineOf(last)]?.includes("#") || between.some((line) => line.trim() && widthOf(line) > width);
    const isSignature =
      clauseKeyword(header) === "def" && /^(?:def|class|@)$/.test(clauseKeyword(next ?? []));
    const isLeft =
      !next || widthOf(lines[lineOf(next[0])]) < width || /^(?:el|except|finally)/.test(clauseKeyword(next));
    const isIndentIntact = between.length > 0 && lines.some((line) => line.trim() && widthOf(line) > 0);
    const isList =
      lines.every((line) => !line.trim() || /^(?:with|class|def|while|for|if)\b/.test(line)) &&
      !/^(?:for|while|if)\b.*\n(?:for|if)\b/.test(code);
    return isList || hasComment || isSignature || isLeft || isIndentIntact
      ? [splice(code, last.end, last.end, " ...")]
      : [];
  });
}

function joinWrapped({ lines, at }: Fault): string[] {
  return [at, at + 1, at - 1].flatMap((index) => {
    const [first = "", rest = ""] = [lines[index - 1], lines[index]];
    const wouldNotFit = first.trimEnd().length + rest.trim().search(/\s|$/) >= SHORTEST_WRAPPED_LINE;
    if (!first.trim() || !rest.trim() || !wouldNotFit || widthOf(rest) > widthOf(first)) return [];
    // Joining a whole statement to a comment would parse too, by losing the statement.
    if (first.includes("#") && rest.includes("#")) return [];
    if (
      first.includes("#") &&
      /^\s*(?:(?:def|class|if|for|while|with|else|elif|try)\b.*:|(?:return|print|raise|import)\b.*|[\w.]+(?:\(.*| [-+]?= .*|: .*))\s*$/.test(
        rest,
      )
    )
      return [];
    if (/^\s*(?:print|exec)\b/.test(rest) && !/["'][^"']*$/.test(first)) return [];
    return [lines.toSpliced(index - 1, 2, `${first.trimEnd()} ${rest.trim()}`).join("\n")];
  });
}

/** `format=flowed` joins a line that ends in a space to the next, whose indent is left as a gap. */
function splitJoined({ lines, at }: Fault): string[] {
  return [at, at - 1].flatMap((index) => {
    const line = lines[index] ?? "";
    const gaps = [...line.matchAll(/(?<=\S) {3,}(?=[^\s#])/g)].slice(0, 2);
    return gaps.map((gap) => lines.with(index, splice(line, gap.index, gap.index + 1, "\n")).join("\n"));
  });
}

/** Copying often starts at the first word, so that the first line alone loses its indent. */
function alignLines({ lines, at }: Fault): string[] {
  const line = lines[at] ?? "";
  const rest = lines.slice(1).filter((other) => other.trim());
  const margin = rest.reduce((least, other) => Math.min(least, widthOf(other)), Infinity);
  const shifted = (by: number): string =>
    lines.map((other, index) => (index > 0 ? other.slice(by) : other)).join("\n");
  const isFirstShort = margin > 0 && margin < Infinity && widthOf(lines[0]) === 0;
  const isRestShifted =
    widthOf(line) > 0 &&
    lines.every(
      (other, index) =>
        !other.trim() ||
        (index < at
          ? widthOf(other) === 0 && !other.trimEnd().endsWith(":")
          : widthOf(other) >= widthOf(line)),
    );
  const isFirstIndented = widthOf(line) > 0 && lines.slice(0, at).every((other) => /^\s*(?:#|$)/.test(other));
  const offByOne = [...new Set(lines.slice(0, at).map(widthOf))].filter(
    (width) => Math.abs(width - widthOf(line)) === 1,
  );
  return [
    ...(isFirstShort ? [shifted(margin)] : []),
    ...(isRestShifted
      ? [lines.map((other, index) => (index >= at ? other.slice(widthOf(line)) : other)).join("\n")]
      : []),
    // A wrapped line is flush left, which hides the margin that the others share.
    ...(isFirstIndented
      ? [
          lines
            .map((other) => (widthOf(other) >= widthOf(line) ? other.slice(widthOf(line)) : other))
            .join("\n"),
        ]
      : []),
    ...(isFirstIndented ? [lines.with(at, line.trimStart()).join("\n")] : []),
    ...offByOne.map((width) => lines.with(at, " ".repeat(width) + line.trimStart()).join("\n")),
  ];
}

/** `def f(a, ...)`, `{"a": 1, ...}` and `f(a=1, ...)` leave out more of the same. */
function spellElision({ code, lines, at, before: [tokens = []] }: Fault): string[] {
  const line = lines[at] ?? "";
  if (PLACEHOLDER.test(line)) return [lines.with(at, line.replace(PLACEHOLDER, "...")).join("\n")];
  return tokens.flatMap((token, index) => {
    const [before, next] = [tokens[index - 1], tokens[index + 1]];
    const closer = next?.text === "," ? tokens[index + 2] : next;
    if (token.text !== "..." || !before || !closer || !isCloser(closer) || closer.text === "]") return [];
    if (before.text !== "," && before.text !== "(") return [];
    const isParameter = clauseKeyword(tokens) === "def" && token.depth === 1;
    return endsOperand(before)
      ? []
      : [splice(code, token.start, token.end, isParameter ? "*args, **kwargs" : "**...")];
  });
}

export const MENDS: Mend[] = [
  { kind: "wrapping", note: "Joined lines that mail had wrapped.", propose: joinWrapped },
  { kind: "colon", note: "Added a missing colon.", propose: addColon },
  {
    kind: "body",
    note: "Added `...` as the body of a block that had none, or only a comment.",
    propose: addBody,
  },
  { kind: "line-breaks", note: "Parted lines that mail had joined.", propose: splitJoined },
  { kind: "indentation", note: "Aligned lines whose indent was out of step.", propose: alignLines },
  {
    kind: "elision",
    note: "Wrote a `...` that stands for omitted code in a form that parses.",
    propose: spellElision,
  },
];
