import type { Report } from "../../../db/model/results.ts";
import type { Claim, Snippet } from "../../../db/model/snippets.ts";
import { descendantsOf, openingOf, scopeOf, type Statement } from "../../parse/python/outline.ts";
import { isImport, isPlaceholder, isTypeAlias, readSignature } from "../../parse/python/parts.ts";
import { claimsErrorIn, type Fault, namesFault } from "../complete/pointed.ts";
import { ENCLOSING_FUNCTION } from "../complete/scaffolding.ts";

/** `context` is something that the thread does not show, and `guess` a definition that may be the wrong one. */
export type Blame = "author" | "syntax" | "context" | "guess" | "set-up" | "idiom" | "probe";

type Reported = Report["diagnostics"][number];

const LACKS_IMPLEMENTATION =
  /overload.*(?:no implementation|must have an implementation|must be followed by|overloads are missing|at least two|only one)|single overload definition/is;
const LACKS_RETURN = /must return (?:a )?value|missing (?:an explicit `)?return|implicitly returns? `?None/i;

/** What a strict setting says of set-up, which was not written to please it. */
const STRICTNESS =
  /\b(?:is (?:partially )?unknown|not accessed|annotation|untyped|type (?:parameters|arguments) for generic|deprecated|private|explicit)\b/i;
const NOT_OF_RESOLVING = /deprecated|not accessed|wildcard|more than once/i;

/** A body that is only `pass`, or that has a `...` among its statements, is a sketch. */
function isInSketch(statement: Statement | undefined): boolean {
  const owner = statement?.keyword === "def" ? statement : statement && scopeOf(statement);
  const body = owner ? descendantsOf(owner) : [];
  return (
    body.every(({ tokens }) => isPlaceholder(tokens)) || body.some(({ tokens }) => tokens[0]?.text === "...")
  );
}

function isIdiom({ cause, message }: Reported, statement: Statement | undefined): boolean {
  if (cause === "redeclaration" || cause === "unused-expression") return true;
  if (cause === "empty-body" || LACKS_RETURN.test(message)) return isInSketch(statement);
  return LACKS_IMPLEMENTATION.test(message);
}

/** At the top level, a name that is not bound yet comes from code that is not shown. */
function isOutsideFunctions(statement: Statement | undefined): boolean {
  const scope = statement && scopeOf(statement);
  return scope?.keyword !== "def" || readSignature(scope).name?.text === ENCLOSING_FUNCTION;
}

/** `socket.send(x)` shows that the module was a wrong guess, and a class with a `...` has members left out. */
function isUnshownAttribute(
  { message }: Reported,
  statement: Statement | undefined,
  { setup }: Snippet,
): boolean {
  const isOfModule =
    /\bmodule\b.*(?:attribute|member)|(?:attribute|member).*\bmodule\b|^Name .\w+\.\w+. is not defined/i.test(
      message,
    );
  if (!statement || !(isOfModule || /attribute|member/.test(message))) return false;
  const owners = statement.tokens
    .filter((_, index) => statement.tokens[index + 1]?.text === ".")
    .map(({ text }) => text);
  if (isOfModule) return owners.some((name) => setup.split("\n").includes(`import ${name}`));
  const members = scopeOf(statement)?.parent?.body ?? [];
  const isAbridged = members.some(({ tokens }) => tokens[0]?.text === "...");
  return isAbridged && owners.includes("self") && /unknown|has no/.test(message);
}

/** A bad type in a string or a comment is a syntax error to some checkers, though the code is good Python. */
function isInQuotedType(line: number, statement: Statement | undefined, { program, code }: Snippet): boolean {
  if (
    program.syntaxError ||
    !statement ||
    /^(?:match|case)$/.test(statement.keyword) ||
    isTypeAlias(statement.tokens)
  )
    return false;
  if (statement.keyword && statement.tokens[2]?.text === "[") return false;
  return /# *type:|(?:[:[(,=]|->) ?["']/.test(code.split("\n")[(program.codeLines[line - 1] ?? 0) - 1] ?? "");
}

function restsOnGuess(line: number, statement: Statement | undefined, { program, claims }: Snippet): boolean {
  const isClaimed = claims.some(
    (claim) => claim.expects === "error" && claim.line === program.codeLines[line - 1],
  );
  return !isClaimed && (statement?.tokens.some(({ text }) => program.guessedNames.includes(text)) ?? false);
}

/** What is usually put down to idiom or missing context is the author's own, once they claim an error of that kind. */
function isThePoint(
  reported: Reported,
  statement: Statement | undefined,
  { claims, code, program }: Snippet,
): boolean {
  const { cause, line, message } = reported;
  const at = (programLine: number): number => program.codeLines[programLine - 1] ?? 0;
  const claimed = claimsErrorIn(
    claims,
    at(statement ? openingOf(statement).line : line),
    at(statement?.lastLine ?? line),
  );
  const names = (fault: Fault): boolean => claimed.some(({ text }) => namesFault(text, fault));
  const name = /["'`](\w+)["'`]/.exec(message)?.[1] ?? "";
  // Some checkers blame the first declaration, and some the second.
  const declaresName = ({ expects, line, whole, text }: Claim): boolean =>
    expects === "error" &&
    (whole
      ? namesFault(text, "redeclaration")
      : (code.split("\n")[line - 1] ?? "").split(/\W+/).filter(Boolean).slice(0, 2).includes(name));
  if (cause === "redeclaration") return claims.some(declaresName);
  if (cause === "undefined-name" || cause === "unbound") {
    // Of several missing names, only the one that the words quote is meant.
    const isMeant = ({ text, whole }: Claim): boolean =>
      text.split(/\W+/).includes(name) || !(whole || /["`]/.test(text));
    return (names("undefined") || names("unbound")) && claimed.some(isMeant);
  }
  return cause !== "unused-expression" && isIdiom(reported, statement) && names("body");
}

export function blameFor(reported: Reported, statement: Statement | undefined, snippet: Snippet): Blame {
  const { line, cause, message, severity } = reported;
  const isAuthors = typeof snippet.program.codeLines[line - 1] === "number";
  if (/[`"']reveal_(?:type|locals)[`"']/.test(message) && /import|defin|find/.test(message)) return "probe";
  if (!isAuthors && snippet.program.probes.some(({ programLine }) => programLine === line)) return "probe";
  if (isAuthors && isThePoint(reported, statement, snippet)) return "author";
  if (isIdiom(reported, statement)) return "idiom";
  if (!isAuthors) return snippet.program.settings.length > 0 && STRICTNESS.test(message) ? "idiom" : "set-up";
  if (cause === "syntax") return isInQuotedType(line, statement, snippet) ? "author" : "syntax";
  if (cause === "other" && restsOnGuess(line, statement, snippet)) return "guess";
  if (statement && isImport(statement.tokens) && severity === "error" && !NOT_OF_RESOLVING.test(message))
    return "context";
  if (isUnshownAttribute(reported, statement, snippet)) return "context";
  if (cause === "undefined-name" || cause === "unresolved-import") return "context";
  return cause === "unbound" && !/possibly|may be/.test(message) && isOutsideFunctions(statement)
    ? "context"
    : "author";
}
