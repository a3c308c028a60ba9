import { firstParameter, isImport, isPlaceholder, mentions, readDeclaration } from "../../python/parts.ts";
import type { Token } from "../../python/tokens.ts";

/** A statement whose indentation is lost. */
export interface Line {
  tokens: Token[];
  keyword: string;
  /** A blank line is known to have come before it. */
  startsParagraph: boolean;
  binds: string[];
  parameters: string[];
  reads: string[];
}

/** A clause whose body may still go on. */
export interface Frame {
  header: Line;
  body: Line[];
  /** Its parameters or targets, and what has been bound inside it. */
  names: Set<string>;
}

export type Answer = "yes" | "perhaps" | "hardly" | "no";

const firstWord = (line: Line | undefined): string => line?.tokens[0]?.text ?? "";
const isDefinition = ({ keyword }: Line): boolean =>
  keyword === "def" || keyword === "class" || keyword === "@";
const endsFlow = (line: Line | undefined): boolean =>
  /^(?:return|raise|pass|break|continue)$/.test(firstWord(line));
const needsFunction = ({ tokens }: Line): boolean => mentions(tokens, /^(?:return|yield|await|nonlocal)$/);
const readsAny = (line: Line, names: Set<string>): boolean => line.reads.some((name) => names.has(name));

function until(lines: Line[], isEnd: (line: Line) => boolean): Line[] {
  const end = lines.findIndex(isEnd);
  return end < 0 ? lines : lines.slice(0, end);
}

/** The decorators that come next, and what they decorate. */
function decorated(ahead: Line[]): [Line[], Line | undefined] {
  const decorators = until(ahead, ({ keyword }) => keyword !== "@");
  return [decorators, ahead[decorators.length]];
}

function isMethod(ahead: Line[]): boolean {
  const [decorators, definition] = decorated(ahead);
  if (definition?.keyword !== "def") return false;
  if (decorators.some(({ tokens }) => mentions(tokens, /^(?:staticmethod|classmethod|property)$/)))
    return true;
  return (
    /^_*(?:self|cls|mcs|mcls|metacls)$/.test(firstParameter(definition) ?? "") ||
    /^__\w+__$/.test(definition.binds[0] ?? "")
  );
}

function classKeeps(open: Frame[], ahead: Line[]): Answer {
  const { header, body, names } = open.at(-1) as Frame;
  const [line, last] = [ahead[0] as Line, body.at(-1) as Line];
  const isEmpty = body.length === 1 && /^(?:pass|\.\.\.)$/.test(firstWord(last));
  if (isEmpty && (!isMethod(ahead) || open.at(-2)?.header.keyword === "class")) return "no";
  if (isDefinition(line)) return isMethod(ahead) ? "yes" : "no";
  if (isPlaceholder(line.tokens)) return "yes";
  const { targets, annotation, value } = readDeclaration(line.tokens);
  if (line.keyword || targets.length === 0 || line.binds.length === 0) return "no";
  const plain = until(ahead, isDefinition);
  if (isMethod(ahead.slice(plain.length)) || mentions(annotation, /^(?:ClassVar|(?:Not)?Required|ReadOnly)$/))
    return "yes";
  const hasMethods = body.some(isDefinition);
  const isUsedOutside = ahead
    .slice(1)
    .some((later) =>
      line.binds.some((name) => later.reads.includes(name) && !later.parameters.includes(name)),
    );
  const usesClass = header.binds.some((name) => line.reads.includes(name));
  if (value[0]?.text === "None" && annotation.length > 0 && !hasMethods && !isUsedOutside) return "yes";
  if (hasMethods || line.startsParagraph) return "no";
  if (annotation.length > 0 && value.length === 0)
    return isUsedOutside && (usesClass || !plain.slice(1).every(({ binds }) => binds.length > 0))
      ? "hardly"
      : "yes";
  if (usesClass || mentions(header.tokens, /TypedDict$/) || value[0]?.text === "{") return "no";
  if (mentions(header.tokens, /Enum$|Flag$/) || readsAny(line, names)) return "yes";
  if (isUsedOutside) return "hardly";
  return annotation.length > 0 || readDeclaration(last.tokens).annotation.length === 0 ? "perhaps" : "hardly";
}

/** A nested definition is one that the function goes on to return or that uses its variables. */
function keepsDefinition({ names }: Frame, ahead: Line[]): Answer {
  const [decorators, definition] = decorated(ahead);
  if (!definition || isMethod(ahead)) return "no";
  if (decorators.some((decorator) => readsAny(decorator, names))) return "yes";
  const rest = until(ahead.slice(decorators.length + 1), isDefinition);
  const own = new Set([...definition.parameters, ...rest.flatMap(({ binds }) => binds)]);
  const isReturned = rest.some(
    (line) =>
      firstWord(line) === "return" && line.tokens.length === 2 && line.reads[0] === definition.binds[0],
  );
  return isReturned ||
    [definition, ...rest.slice(0, 2)].some(({ reads }) =>
      reads.some((name) => names.has(name) && !own.has(name)),
    )
    ? "yes"
    : "no";
}

function functionKeeps(open: Frame[], ahead: Line[]): Answer {
  const frame = open.at(-1) as Frame;
  const { header, body, names } = frame;
  const [line, last] = [ahead[0] as Line, body.at(-1)];
  if (endsFlow(last)) return "no";
  const outer = open.slice(0, -1).some((enclosing) => enclosing.header.keyword === "def");
  if (outer && firstWord(line) === "return" && line.reads[0] === header.binds[0] && line.tokens.length === 2)
    return "no";
  if (firstWord(last) === "..." && body.every(({ tokens }) => isPlaceholder(tokens))) return "no";
  if (isDefinition(line)) return keepsDefinition(frame, ahead);
  if (needsFunction(line)) return "yes";
  const callsIt = ({ reads }: Line): boolean => header.binds.some((name) => reads.includes(name));
  if (readsAny(line, names) && !(callsIt(line) && !needsFunction(line))) return "yes";
  const owners = open.flatMap((outer) => (outer.header.keyword === "class" ? outer.header.binds : []));
  const isOutside = (later: Line): boolean =>
    (callsIt(later) && !needsFunction(later)) || isDefinition(later);
  const run = until(ahead, isOutside);
  const rebound = new Set(run.flatMap(({ binds }) => binds));
  if (
    run.some(
      (later) => needsFunction(later) || later.reads.some((name) => names.has(name) && !rebound.has(name)),
    )
  )
    return "yes";
  if (run.length === 0 || isImport(line.tokens) || owners.some((name) => line.reads.includes(name)))
    return "no";
  if (isPlaceholder(line.tokens) || firstWord(line) === "raise") return "yes";
  const feedsLater = ahead.slice(run.length).some((later) => readsAny(later, new Set(line.binds)));
  return feedsLater || line.startsParagraph || owners.length > 0 ? "hardly" : "perhaps";
}

/** Whether an `else` is coming that no later `if` can own. */
function awaitsElse(ahead: Line[]): boolean {
  let owners = 0;
  for (const { keyword } of until(ahead, isDefinition)) {
    if (keyword === "if" || keyword === "try") owners++;
    if ((keyword === "else" && owners-- === 0) || (keyword === "elif" && owners === 0)) return true;
  }
  return false;
}

function blockKeeps(open: Frame[], ahead: Line[]): Answer {
  const { header, body, names } = open.at(-1) as Frame;
  const line = ahead[0] as Line;
  if (header.keyword === "match") return "no";
  if (endsFlow(body.at(-1))) return "no";
  const stop = ahead.find((later) =>
    /^(?:if|elif|else|try|except|finally|case|match|def|class)$/.test(later.keyword),
  );
  if (header.keyword === "try" || (header.keyword === "case" && stop?.keyword === "case")) return "yes";
  if (/^(?:if|elif)$/.test(header.keyword) && awaitsElse(ahead)) return "yes";
  if (isDefinition(line) || line.startsParagraph) return "no";
  if (/^(?:break|continue)$/.test(firstWord(line))) return "yes";
  if (/^(?:for|with|except)$/.test(header.keyword)) {
    if (header.binds.some((name) => line.reads.includes(name))) return "yes";
  }
  if (firstWord(line) === "return" || firstWord(body.at(-1)) === "...") return "hardly";
  const scope = open.findLastIndex((frame) => frame.header.keyword === "def");
  if (scope >= 0 && !/^(?:yes|perhaps)$/.test(functionKeeps(open.slice(0, scope + 1), ahead))) return "no";
  if (/^(?:for|while|with)$/.test(header.keyword))
    return readsAny(line, names) || header.keyword === "while" ? "perhaps" : "hardly";
  return !line.keyword &&
    header.keyword === "else" &&
    readsAny(line, names) === false &&
    firstWord(line) === firstWord(body.at(-1))
    ? "perhaps"
    : "hardly";
}

/** Whether the next line belongs to the innermost of these clauses. */
export function keeps(open: Frame[], ahead: Line[]): Answer {
  const keyword = open.at(-1)?.header.keyword;
  if (keyword === "class") return classKeeps(open, ahead);
  return keyword === "def" ? functionKeeps(open, ahead) : blockKeeps(open, ahead);
}
