import type { Report } from "../../../db/model/results.ts";
import type { Snippet } from "../../../db/model/snippets.ts";
import { descendantsOf, scopeOf, type Statement } from "../../parse/python/outline.ts";
import { isImport, isPlaceholder, isTypeAlias, readSignature } from "../../parse/python/parts.ts";
import { ENCLOSING_FUNCTION } from "../complete/scaffolding.ts";

/** `context` is something that the thread does not show, and `guess` a definition that may be the wrong one. */
export type Blame = "author" | "syntax" | "context" | "guess" | "set-up" | "idiom" | "probe";

type Reported = Report["diagnostics"][number];

const LACKS_IMPLEMENTATION =
  /overload.*(?:no implementation|must have an implementation|must be followed by|overloads are missing|at least two|only one)|single overload definition/is;
const LACKS_RETURN = /must return (?:a )?value|missing (?:an explicit `)?return|implicitly returns? `?None/i;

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

export function blameFor(reported: Reported, statement: Statement | undefined, snippet: Snippet): Blame {
  const { line, cause, message } = reported;
  const isAuthors = typeof snippet.program.codeLines[line - 1] === "number";
  if (/[`"']reveal_type[`"']/.test(message) && /import|defin/.test(message)) return "probe";
  if (!isAuthors && snippet.program.probes.some(({ programLine }) => programLine === line)) return "probe";
  if (isIdiom(reported, statement)) return "idiom";
  if (!isAuthors) return "set-up";
  if (cause === "syntax") return isInQuotedType(line, statement, snippet) ? "author" : "syntax";
  if (cause === "other" && restsOnGuess(line, statement, snippet)) return "guess";
  if (statement && isImport(statement.tokens) && !/deprecated/i.test(message)) return "context";
  if (isUnshownAttribute(reported, statement, snippet)) return "context";
  if (cause === "undefined-name" || cause === "unresolved-import") return "context";
  return cause === "unbound" && !/possibly|may be/.test(message) && isOutsideFunctions(statement)
    ? "context"
    : "author";
}
