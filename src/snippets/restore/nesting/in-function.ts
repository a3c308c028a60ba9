import { isImport, isPlaceholder, mentions } from "../../../parse/python/parts.ts";
import {
  type Ahead,
  type Answer,
  decorated,
  enclosing,
  endsFlow,
  firstWord,
  type Frame,
  isDefinition,
  type Line,
  readsAny,
  startsMethod,
  until,
} from "./lines.ts";

const needsFunction = ({ tokens }: Line): boolean => mentions(tokens, /^(?:return|yield|await|nonlocal)$/);

const returns = (line: Line, definition: Line): boolean =>
  firstWord(line) === "return" && line.tokens.length === 2 && readsAny(line, definition.binds);

/** A nested definition is one that the function goes on to return, or that uses its variables. */
function isNested({ names }: Frame, ahead: Ahead): boolean {
  const [decorators, definition] = decorated(ahead);
  if (!definition || startsMethod(ahead)) return false;
  const rest = until(ahead.slice(decorators.length + 1), isDefinition);
  const own = new Set([...definition.parameters, ...rest.flatMap(({ binds }) => binds)]);
  const captured = [...names].filter((name) => !own.has(name));
  return (
    decorators.some((decorator) => readsAny(decorator, names)) ||
    rest.some((line) => returns(line, definition)) ||
    [definition, ...rest.slice(0, 2)].some((line) => readsAny(line, captured))
  );
}

/** A line stays if it, or one before the function is first called, could be nowhere else. */
function keepsStatement(frame: Frame, ahead: Ahead): Answer {
  const { header, names } = frame;
  const [line] = ahead;
  const run = until(
    ahead,
    (later) => isDefinition(later) || (readsAny(later, header.binds) && !needsFunction(later)),
  );
  if (run.length === 0) return "no";
  const rebound = new Set(run.flatMap(({ binds }) => binds));
  const locals = [...names].filter((name) => !rebound.has(name));
  if (readsAny(line, names) || run.some((later) => needsFunction(later) || readsAny(later, locals)))
    return "yes";
  const owner = enclosing(frame, "class")?.header;
  if (isImport(line.tokens) || readsAny(line, owner?.binds ?? [])) return "no";
  if (isPlaceholder(line.tokens) || firstWord(line) === "raise") return "yes";
  const feedsLater = ahead.slice(run.length).some((later) => readsAny(later, line.binds));
  return feedsLater || line.startsParagraph || owner ? "hardly" : "perhaps";
}

export function functionKeeps(frame: Frame, ahead: Ahead): Answer {
  const { header, body } = frame;
  const [line] = ahead;
  const last = body.at(-1);
  if (endsFlow(last) || (enclosing(frame, "def") && returns(line, header))) return "no";
  const isStub = firstWord(last) === "..." && body.every(({ tokens }) => isPlaceholder(tokens));
  if (isStub && !needsFunction(line) && !line.reads.includes("self")) return "no";
  if (firstWord(last) === "global") return "yes";
  if (isDefinition(line)) return isNested(frame, ahead) ? "yes" : "no";
  return keepsStatement(frame, ahead);
}
