import type { BlockLanguage } from "../../../db/types/blocks.ts";
import { MAX_LINE_LENGTH } from "../limits.ts";
import { claim, type Line, skipWhile, unindented } from "../lines.ts";
import { braceLanguageOf, bracedEnd } from "./braces.ts";
import { diffEnd } from "./diffs.ts";
import { grammarEnd } from "./grammars.ts";
import { checkerEnd, shellEnd, tracebackEnd } from "./output.ts";
import { findPython } from "./python.ts";
import { sessionEnd } from "./sessions.ts";
import { Grade } from "./statements.ts";

export interface Region {
  start: number;
  end: number;
  language: BlockLanguage;
  /** It could be nothing else: a definition, a session, a traceback. */
  isCertain: boolean;
}

const RECOGNISERS: [BlockLanguage, (lines: Line[], start: number) => number][] = [
  ["python", sessionEnd],
  ["traceback", tracebackEnd],
  ["checker", checkerEnd],
  ["diff", diffEnd],
  ["shell", shellEnd],
  ["other", grammarEnd],
  ["c", bracedEnd],
];

/** Three plain words and no telling end: most lines of most mails, and no recogniser need see them. */
const PLAIN_PROSE =
  /^(?!(?:async|class|def|from|import|for|if|elif|while|with|return|raise|yield|assert|del|print|except|lazy|static|typedef|extern|const|unsigned|let|export|pub|public|sudo|git|hg|svn|pip|uv|Revealed) )[A-Za-z][a-z']*,? (?!(?:is|in|if|and|or|not|at) )[a-z']+,?(?: [A-Za-z]|[.?!]?$)/;

function isPlainProse({ content }: Line): boolean {
  return (
    content === "" ||
    content.length > MAX_LINE_LENGTH ||
    (PLAIN_PROSE.test(content) && !/[:;{]/.test(content.slice(-1)))
  );
}

/** The code and output among lines of one depth that nothing else has claimed. */
export function findRegions(lines: Line[]): Region[] {
  const regions: Region[] = [];
  for (let start = 0; start < lines.length;) {
    if (isPlainProse(lines[start] as Line)) {
      start++;
      continue;
    }
    const recognised = recognise(lines, start);
    const { found, next } = recognised ? { found: null, next: recognised.end } : findPython(lines, start);
    if (recognised) regions.push(recognised);
    if (found)
      regions.push({
        start: found.start,
        end: found.end,
        language: "python",
        isCertain: found.grade === Grade.certain,
      });
    start = next;
  }
  return regions;
}

function recognise(lines: Line[], start: number): Region | null {
  for (const [language, findEnd] of RECOGNISERS) {
    const end = findEnd(lines, start);
    if (end === start) continue;
    if (language !== "c") return { start, end, language, isCertain: end - start > 1 };
    const languages = lines.slice(start, end).map((line) => braceLanguageOf(unindented(line)));
    const named = (["rust", "typescript"] as const).find((name) => languages.includes(name));
    return { start, end, language: named ?? "c", isCertain: false };
  }
  return null;
}

export function claimCode(lines: Line[], start: number, end: number, language: BlockLanguage): void {
  const isOutput = language === "traceback" || language === "checker" || language === "shell";
  claim(lines, start, end, isOutput ? "output" : "code", language);
}

/** Claims the code that no fence marks. */
export function markUnfencedCode(lines: Line[]): void {
  for (let start = 0; start < lines.length;) {
    const { depth, kind } = lines[start] as Line;
    const end = kind
      ? start + 1
      : skipWhile(lines, start, (line) => line.depth === depth && line.kind === null);
    const run = kind ? [] : lines.slice(start, end);
    for (const region of findRegions(run)) claimCode(run, region.start, region.end, region.language);
    start = end;
  }
}
