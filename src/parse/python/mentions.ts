import type { Statement } from "./outline.ts";
import {
  type Declaration,
  declaredName,
  isImport,
  isTypeAlias,
  readDeclaration,
  readImport,
  readSignature,
} from "./parts.ts";
import { findCloser, isOpener, splitAt, type Token, tokenize } from "./tokens.ts";

type Written = Pick<Statement, "keyword" | "tokens" | "decorators">;

/** The names in one statement's own tokens. */
export interface Mentions {
  /** Bound in the scope that the statement is in. */
  bound: Token[];
  /** Bound in the scope that it opens. */
  parameters: Token[];
  typeParameters: Token[];
  read: Token[];
  /** Read in annotations, which may name what is defined later. */
  readInTypes: Token[];
}

/** The tokens of code inside a string or comment, placed where they are in the source. */
export function tokensWithin(token: Token, from: number, to: number): Token[] {
  return tokenize(token.text.slice(from, to)).map((inner) => ({
    ...inner,
    start: inner.start + token.start + from,
    end: inner.end + token.start + from,
    line: token.line,
  }));
}

function interpolatedNames(string: Token): Token[] {
  if (!/^r?[ft]/i.test(string.text)) return [];
  return [...string.text.matchAll(/\{\{|\\N\{|\{([^{}!:]+)/g)].flatMap(({ index, 1: field }) =>
    field ? namesRead(tokensWithin(string, index + 1, index + 1 + field.length)) : [],
  );
}

/** The parameters of lambdas and the targets of comprehensions. */
function localNames(tokens: Token[]): Set<string> {
  const names = new Set<string>();
  let until = "";
  tokens.forEach(({ kind, text, depth }, index) => {
    if (text === "lambda") until = ":";
    else if (text === "for" && depth > 0) until = "in";
    else if (text === until) until = "";
    else if (until && kind === "name" && tokens[index - 1]?.text !== "=") names.add(text);
  });
  return names;
}

function namesRead(tokens: Token[]): Token[] {
  const local = localNames(tokens);
  const names: Token[] = [];
  tokens.forEach((token, index) => {
    if (token.kind === "string") names.push(...interpolatedNames(token));
    if (token.kind !== "name") return;
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const isKeywordArgument = after?.text === "=" && token.depth > 0;
    // `f"{row["key"]}"` comes out as two strings with a name between them.
    const isInString = before?.kind === "string" && before.end === token.start;
    if (before?.text === "." || after?.text === ":=") return;
    if (!isKeywordArgument && !isInString) names.push(token);
  });
  return names.filter(({ text }) => !local.has(text));
}

/** The names in a type, with those in its quoted parts; the strings of `Literal` and `Annotated` are values. */
export function namesInType(tokens: Token[]): Token[] {
  const names = namesRead(tokens);
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const isCall = token.kind === "name" && tokens[index + 1]?.text === "(";
    if (tokens[index + 1]?.text === ":") continue;
    if (isCall || /^(?:Literal|Annotated)$/.test(token.text)) index = findCloser(tokens, index + 1);
    else if (
      token.kind === "string" &&
      /^["'][\w*][\w\s.,|*[\]]*["']$/.test(token.text) &&
      !/\w \w/.test(token.text)
    ) {
      if (!token.text.includes("Literal")) names.push(...namesRead(tokensWithin(token, 1, -1)));
    }
  }
  return names;
}

function addTargets(found: Mentions, tokens: Token[]): void {
  const rest: Token[] = [];
  let trailerEnd = -1;
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    const isTrailer = isOpener(token) && before && (before.kind === "name" || /^[)\]]$/.test(before.text));
    if (isTrailer && index > trailerEnd) trailerEnd = findCloser(tokens, index);
    const isPlain = before?.text !== "." && !/^[.[(]$/.test(tokens[index + 1]?.text ?? "");
    (token.kind === "name" && isPlain && index > trailerEnd ? found.bound : rest).push(token);
  });
  found.read.push(...namesRead(rest));
}

function addDeclarations(found: Mentions, into: Token[], declarations: Declaration[]): void {
  for (const declaration of declarations) {
    const name = declaredName(declaration);
    // Python 2 unpacked tuples in a signature.
    into.push(...(name ? [name] : namesRead(declaration.targets.flat())));
    found.readInTypes.push(...namesInType(declaration.annotation));
    (into === found.parameters ? found.read : found.readInTypes).push(...namesRead(declaration.value));
  }
}

function addSignature(found: Mentions, statement: Written): void {
  const { name, typeParameters, bracketed, parameters, returns } = readSignature(statement);
  if (name) found.bound.push(name);
  addDeclarations(found, found.typeParameters, typeParameters);
  addDeclarations(found, found.parameters, parameters);
  if (statement.keyword === "class") found.read.push(...namesRead(bracketed));
  found.readInTypes.push(...namesInType(returns));
  for (const { tokens } of statement.decorators) found.read.push(...namesRead(tokens));
}

function addPattern(found: Mentions, tokens: Token[]): void {
  const [pattern = [], ...guard] = splitAt(tokens, "if", 0);
  pattern.forEach((token, index) => {
    const after = pattern[index + 1]?.text;
    if (token.kind !== "name" || pattern[index - 1]?.text === "." || after === "=") return;
    (after === "(" || after === "." ? found.read : found.bound).push(token);
  });
  found.read.push(...namesRead(guard.flat()));
}

/** A condition, or the items of `with` and `except`, each of which may end in `as` and a target. */
function addHeader(found: Mentions, tokens: Token[]): void {
  const [expression = [], ...targets] = splitAt(
    tokens,
    "as",
    tokens.find(({ text }) => text === "as")?.depth ?? 0,
  );
  found.read.push(...namesRead(expression));
  for (const run of targets) {
    const [target = [], ...next] = splitAt(run, ",", run[0]?.depth ?? 0);
    addTargets(found, target);
    found.read.push(...namesRead(next.flat()));
  }
}

function addSimple(found: Mentions, tokens: Token[]): void {
  const { targets, annotation, value } = readDeclaration(tokens);
  for (const target of targets) addTargets(found, target);
  found.readInTypes.push(...namesInType(annotation));
  found.read.push(...namesRead(value));
}

/** Strings that are types outside an annotation: `cast("A", x)`, `bound="A"`, `Optional["A"]`. */
function addQuotedTypes(found: Mentions, tokens: Token[]): void {
  tokens.forEach((token, index) => {
    if (token.kind !== "string") return;
    const before = `${tokens[index - 2]?.text}${tokens[index - 1]?.text}`;
    const isType = /^(?:cast\(|bound=|(?:Optional|Union|List|Type|list|type|Sequence|Iterable)\[)$/.test(
      before,
    );
    if (isType && !found.readInTypes.some(({ start }) => start === token.start + 1)) {
      found.readInTypes.push(...namesInType([token]));
    }
  });
}

export function findMentions(statement: Written): Mentions {
  const found: Mentions = { bound: [], parameters: [], typeParameters: [], read: [], readInTypes: [] };
  const { keyword, tokens } = statement;
  if (isImport(tokens)) return { ...found, bound: readImport(tokens).map(({ token }) => token) };
  const rest = tokens.slice(tokens[0]?.text === "async" ? 2 : 1, -1);
  if (keyword === "def" || keyword === "class" || isTypeAlias(tokens)) addSignature(found, statement);
  else if (keyword === "case") addPattern(found, rest);
  else if (keyword === "for") {
    const [target = [], ...iterable] = splitAt(rest, "in", 0);
    addTargets(found, target);
    found.read.push(...namesRead(iterable.flat()));
  } else if (keyword) addHeader(found, rest);
  else addSimple(found, tokens);
  addQuotedTypes(found, tokens);
  found.bound.push(...tokens.filter((_, index) => tokens[index + 1]?.text === ":="));
  return found;
}
