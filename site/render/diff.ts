import { diffWordsWithSpace, structuredPatch } from "diff";
import { escapeHtml } from "./html.ts";

/** Past this many edits a comparison is given up, which bounds its time. */
const MOST_LINE_EDITS = 5000;
const MOST_WORD_EDITS = 150;
/** With less in common than this, marking single words only confuses. */
const LEAST_SHARED = 0.5;

export interface Hunk {
  /** The section of the new text that it is in. */
  section: string;
  runs: { kind: "same" | "removed" | "added" | "edited"; html: string }[];
}

function sectionAt(lines: string[], lineNumber: number): string {
  const underline = lines.findLastIndex(
    (line, index) => index <= lineNumber && /^([=\-'~])\1{2,}$/.test(line),
  );
  return lines[underline - 1] || "Header";
}

function changedRuns(removed: string, added: string): Hunk["runs"] {
  const words =
    removed && added ? diffWordsWithSpace(removed, added, { maxEditLength: MOST_WORD_EDITS }) : undefined;
  const shared =
    words?.reduce((sum, word) => sum + (word.added || word.removed ? 0 : word.value.length), 0) ?? 0;
  if (words && shared >= LEAST_SHARED * Math.max(removed.length, added.length)) {
    const marked = words.map(({ value, added, removed }) => {
      const tag = added ? "ins" : removed ? "del" : null;
      return tag ? `<${tag}>${escapeHtml(value)}</${tag}>` : escapeHtml(value);
    });
    return [{ kind: "edited", html: marked.join("") }];
  }
  return [
    ...(removed ? [{ kind: "removed" as const, html: `<del>${escapeHtml(removed)}</del>` }] : []),
    ...(added ? [{ kind: "added" as const, html: `<ins>${escapeHtml(added)}</ins>` }] : []),
  ];
}

function runsOf(patchLines: string[]): Hunk["runs"] {
  const runs: Hunk["runs"] = [];
  const remaining = patchLines.filter((line) => !line.startsWith("\\"));
  const take = (sign: string): string => {
    const end = remaining.findIndex((line) => !line.startsWith(sign));
    return remaining
      .splice(0, end < 0 ? remaining.length : end)
      .map((line) => `${line.slice(1)}\n`)
      .join("");
  };
  while (remaining.length > 0) {
    const same = take(" ");
    if (same) runs.push({ kind: "same", html: escapeHtml(same) });
    runs.push(...changedRuns(take("-"), take("+")));
  }
  return runs;
}

/** What changed between two texts, section by section, with the changed words marked. */
export function diffHunks(before: string, after: string): Hunk[] {
  const patch = structuredPatch("", "", before, after, "", "", {
    context: 2,
    maxEditLength: MOST_LINE_EDITS,
  });
  if (!patch) return [{ section: "The whole text", runs: changedRuns(before, after) }];
  const lines = after.split("\n");
  return patch.hunks.map((hunk) => ({
    section: sectionAt(lines, hunk.newStart + 1),
    runs: runsOf(hunk.lines),
  }));
}
