import { isCloser, isOpener, nextToken, splitAt, type Token } from "../../parse/python/tokens.ts";

const STATEMENT_WORD =
  /^(?:assert|async|break|class|continue|def|del|elif|except|finally|for|global|nonlocal|pass|raise|return|try|while|with)$/;
const HEADER_WORD = /^(?:async|case|class|def|elif|else|except|finally|for|if|match|try|while|with)$/;
const LONGEST_CONDITION = 80;

export function endsOperand(token: Token): boolean {
  if (token.kind === "keyword") return /^(?:True|False|None|pass|break|continue)$/.test(token.text);
  return token.kind !== "operator" || token.text === "..." || isCloser(token);
}

export function startsOperand({ kind, text }: Token): boolean {
  if (kind === "keyword") return /^(?:True|False|None|lambda|await|yield)$/.test(text);
  return kind !== "operator" || text === "..." || text === "{";
}

/** `a if b else c` reaches its `else` before any colon. */
function isConditionalExpression(text: string, from: number): boolean {
  let depth = 0;
  let token = nextToken(text, from);
  for (let seen = 0; token && seen < LONGEST_CONDITION; seen++, token = nextToken(text, token.end)) {
    depth += Number(isOpener(token)) - Number(isCloser(token));
    if (depth === 0 && (token.text === ":" || token.text === "else")) return token.text === "else";
  }
  return false;
}

function startsWithKeyword(text: string, tokens: Token[], next: Token): boolean {
  const rest = text.slice(next.end, next.end + 200);
  const first = tokens[0]?.text;
  switch (next.text) {
    case "if":
      return first !== "case" && !isConditionalExpression(text, next.end);
    case "else":
      return /^ ?:/.test(rest);
    case "from":
      return /^ [\w.]+ import /.test(rest);
    case "import":
      return first !== "from" || tokens.some((token) => token.text === "import");
    default:
      return STATEMENT_WORD.test(next.text) && tokens.at(-1)?.text !== "async";
  }
}

function endsHeader(tokens: Token[]): boolean {
  const first = tokens[0] as Token;
  const isVariable = first.kind === "name" && tokens.length === 2;
  if (tokens.at(-1)?.text !== ":" || !HEADER_WORD.test(first.text) || isVariable) return false;
  return splitAt(tokens, ":", 0).at(-1)?.length === 0;
}

/** Whether a new statement begins at `next`, outside brackets, after these tokens of another. */
export function isBoundary(text: string, tokens: Token[], next: Token): boolean {
  const last = tokens.at(-1);
  if (!last || next.start === last.end) return false;
  if (endsHeader(tokens)) return true;
  if (next.kind === "keyword" && startsWithKeyword(text, tokens, next)) return true;
  const isBare = tokens.length === 1 && /^(?:return|yield|raise)$/.test(last.text);
  if (isBare) return next.kind === "name" && /^[\w.]* [-+]?= /.test(text.slice(next.end, next.end + 80));
  if (tokens.length === 1 && /^(?:type|match|case|print)$/.test(last.text)) return false;
  if (!endsOperand(last) && !(last.text === "*" && tokens.at(-2)?.text === "import")) return false;
  if (next.text === "@") return text[next.end] !== " ";
  if (next.text === "(" || next.text === "[") return !/^(?:def|class)$/.test(tokens.at(-2)?.text ?? "");
  return startsOperand(next);
}
