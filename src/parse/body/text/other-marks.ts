import { clashesIn } from "../code/scan.ts";
import { type Line, setText, skipWhile } from "../lines.ts";
import { cleanName } from "../quotes/names.ts";
import { stripMarks } from "./quote-marks.ts";

/** A bar or a colon in the margin, or the name that Emacs's Supercite puts there. */
const MARK = /^(?: ?([|:])(?= |$|[>|]|(?<=\|)[A-Za-z])|\s{0,8}([A-Za-z][\w.-]{0,19})>(?= |$))/;
const PROMPT_NAME =
  /^(?:py\d?|pypy|python\d?|sql|sqlite|mysql|irb|julia|scala|ghci|gdb|ps|cmd|js|in)$|\.[a-z]{2,3}$/i;

/** Reads the quote marks that are not `>`. */
export function stripOtherMarks(lines: Line[]): void {
  for (let start = 0; start < lines.length;) {
    const first = lines[start] as Line;
    const match = first.kind === null && first.content !== "" ? MARK.exec(first.text) : null;
    if (!match) {
      start++;
      continue;
    }
    const [mark, , name] = match;
    const end = skipWhile(
      lines,
      start,
      (line) => line.depth === first.depth && line.kind === null && line.text.startsWith(mark),
    );
    const run = lines.slice(start, end);
    if (name ? isCitation(run, name) : isMarginBar(run, mark))
      for (const line of run) unmark(line, mark, name);
    start = end;
  }
}

const hasSentence = (run: Line[], words: number): boolean =>
  run.some(({ content }) => clashesIn(content.slice(1, 300).replace(/['"#]/g, "")) >= words);

function isCitation(run: Line[], name: string): boolean {
  const isIndented = /^\s/.test((run[0] as Line).text);
  return (
    !PROMPT_NAME.test(name) && (isIndented || hasSentence(run, run.length > 1 || /^[A-Z]/.test(name) ? 3 : 6))
  );
}

/** Tables, graphs and long unions have bars too. */
function isMarginBar(run: Line[], mark: string): boolean {
  const isTable = run.some(({ content }) => /\w.*\|$|\w {2,}\| |^\|[-=:+]{3}/.test(content.slice(0, 300)));
  return !isTable && !(mark.endsWith(":") && run.length === 1) && hasSentence(run, 2);
}

function unmark(line: Line, mark: string, name: string | undefined): void {
  const rest = line.text.slice(mark.length).replace(/^ /, "");
  const bars = name ? "" : (/^(?:\| ?){0,10}/.exec(rest)?.[0] ?? "");
  const inner = stripMarks(rest.slice(bars.length), line.number, rest.startsWith(">>> ") ? 0 : 10);
  const deeper = inner.depth + bars.replaceAll(" ", "").length;
  setText(line, inner.text);
  line.depth += 1 + deeper;
  if (name && deeper === 0) line.credit = { name: cleanName(name), post: null };
}
