import type { BlockLanguage } from "../../../../db/model/blocks.ts";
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

const CODE_WORDS =
  "async|await|class|def|from|import|for|if|elif|while|with|return|raise|yield|assert|del|print|except|lazy|type|" +
  "static|typedef|extern|const|unsigned|struct|int|void|char|let|var|export|pub|public|fn|template|sudo|git|hg|svn|" +
  "pip3?|uv|npm|conda|brew|Revealed|Type|Traceback|File|Python|Argument|Found|ERROR|WARN|INFO|PS|at|diff";
/** Two bare words in a row, or a web address: most lines of most mails, and no recogniser need see them. */
const PLAIN_PROSE = new RegExp(
  String.raw`^(?:(?:[-*] |\d\. |[("])?(?!(?:${CODE_WORDS}) )[A-Za-z][\w']*[,.]? (?!at \S+[$#%:]|(?:is|in|if|and|or|not) \S+(?: +#|$))[A-Za-z][A-Za-z']*[,.?!]?(?: [\w"(]|$)|<?https?:|[A-Z][a-z]*[,.!?]$)`,
);

function isPlainProse({ content }: Line): boolean {
  if (content === "" || content.length > MAX_LINE_LENGTH) return true;
  const last = content[content.length - 1];
  return last !== ";" && last !== "{" && (last !== ":" || content.length > 40) && PLAIN_PROSE.test(content);
}

/** The code and output among lines of one depth that nothing else has claimed. */
export function findRegions(lines: Line[], isKnownProse?: (index: number) => boolean): Region[] {
  const regions: Region[] = [];
  for (let start = 0; start < lines.length;) {
    if (isKnownProse?.(start) || isPlainProse(lines[start] as Line)) {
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
export function markUnfencedCode(lines: Line[], isKnownProse: (index: number) => boolean): void {
  for (let start = 0; start < lines.length;) {
    const { depth, kind } = lines[start] as Line;
    const end = kind
      ? start + 1
      : skipWhile(lines, start, (line) => line.depth === depth && line.kind === null);
    const run = kind ? [] : lines.slice(start, end);
    for (const region of findRegions(run, (index) => isKnownProse(start + index)))
      claimCode(run, region.start, region.end, region.language);
    start = end;
  }
}
