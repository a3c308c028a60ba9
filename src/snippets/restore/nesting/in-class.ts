import { isPlaceholder, mentions, readDeclaration } from "../../../parse/python/parts.ts";
import {
  type Ahead,
  type Answer,
  firstWord,
  type Frame,
  isDefinition,
  type Line,
  readsAny,
  startsMethod,
  until,
} from "./lines.ts";

/** Later code reads the name bare, as it would a variable and not a field. */
function isUsedAsVariable([{ binds }, ...later]: Ahead): boolean {
  return later.some(({ reads, parameters }) =>
    binds.some((name) => reads.includes(name) && !parameters.includes(name)),
  );
}

/** Tells a class's next field from a variable that is declared after the class. */
function keepsField({ header, body, names }: Frame, ahead: Ahead): Answer {
  const [line] = ahead;
  const { annotation, value } = readDeclaration(line.tokens);
  const run = until(ahead, isDefinition);
  const isQualified = mentions(annotation, /^(?:ClassVar|(?:Not)?Required|ReadOnly)$/);
  if (isQualified || startsMethod(ahead.slice(run.length))) return "yes";
  if (body.some(isDefinition) || line.startsParagraph) return "no";
  const isVariable = isUsedAsVariable(ahead);
  const usesClass = readsAny(line, header.binds);
  if (value.length === 0) {
    return isVariable && (usesClass || run.some(({ binds }) => binds.length === 0)) ? "hardly" : "yes";
  }
  if (annotation.length > 0 && value[0]?.text === "None" && !isVariable) return "yes";
  if (usesClass || mentions(header.tokens, /TypedDict$/) || value[0]?.text === "{") return "no";
  if (mentions(header.tokens, /Enum$|Flag$/) || readsAny(line, names)) return "yes";
  const breaksStyle =
    annotation.length === 0 && readDeclaration((body.at(-1) as Line).tokens).annotation.length > 0;
  return isVariable || breaksStyle ? "hardly" : "perhaps";
}

export function classKeeps(frame: Frame, ahead: Ahead): Answer {
  const [line] = ahead;
  const isEmpty = frame.body.length === 1 && /^(?:pass|\.\.\.)$/.test(firstWord(frame.body[0]));
  if (isEmpty && (!startsMethod(ahead) || frame.outer?.header.keyword === "class")) return "no";
  if (isDefinition(line)) return startsMethod(ahead) ? "yes" : "no";
  if (isPlaceholder(line.tokens)) return "yes";
  const declares = !line.keyword && line.binds.length > 0 && readDeclaration(line.tokens).targets.length > 0;
  return declares ? keepsField(frame, ahead) : "no";
}
