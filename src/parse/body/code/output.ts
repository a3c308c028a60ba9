import { indentOf, type Line, skipWhile, unindented } from "../lines.ts";
import { clashesIn } from "./scan.ts";
import { bannerEnd, isPrompt } from "./sessions.ts";

const TRACEBACK = /^(?:Traceback \((?:most recent call|innermost) last\)|File "[^"]+", line \d+)/;
const EXCEPTION = /^[\w.]*(?:Error|Exception|Warning|Exit|Interrupt|Iteration|error)(?::|$)/;

/** Each function gives the end of the output that begins at `start`, or `start` if there is none. */
export function tracebackEnd(lines: Line[], start: number): number {
  const first = lines[start] as Line;
  const text = unindented(first);
  if (!TRACEBACK.test(text))
    return /^[A-Z]\w+Error: \S/.test(text) && !lines[start - 1]?.content ? wrappedEnd(lines, start) : start;
  let end = start + 1;
  while (lines[end]?.content && !isPrompt(lines[end])) {
    if (EXCEPTION.test(unindented(lines[end] as Line))) return wrappedEnd(lines, end);
    end++;
  }
  return end;
}

/** Takes in the tail of a long message that a mail program wrapped. */
function wrappedEnd(lines: Line[], index: number): number {
  const below = lines[index + 1];
  const isLong = (lines[index] as Line).text.length > 60;
  return isLong && below?.content && !isPrompt(below) && !/^[A-Z][a-z]* /.test(below.content)
    ? index + 2
    : index + 1;
}

const DIAGNOSTIC = new RegExp(
  [
    String.raw`^(?:\S{1,200}\.pyi?|<\w+>|main):\d+(?::\d+){0,3}:? (?:- )?(?:error|warning|note|information|info)\b`,
    String.raw`^\S{1,200}\.pyi?:\d+:\d+:? [A-Z][a-z]+ [\w -]+ \[\d+\]`,
    String.raw`^(?:error|information): [A-Z][^"]{0,60}"[^"]{1,200}"|^Type of "[^"]{1,200}" is "[^"]*"$`,
    String.raw`^\d+:\d+ -  (?:error|warning|info\w*):`,
    String.raw`^(?:error|warning|info)\[[a-z]+(?:-[a-z]+)+\]`,
    String.raw`^ ?(?:ERROR|WARN|INFO) .{0,400}\[[a-z]+(?:-[a-z]+)+\]$`,
    String.raw`^(?:error|note): .{0,400}(?:  \[[a-z-]+\]|\(report[A-Z]\w+\))$`,
    String.raw`^(?:error: (?:Incompatible|Argument|TypedDict|Unsupported|Invalid type)|(?:note: )?Revealed type is ["'])`,
    String.raw`^\S{1,200}\.pyi?: note: In |^Argument \S+ to "\S+"(?: of "\S+")? has incompatible type`,
    String.raw`^(?:Found \d+ (?:errors? in \d|diagnostics?$)|Success: no issues found|\d+ errors?, \d+ warnings?)`,
  ].join("|"),
);

export function checkerEnd(lines: Line[], start: number): number {
  const first = lines[start] as Line;
  // Pyright names the file on a line of its own.
  const isFileName = /^\S+\.pyi?$/.test(first.content) && DIAGNOSTIC.test(lines[start + 1]?.content ?? "");
  if (!isFileName && !DIAGNOSTIC.test(first.content)) return start;
  let end = start + 1;
  for (let line = lines[end]; line?.content; line = lines[++end]) {
    const isDetail = indentOf(line) > indentOf(first) || /^(?:\d* *\||-->|info:|help:)/.test(line.content);
    if (!isDetail && !DIAGNOSTIC.test(line.content) && wrappedEnd(lines, end - 1) === end) break;
  }
  return end;
}

const SHELL_PROMPT =
  /^(?:\([\w.-]+\) )?(?:(?:[~/][\w./-]{0,80} )?[$%❯➜▶] +[\w./~"]|\[?[\w.-]+(?:@| at )[\w.-]+[^$#]{0,80}[$#%] \S|[\w.:~/-]{1,60}\$ [\w./]|(?:PS )?[A-Z]:\\[^>]{0,120}> ?\S|\((?:gdb|Pdb|lldb)\) )/;
const COMMAND =
  /^(?:sudo |\.\/[\w./-]+(?: |$)|(?:python[\d.]*|py|mypy|pyright|gcc|make) +(?:-{1,2}\w|\S+\.pyi?\b)|(?:pip3?|uv|apt-get|npm|conda|brew) (?:install|run|pip|add) |(?:git|hg|svn) (?:clone|checkout|pull|push|commit|merge|up|update|log|diff|rebase|ci|co)\b)/;

export function shellEnd(lines: Line[], start: number): number {
  const first = lines[start] as Line;
  if (SHELL_PROMPT.test(first.content)) {
    const margin = indentOf(first);
    const isPrinted = (line: Line): boolean =>
      line.content !== "" &&
      !isPrompt(line) &&
      !(indentOf(line) < margin && clashesIn(line.content.slice(0, 300)) > 4);
    let end = start + 1;
    while (
      end < lines.length &&
      isPrinted(lines[end] as Line) &&
      !DIAGNOSTIC.test((lines[end] as Line).content)
    )
      end++;
    return end;
  }
  if (!COMMAND.test(first.content) || /^[^:]*$/.test(lines[start - 1]?.content || ":"))
    return bannerEnd(lines, start);
  const end = skipWhile(
    lines,
    start,
    ({ content }) => COMMAND.test(content) && !/[a-z][.,?]$/.test(content.slice(-2)),
  );
  return lines[end]?.content && end === start + 1 ? start : end;
}
