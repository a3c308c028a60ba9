import { isBuiltin } from "../../parse/python/builtins.ts";
import { clauseKeyword } from "../../parse/python/outline.ts";
import { readDeclaration } from "../../parse/python/parts.ts";
import { joinTokens, type Token } from "../../parse/python/tokens.ts";
import type { Oracle } from "./restoration.ts";

/**
 * How surely tokens are a statement rather than words: English has no `x = 1`, but it may well have
 * "return int" or "f(x)", and any lone word parses.
 */
export type Plausibility = "sure" | "likely" | "possible" | "none";

const LABEL =
  /^(?:errors?|note|warning|ok|type|todo|e|example|result|prints?|output|returns?|to|is|as|here|invalid)$/i;
const SIMPLE_WORD =
  /^(?:return|pass|raise|import|from|assert|del|global|nonlocal|yield|await|break|continue)$/;

function isTypeLike([first, second]: Token[]): boolean {
  if (!first) return false;
  if (first.kind !== "name") return /^["'(]|^None$/.test(first.text);
  return /^_*[A-Z]/.test(first.text) || isBuiltin(first.text) || second?.text === "." || second?.text === "[";
}

function ofExpression(tokens: Token[]): Plausibility {
  const outer = tokens.filter(({ depth }) => depth === 0);
  const shape = outer
    .map(({ kind, text }) => (kind === "name" ? "n" : kind === "string" ? "s" : text))
    .join("");
  if (/^[ns](?:\.n|\(\)|\[\])*\(\)$/.test(shape) || shape === "...") return "likely";
  if (shape === "s" && /"""$|'''$/.test(tokens[0]?.text ?? "")) return "sure";
  if (outer.some(({ text }) => /^(?:[-+*/%&|^@]|\/\/|\*\*|<<|>>)=$/.test(text))) return "sure";
  const hasWords = outer.some(({ kind, text }) => kind === "keyword" && !/^(?:None|True|False)$/.test(text));
  const isProse = /^(?:n|[\d.]+)(?:[-/,](?:n|\d+))*,?$/.test(shape) || (hasWords && !/[([.]/.test(shape));
  return isProse ? "none" : "possible";
}

export function plausibilityOf(tokens: Token[]): Plausibility {
  const first = tokens[0]?.text ?? "";
  if (clauseKeyword(tokens)) return tokens.at(-1)?.text === ":" || first === "@" ? "sure" : "possible";
  const endsSentence = tokens.some(
    ({ text, end }, index) => text === "." && (tokens[index + 1]?.start ?? Infinity) > end,
  );
  if (endsSentence && first !== "from") return "none";
  if (SIMPLE_WORD.test(first)) return "likely";
  const { targets, annotation, value } = readDeclaration(tokens);
  if (targets.length === 0) return ofExpression(tokens);
  const isUnspaced = tokens[1]?.text === "=" && tokens[1].start === tokens[0]?.end;
  if (annotation.length === 0) return isUnspaced ? "possible" : "sure";
  if (!isTypeLike(annotation)) return "possible";
  if (value.length > 0) return "sure";
  return LABEL.test(first) ? "possible" : "likely";
}

const CONTEXT: Record<string, [before: string, after: string]> = {
  "@": ["", "\ndef f(): ..."],
  elif: ["if x: ...\n", " ..."],
  else: ["if x: ...\n", " ..."],
  except: ["try: ...\n", " ..."],
  finally: ["try: ...\n", " ..."],
  try: ["", " ...\nfinally: ..."],
  match: ["", "\n case _: ..."],
  case: ["match x:\n ", " ..."],
};

/** Whether one statement, or one clause's header, is valid where such a thing can stand. */
export function parsesAlone(tokens: Token[], oracle: Oracle): boolean {
  const keyword = clauseKeyword(tokens);
  const [before, after] = CONTEXT[keyword] ?? ["", keyword && " ..."];
  return oracle(before + joinTokens(tokens) + after).length === 0;
}
