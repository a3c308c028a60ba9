export interface Token {
  /** `broken` is a string that never ends, or a character that Python has no use for. */
  kind: "name" | "keyword" | "number" | "string" | "operator" | "comment" | "newline" | "broken";
  text: string;
  start: number;
  end: number;
  /** From 1. */
  line: number;
  /** How many brackets are around it. A bracket is not inside itself. */
  depth: number;
}

const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global
   if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

const SPACE = /(?:[ \t\f\r]|\\\r?\n)*/y;
const NAME = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
const ASCII_NAME = /\w+/y;
const NUMBER = /0[xob][\da-f_]+l?|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?[jl]?/iy;
const OPERATOR = /\.\.\.|->|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=:])=?|!=|[~.,;()[\]{}]/y;
const STRING_PREFIX = /^(?:[rubft]|[bftu]r|r[bft])$/i;

export const isOpener = ({ text }: Token): boolean => text === "(" || text === "[" || text === "{";
export const isCloser = ({ text }: Token): boolean => text === ")" || text === "]" || text === "}";

function endOf(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : at;
}

function scanString(source: string, at: number): [Token["kind"], number] {
  const mark = source.charAt(at);
  const quote = source.startsWith(mark.repeat(3), at) ? mark.repeat(3) : mark;
  for (let index = at + quote.length; index < source.length; index++) {
    const character = source[index];
    if (character === "\\") index++;
    else if (character === mark && source.startsWith(quote, index)) return ["string", index + quote.length];
    else if (character === "\n" && quote === mark) return ["broken", index];
  }
  return ["broken", source.length];
}

function scanWord(source: string, at: number): [Token["kind"], number] {
  let end = endOf(ASCII_NAME, source, at);
  if (source.charCodeAt(end) > 127) end = endOf(NAME, source, at);
  if (end === at) return ["broken", at + 1];
  const word = source.slice(at, end);
  if ((source[end] === '"' || source[end] === "'") && STRING_PREFIX.test(word))
    return scanString(source, end);
  return [KEYWORDS.has(word) ? "keyword" : "name", end];
}

function scan(source: string, at: number): [Token["kind"], number] {
  const first = source.charAt(at);
  if (first === "\n") return ["newline", at + 1];
  if (first === '"' || first === "'") return scanString(source, at);
  if (first === "#") {
    const end = source.indexOf("\n", at);
    return ["comment", end < 0 ? source.length : end];
  }
  const number = first >= "." && first <= "9" ? endOf(NUMBER, source, at) : at;
  if (number > at) return ["number", number];
  const operator = endOf(OPERATOR, source, at);
  return operator > at ? ["operator", operator] : scanWord(source, at);
}

/** The token at or after `from`. Its line and depth are left for the caller to count. */
export function nextToken(source: string, from: number): Token | null {
  const start = endOf(SPACE, source, from);
  if (start >= source.length) return null;
  const [kind, end] = scan(source, start);
  return { kind, text: source.slice(start, end), start, end, line: 1, depth: 0 };
}

/** Splits any text, Python or nearly so, into tokens. Line ends inside brackets are left out. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  let line = 1;
  let lineEnd = source.indexOf("\n");
  for (let token = nextToken(source, 0); token; token = nextToken(source, token.end)) {
    for (; lineEnd >= 0 && lineEnd < token.start; line++) lineEnd = source.indexOf("\n", lineEnd + 1);
    if (isCloser(token) && depth > 0) depth--;
    token.line = line;
    token.depth = depth;
    if (isOpener(token)) depth++;
    if (token.kind !== "newline" || depth === 0) tokens.push(token);
  }
  return tokens;
}

/** The index of the bracket that closes the one at `opener`, or the number of tokens if none does. */
export function findCloser(tokens: Token[], opener: number): number {
  const depth = tokens[opener]?.depth ?? 0;
  let index = opener + 1;
  while ((tokens[index]?.depth ?? depth) > depth) index++;
  return index;
}

/** The runs between each separator at this depth. The commas and `=` of a lambda's parameters are its own. */
export function splitAt(tokens: Token[], separator: string, depth: number): Token[][] {
  let run: Token[] = [];
  const runs = [run];
  let inLambda = false;
  for (const token of tokens) {
    if (token.depth === depth && token.text === separator && !inLambda) runs.push((run = []));
    else run.push(token);
    if (token.depth === depth && token.text === "lambda") inLambda = true;
    if (token.depth === depth && token.text === ":") inLambda = false;
  }
  return runs;
}

/** The tokens on one line, with a space wherever the source has any gap. */
export function joinTokens(tokens: Token[]): string {
  return tokens
    .map(({ text, start }, index) => (start > (tokens[index - 1]?.end ?? start) ? ` ${text}` : text))
    .join("");
}
