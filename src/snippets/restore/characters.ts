import { tokenize } from "../../parse/python/tokens.ts";
import { type Restoration, indentOf, revise } from "./restoration.ts";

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

function restoreSpaces(restoration: Restoration): Restoration {
  const plain = inCode(restoration.code, (text) => text.replace(ODD_SPACE, " ").replace(INVISIBLE, ""));
  return revise(restoration, plain, "spaces", "Replaced non-breaking and invisible spaces.");
}

/** pipermail stored Gmail's non-breaking spaces as `?`, so an indent reads `? ? return x`. */
function restoreQuestionMarks(restoration: Restoration): Restoration {
  if (!/^ *\?[? ]|^ +\?\w| \?+ ?#/m.test(restoration.code)) return restoration;
  const blank = (run: string): string => " ".repeat(run.length);
  const code = inCode(restoration.code.replace(/^[? ]+/gm, blank), (text) =>
    text.replace(/[? ]{2,}/g, (run) => (run === " ? " ? run : blank(run))),
  );
  return revise(restoration, code, "spaces", "Read `?` as the non-breaking spaces that the archive lost.");
}

function restorePunctuation(restoration: Restoration): Restoration {
  const quoted = inCode(restoration.code, (text) =>
    text.replace(/[“”„]/g, '"').replace(/(?<![a-z])[‘’]|[‘’](?![a-z])|(?<=\b[bfru])[‘’]/g, "'"),
  );
  // Discourse's typographer makes these of `...` and `->` in code that has no fence.
  const plain = inCode(quoted, (text) =>
    text.replaceAll("…", "...").replaceAll("→", "->").replace(/[–−]/g, "-"),
  );
  const straightened = revise(restoration, quoted, "quotes", "Straightened curly quotes.");
  return revise(straightened, plain, "punctuation", "Replaced typographic dots, dashes and arrows.");
}

/** HyperKitty writes `@` as `(a)`; pipermail writes ` at `, which also shifts the indent by one. */
function restoreAtSigns(restoration: Restoration): Restoration {
  const lines = restoration.code.replace(/\(a\)(?=\w)/g, "@").split("\n");
  for (let index = lines.length - 2; index >= 0; index--) {
    const decorator = /^at ([A-Za-z_][\w.]*(?:\(.*)?\s*(?:#.*)?)$/.exec(lines[index]?.trim() ?? "")?.[1];
    const next = lines[index + 1] ?? "";
    if (decorator && /^(?:@|def |class |async )/.test(next.trimStart()))
      lines[index] = `${indentOf(next)}@${decorator}`;
  }
  return revise(restoration, lines.join("\n"), "at-sign", "Restored the `@` that the archive disguised.");
}

/** A mark or an arrow beside a statement, or carets under it, opens a comment that lacks its `#`. */
export function restoreRemarks(restoration: Restoration): Restoration {
  const code = inCode(restoration.code, (text) =>
    text.replace(/(?<=^|\s)(?:[❌✅✗✘✓✔⚠←👈]|<--+ |(?<= {2})<- ).*|(?<=^ *)\^{2,}(?: .*)?$/gmu, "# $&"),
  );
  return revise(restoration, code, "remark", "Made a comment of a remark that had no `#`.");
}

const isAscii = ({ code }: Restoration): boolean => !/[^\0-~]/.test(code);

export function restoreWhiteSpace(restoration: Restoration): Restoration {
  const spaced = isAscii(restoration) ? restoration : restoreSpaces(restoration);
  return restoration.code.includes("?") ? restoreQuestionMarks(spaced) : spaced;
}

/** Undoes what mail clients, archivers and web pages do to marks. */
export function restoreMarks(restoration: Restoration): Restoration {
  const restored = isAscii(restoration) ? restoration : restorePunctuation(restoration);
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
