import { isImport } from "../../../parse/python/parts.ts";
import { functionKeeps } from "./in-function.ts";
import {
  type Ahead,
  type Answer,
  enclosing,
  endsFlow,
  firstWord,
  type Frame,
  isDefinition,
  type Line,
  readsAny,
  until,
} from "./lines.ts";

const isLoop = ({ keyword }: Line): boolean => keyword === "for" || keyword === "while";
const isJump = (line: Line): boolean => /^(?:break|continue)$/.test(firstWord(line));

/** Whether an `else` is coming that no later `if` can own. */
function awaitsElse(ahead: Ahead): boolean {
  let owners = 0;
  for (const { keyword } of until(ahead, isDefinition)) {
    if (keyword === "if" || keyword === "try") owners++;
    if ((keyword === "else" && owners-- === 0) || (keyword === "elif" && owners === 0)) return true;
  }
  return false;
}

/** All that comes before the next clause of the same statement is this clause's. */
function awaitsClause({ keyword }: Line, ahead: Ahead): boolean {
  if (keyword === "if" || keyword === "elif") return awaitsElse(ahead);
  if (keyword !== "case") return keyword === "try";
  return ahead.find((line) => /^(?:case|match|def|class)$/.test(line.keyword))?.keyword === "case";
}

function needsBlock({ header, body }: Frame, ahead: Ahead): boolean {
  const run = isLoop(header) ? until(ahead, (line) => isDefinition(line) || isLoop(line)) : [];
  const isImporting = [ahead[0], ...body].every(({ tokens }) => isImport(tokens));
  return isImporting || [ahead[0], ...run].some((line) => isJump(line) || readsAny(line, header.binds));
}

/** For a branch, a loop, `with` or `try`. Where these end is what flattening most often leaves open. */
export function blockKeeps(frame: Frame, ahead: Ahead): Answer {
  const { header, body, names } = frame;
  const [line] = ahead;
  if (header.keyword === "match" || endsFlow(body.at(-1))) return "no";
  if (awaitsClause(header, ahead)) return "yes";
  if (isDefinition(line) || line.startsParagraph) return "no";
  if (needsBlock(frame, ahead)) return "yes";
  if (firstWord(line) === "return" || firstWord(body.at(-1)) === "...") return "hardly";
  const owner = enclosing(frame, "def");
  if (owner && /^(?:hardly|no)$/.test(functionKeeps(owner, ahead))) return "no";
  const usesResult = readsAny(line, names) && (header.keyword === "for" || firstWord(line) === "raise");
  return usesResult || header.keyword === "while" || header.keyword === "with" ? "perhaps" : "hardly";
}
