import type { BlockLanguage } from "../../../../db/model/blocks.ts";
import { isValidPython } from "../../python/syntax.ts";
import { type Line, setText, skipBlanks, unindented } from "../lines.ts";
import { braceLanguageOf } from "./braces.ts";
import { claimCode, findRegions, type Region } from "./find-code.ts";
import { clashesIn } from "./scan.ts";

const LABELS: [RegExp, BlockLanguage | null][] = [
  [/^(?:py|pyi|python[23]?|py3|pycon|python-repl|ipython3?)$/, "python"],
  [/^(?:ts|tsx|typescript)$/, "typescript"],
  [/^(?:rs|rust)$/, "rust"],
  [/^(?:c|h|cpp|c\+\+)$/, "c"],
  [/^(?:diff|patch)$/, "diff"],
  [/^(?:sh|bash|zsh|shell|console|shell-session|powershell|cmd)$/, "shell"],
  [/^(?:pytb|py3tb|traceback)$/, "traceback"],
  [/^(?:|auto|text|txt|plain|plaintext|none|nohighlight|code)$/, null],
];

function languageOfLabel(label: string): BlockLanguage | null {
  // Site generators add attributes: `{.python title="x"}`, `{code-block} python`, `py,ignore`.
  const name = /^(?:\{code(?:-block|-cell)?\})?[{. ]*([^\s,{}]*)/.exec(label.toLowerCase())?.[1] ?? "";
  const known = LABELS.find(([pattern]) => pattern.test(name));
  return known ? known[1] : "other";
}

/** Claims the inside of a fence. What it holds decides its language; the label only settles doubt. */
export function markFenced(lines: Line[], label: string): void {
  const start = skipBlanks(lines, 0);
  if (start === lines.length) return;
  if (markInnerFences(lines, label)) return;
  const regions = findRegions(lines);
  // A docstring can hold anything.
  const hasOthers = regions.some(({ language }) => language !== "python");
  const isProgram =
    hasOthers && regions.some(isCertainPython) && isValidPython(lines.map(({ text }) => text).join("\n"));
  if (isProgram) return claimCode(lines, start, lines.length, "python");
  const pasted = pastedOutput(lines, regions);
  const code = pasted ? lines.slice(0, pasted.start) : lines;
  const inCode = regions.filter(({ end }) => end <= code.length);
  claimCode(lines, start, code.length, chooseLanguage(code, inCode, languageOfLabel(label)));
  if (pasted) claimCode(lines, pasted.start, lines.length, pasted.language);
}

/** Text that is indented under a note or a tab is code to Markdown, though it has fences of its own. */
function markInnerFences(lines: Line[], label: string): boolean {
  const fences = label
    ? []
    : lines.flatMap(({ content }, index) => (/^(?:```|~~~(?!~))/.test(content) ? index : []));
  if (fences.length < 2 || fences.length % 2 === 1 || isValidPython(lines.map(({ text }) => text).join("\n")))
    return false;
  for (let at = 0; at < fences.length; at += 2) {
    const [opening, closing] = [lines[fences[at] ?? 0], lines[fences[at + 1] ?? 0]] as [Line, Line];
    markFenced(lines.slice((fences[at] ?? 0) + 1, fences[at + 1]), opening.content.replace(/^[`~]+ */, ""));
    for (const fence of [opening, closing]) setText(fence, "");
  }
  return true;
}

function isCertainPython({ language, isCertain }: Region): boolean {
  return language === "python" && isCertain;
}

/** People paste a program and what came of it into one fence. */
function pastedOutput(lines: Line[], regions: Region[]): Region | undefined {
  const last = regions.findLastIndex(({ language }) => language === "python");
  const output = regions[last + 1];
  if (last < 0 || !output || !["checker", "traceback", "shell"].includes(output.language)) return undefined;
  const isProgram = regions[0]?.language === "python" && !/^\s/.test((lines[output.start] as Line).text);
  return isProgram || output.language === "checker" ? output : undefined;
}

function chooseLanguage(lines: Line[], regions: Region[], labelled: BlockLanguage | null): BlockLanguage {
  const [first] = regions;
  const isForeign = (language: BlockLanguage): boolean => ["c", "rust", "typescript"].includes(language);
  const written = lines.filter(({ content }) => content !== "");
  const hasCertainPython = regions.some(isCertainPython);
  if (first && first.language !== "python" && !isForeign(first.language)) {
    const leads = first.start === skipBlanks(lines, 0);
    if (leads && first.language === "shell" && regions[1]?.language === "checker") return "checker";
    if (leads || !hasCertainPython) return first.language;
  }
  if (isChangeList(written, labelled)) return "diff";
  const foreign = foreignLanguage(
    written,
    regions.filter(({ language }) => isForeign(language)),
  );
  if (hasCertainPython && (!foreign || written.some(({ content }) => /^(?:def|class) .*:$/.test(content))))
    return "python";
  if (labelled && labelled !== "python") return labelled;
  const text = written.map(({ text }) => text).join("\n");
  if (foreign && !isValidPython(text)) return foreign;
  if (isData(written)) return "other";
  const covered = regions.flatMap(({ start, end, language }) =>
    language === "python" ? lines.slice(start, end) : [],
  );
  if (2 * covered.length > written.length) return "python";
  if (!/\w[([]|\w: \w| = |->|\w \| \w/.test(text)) return "other";
  const terse = written.filter((line) => clashesIn(unindented(line).slice(0, 400)) <= 1).length;
  // A forum may put its default label on every fence, so "python" is believed only of what looks the part.
  const isPython = labelled
    ? covered.length > 0 || 2 * terse >= written.length
    : terse === written.length && isValidPython(text);
  return isPython ? "python" : "other";
}

function foreignLanguage(written: Line[], braced: Region[]): BlockLanguage | null {
  const code = written.map(unindented).filter((text) => !text.startsWith("# "));
  const named = code.map(braceLanguageOf).filter((language) => language !== null);
  return named.find((language) => language !== "c") ?? named[0] ?? braced[0]?.language ?? null;
}

function isChangeList(written: Line[], labelled: BlockLanguage | null): boolean {
  const signs = new Set(written.map(({ text }) => text.charAt(0)));
  const onlySigns = [...signs].every((sign) => "+- ".includes(sign));
  return onlySigns && (signs.has("+") || (labelled === "diff" && signs.has("-")));
}

/** TOML and INI parse as Python. */
function isData(written: Line[]): boolean {
  return written.some(
    ({ text }, index) =>
      /^\[{1,2}[a-z][\w.:-]+\]{1,2}$/.test(text) && /^[\w.-]+ ?=/.test(written[index + 1]?.text ?? ""),
  );
}
