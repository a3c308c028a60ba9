import type { Statement } from "./outline.ts";
import { findCloser, splitAt, type Token } from "./tokens.ts";

/** `name: annotation = value`, as a statement, a parameter or a type parameter. Absent parts are empty. */
export interface Declaration {
  targets: Token[][];
  annotation: Token[];
  value: Token[];
}

/** The header of a function or a class. */
export interface Signature {
  name: Token | undefined;
  typeParameters: Declaration[];
  /** What the round brackets hold: a class's bases, or the text of a function's parameters. */
  bracketed: Token[];
  parameters: Declaration[];
  returns: Token[];
}

export function readDeclaration(tokens: Token[], depth = 0): Declaration {
  const sides = splitAt(tokens, "=", depth);
  const [target = [], annotation] = splitAt(sides[0] ?? [], ":", depth);
  const value = sides.length > 1 ? (sides.at(-1) ?? []) : [];
  if (annotation) return { targets: [target], annotation, value };
  if (sides.length > 1) return { targets: sides.slice(0, -1), annotation: [], value };
  return depth > 0
    ? { targets: [tokens], annotation: [], value }
    : { targets: [], annotation: [], value: tokens };
}

/** The one plain name that is declared, after any stars. */
export function declaredName({ targets }: Declaration): Token | undefined {
  const tokens = targets.flat().filter(({ text }) => text !== "*" && text !== "**");
  return tokens.length === 1 && tokens[0]?.kind === "name" ? tokens[0] : undefined;
}

const readList = (tokens: Token[]): Declaration[] =>
  splitAt(tokens, ",", 1).map((run) => readDeclaration(run, 1));

/** Also reads `type Alias[T] = value`, whose value comes out as `returns`. */
export function readSignature({ tokens, keyword }: Pick<Statement, "tokens" | "keyword">): Signature {
  let at = tokens[0]?.text === "async" ? 2 : 1;
  const name = tokens[at++];
  const readBrackets = (opener: string): Token[] => {
    if (tokens[at]?.text !== opener) return [];
    const closer = findCloser(tokens, at);
    const inside = tokens.slice(at + 1, closer);
    at = closer + 1;
    return inside;
  };
  const typeParameters = readList(readBrackets("["));
  const bracketed = readBrackets("(");
  return {
    name: name?.kind === "name" ? name : undefined,
    typeParameters,
    bracketed,
    parameters: keyword === "def" ? readList(bracketed) : [],
    returns: tokens.slice(at + 1, keyword ? -1 : undefined),
  };
}

export function firstParameter(statement: Pick<Statement, "tokens" | "keyword">): string | undefined {
  const [first] = readSignature(statement).parameters;
  return first && declaredName(first)?.text;
}

export function isTypeAlias([first, second]: Token[]): boolean {
  return first?.text === "type" && second?.kind === "name";
}

export function isImport([first]: Token[]): boolean {
  return first?.text === "import" || first?.text === "from";
}

export interface ImportedName {
  /** The name that it binds, or `*`. */
  token: Token;
  module: string;
  /** A statement that imports this name alone. */
  text: string;
}

export function readImport(tokens: Token[]): ImportedName[] {
  const keyword = tokens.findIndex(({ text }) => text === "import");
  if (keyword < 0) return [];
  const spell = (run: Token[]): string => run.map(({ text }) => (text === "as" ? " as " : text)).join("");
  const from = spell(tokens.slice(1, Math.max(keyword, 1)));
  const list = tokens.slice(keyword + 1).filter(({ text }) => text !== "(" && text !== ")");
  return splitAt(list, ",", list[0]?.depth ?? 0).flatMap((run) => {
    const token = run.at(-2)?.text === "as" ? run.at(-1) : run[0];
    const text = `${from && `from ${from} `}import ${spell(run)}`;
    return token ? { token, module: from || (run[0]?.text ?? ""), text } : [];
  });
}

/** A lone `...`, `pass` or string, which stands for code that is not shown. */
export function isPlaceholder([first, second]: Token[]): boolean {
  return !second && (first?.text === "..." || first?.text === "pass" || first?.kind === "string");
}

export const mentions = (tokens: Token[], pattern: RegExp): boolean =>
  tokens.some(({ kind, text }) => kind !== "string" && pattern.test(text));
