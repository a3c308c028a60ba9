import { isValidPython } from "../../python/syntax.ts";
import { endsSentence, indentOf, type Line, lineAbove, skipBlanks, unindented } from "../lines.ts";
import { clashesIn } from "./scan.ts";
import { isPrompt } from "./sessions.ts";
import { Grade, readStatement, type Statement } from "./statements.ts";

/** Statements with no blank line between them. */
interface Stanza {
  statements: Statement[];
  /** A line of prose follows at once. */
  runsIntoProse: boolean;
}

export interface PythonSearch {
  /** The lines that are Python, if any. */
  found: { start: number; end: number; grade: Grade } | null;
  /** Where to look next. */
  next: number;
}

const MOST_BLANK_LINES = 3;
const WRAPPED_LENGTH = 55;
const WIDEST_WRAP = 100;

/** Reads the Python that begins at `start`, across blank lines, as far as it goes. */
export function findPython(lines: Line[], start: number): PythonSearch {
  const first = readStatement(lines, start);
  if (first.grade === Grade.prose) return { found: null, next: start + 1 };
  const margin = indentOf(lines[start] as Line);
  const opening = readStanza(lines, first, margin, false);
  const statements = opening.statements.slice(leadingProse(lines, opening.statements));
  if (statements.length === 0 || isPartOfSentence(lines, statements, opening.runsIntoProse)) {
    return { found: null, next: endOf(opening.statements) };
  }
  if (!opening.runsIntoProse) addStanzas(lines, statements, margin);
  const span = { start: (statements[0] as Statement).start, end: endOf(statements) };
  const grade = bestGrade(statements);
  const isCode = grade >= Grade.strong || isSetOffAndValid(lines, statements);
  return { found: isCode ? { ...span, grade } : null, next: span.end };
}

const endOf = (statements: Statement[]): number => (statements.at(-1) as Statement).end;

function bestGrade(statements: Statement[]): Grade {
  return statements.reduce<Grade>((best, { grade }) => (grade > best ? grade : best), Grade.prose);
}

function readStanza(lines: Line[], first: Statement, margin: number, startsInBody: boolean): Stanza {
  const statements = [first];
  let inBody = startsInBody || first.isHeader;
  for (let previous = first; lines[previous.end]?.content; statements.push(previous)) {
    const line = lines[previous.end] as Line;
    if (isPrompt(line)) return { statements, runsIntoProse: false };
    const next = readStatement(lines, previous.end);
    const indent = indentOf(line);
    const isBody = inBody && indent > margin;
    const isOutdentedWord = indent < margin && next.grade <= Grade.word;
    if ((next.grade === Grade.prose || isOutdentedWord) && !isBody && !isWrapped(lines, previous)) {
      return { statements, runsIntoProse: true };
    }
    inBody ||= next.isHeader;
    previous = next;
  }
  return { statements, runsIntoProse: false };
}

/** Whether the line after a statement is its tail, pushed down by a mail program, or pseudo-code amid code. */
function isWrapped(lines: Line[], { end, grade }: Statement): boolean {
  if (grade < Grade.weak) return false;
  const [above, line, below] = [lines[end - 1] as Line, lines[end] as Line, lines[end + 1]];
  const isAmidCode = !!below?.content && readStatement(lines, end + 1).grade >= Grade.strong;
  if (above.text.length < WRAPPED_LENGTH || above.text.length > WIDEST_WRAP) {
    return isAmidCode && !endsSentence(line.content) && clashesIn(line.content) <= 2;
  }
  if (isAmidCode) return !line.content.endsWith(":");
  const isLast = !below?.content || below.content.startsWith("#");
  return isLast && above.text.includes("#") && /^[^A-Z]/.test(line.content) && !line.content.endsWith(":");
}

/** A name or a greeting on the line above some code is not part of it. */
function leadingProse(lines: Line[], statements: Statement[]): number {
  const first = statements.findIndex(
    ({ grade, start, isHeader }) =>
      grade > Grade.word || isHeader || /^(?:@|at |\(a\))/.test(unindented(lines[start] as Line)),
  );
  return first < 0 ? statements.length : first;
}

/** A wrapped sentence can leave `f(x)` alone on a line. */
function isPartOfSentence(lines: Line[], statements: Statement[], runsIntoProse: boolean): boolean {
  const { start } = statements[0] as Statement;
  const above = lines[start - 1];
  const indent = indentOf(lines[start] as Line);
  const followsProse = !!above?.content && above.kind === null;
  const solid = statements.filter(({ grade }) => grade >= Grade.strong).length;
  const grade = bestGrade(statements);
  if (solid >= 2 || (grade === Grade.certain && statements.length > 1)) return false;
  if (followsProse && above.content.endsWith(":")) return grade < Grade.strong && indent <= indentOf(above);
  if (followsProse) {
    const isIndented = indent > indentOf(above) && !/^(?:[-*+]|\(?\w{1,2}[.)]|\[\w+\]) /.test(above.content);
    return (
      !isIndented &&
      !(grade === Grade.certain && (endsSentence(above.content) || above.text.length < WRAPPED_LENGTH))
    );
  }
  return runsIntoProse && grade < Grade.certain && indentOf(lines[endOf(statements)] as Line) >= indent;
}

function addStanzas(lines: Line[], statements: Statement[], margin: number): void {
  let inBody = statements.some(({ isHeader }) => isHeader);
  for (;;) {
    const start = skipBlanks(lines, endOf(statements));
    const line = lines[start];
    if (!line || isPrompt(line) || start - endOf(statements) > MOST_BLANK_LINES) return;
    const first = readStatement(lines, start);
    const indent = indentOf(line);
    const isBody = inBody && indent > margin && (first.grade > Grade.prose || clashesIn(line.content) <= 2);
    if (!isBody && (first.grade === Grade.prose || indent < margin - 1)) return;
    const stanza = readStanza(lines, first, margin, inBody);
    const grade = bestGrade(stanza.statements);
    const isTooFaint = grade <= Grade.word && !(margin > 0 && indent === margin);
    if (!isBody && (isTooFaint || (stanza.runsIntoProse && isPartOfSentence(lines, stanza.statements, true))))
      return;
    for (const statement of stanza.statements) statements.push(statement);
    inBody ||= stanza.statements.some(({ isHeader }) => isHeader);
    if (stanza.runsIntoProse) return;
  }
}

/** Where looks do not settle it, the author's layout and the parser must both agree. */
function isSetOffAndValid(lines: Line[], statements: Statement[]): boolean {
  const says = ({ grade, isComment, start }: Statement): boolean =>
    grade === Grade.weak && !isComment && /\w/.test((lines[start] as Line).content);
  if (!statements.some(says)) return false;
  const { start } = statements[0] as Statement;
  const above = lineAbove(lines, start);
  const margin = indentOf(lines[start] as Line);
  const isIndented = margin > (above ? indentOf(above) : 0);
  // A header with no body, or with pseudo-code for one, cannot parse.
  if (isIndented && statements[0]?.isHeader) return true;
  if (above && !isIndented && !above.content.endsWith(":") && statements.length < 2) return false;
  const code = lines
    .slice(start, endOf(statements))
    .map((line) => " ".repeat(Math.max(0, indentOf(line) - margin)) + unindented(line));
  return isValidPython(code.join("\n"));
}
