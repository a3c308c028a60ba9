import { tokenize } from "../../parse/python/tokens.ts";
import { type Draft, indentOf, revise } from "./draft.ts";

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
const INVISIBLE = /[\u200b-\u200d\u2060\ufeff]/g;

/** Applies a change everywhere but in strings and comments, where any character may be meant. */
function inCode(source: string, change: (text: string) => string): string {
  let changed = "";
  let copied = 0;
  for (const { kind, start, end, text } of tokenize(source)) {
    if (kind !== "string" && kind !== "comment") continue;
    changed += change(source.slice(copied, start)) + text;
    copied = end;
  }
  return changed + change(source.slice(copied));
}

function restoreSpaces(draft: Draft): Draft {
  const plain = inCode(draft.code, (text) => text.replace(ODD_SPACE, " ").replace(INVISIBLE, ""));
  return revise(draft, plain, "spaces", "Replaced non-breaking and invisible spaces.");
}

/** pipermail stored Gmail's non-breaking spaces as `?`, so an indent reads `? ? return x`. */
function restoreQuestionMarks(draft: Draft): Draft {
  if (!/^ *\?[? ]|^ +\?\w| \?+ ?#/m.test(draft.code)) return draft;
  const blank = (run: string): string => " ".repeat(run.length);
  const code = inCode(draft.code.replace(/^[? ]+/gm, blank), (text) =>
    text.replace(/[? ]{2,}/g, (run) => (run === " ? " ? run : blank(run))),
  );
  return revise(draft, code, "spaces", "Read `?` as the non-breaking spaces that the archive lost.");
}

function restorePunctuation(draft: Draft): Draft {
  const quoted = inCode(draft.code, (text) =>
    text.replace(/[“”„]/g, '"').replace(/(?<![a-z])[‘’]|[‘’](?![a-z])|(?<=\b[bfru])[‘’]/g, "'"),
  );
  // Discourse's typographer makes these of `...` and `->` in code that has no fence.
  const plain = inCode(quoted, (text) =>
    text.replaceAll("…", "...").replaceAll("→", "->").replace(/[–−]/g, "-"),
  );
  const straightened = revise(draft, quoted, "quotes", "Straightened curly quotes.");
  return revise(straightened, plain, "punctuation", "Replaced typographic dots, dashes and arrows.");
}

/** HyperKitty writes `@` as `(a)`; pipermail writes ` at `, which also shifts the indent by one. */
function restoreAtSigns(draft: Draft): Draft {
  const lines = draft.code.replace(/\(a\)(?=\w)/g, "@").split("\n");
  for (let index = lines.length - 2; index >= 0; index--) {
    const decorator = /^at ([A-Za-z_][\w.]*(?:\(.*)?\s*(?:#.*)?)$/.exec(lines[index]?.trim() ?? "")?.[1];
    const next = lines[index + 1] ?? "";
    if (decorator && /^(?:@|def |class |async )/.test(next.trimStart()))
      lines[index] = `${indentOf(next)}@${decorator}`;
  }
  return revise(draft, lines.join("\n"), "at-sign", "Restored the `@` that the archive disguised.");
}

const isAscii = ({ code }: Draft): boolean => !/[^\0-~]/.test(code);

export function restoreWhiteSpace(draft: Draft): Draft {
  const spaced = isAscii(draft) ? draft : restoreSpaces(draft);
  return draft.code.includes("?") ? restoreQuestionMarks(spaced) : spaced;
}

/** Undoes what mail clients, archivers and web pages do to marks. */
export function restoreMarks(draft: Draft): Draft {
  const restored = isAscii(draft) ? draft : restorePunctuation(draft);
  return /\(a\)\w|^ *at /m.test(restored.code) ? restoreAtSigns(restored) : restored;
}

/** Removes the indent that all of the code shares, and blank lines around it. */
export function dedent(text: string): string {
  const lines = text.split("\n");
  const written = lines.filter((line) => line.trim());
  const code = written.filter((line) => !line.trimStart().startsWith("#"));
  const margin = code.reduce((least, line) => Math.min(least, indentOf(line).length), Infinity);
  const first = lines.findIndex((line) => line.trim());
  const last = lines.findLastIndex((line) => line.trim());
  return lines
    .slice(first, last + 1)
    .map((line) => line.slice(Math.min(margin, indentOf(line).length)))
    .join("\n");
}

export function expandTabs(code: string): string {
  return code.replace(/^[ \t]+/gm, (indent) =>
    " ".repeat([...indent].reduce((width, mark) => (mark === "\t" ? width + 8 - (width % 8) : width + 1), 0)),
  );
}
