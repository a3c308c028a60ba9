import type { Root } from "mdast";
import { claimCode, findRegions } from "../code/find-code.ts";
import { MAX_MARKDOWN_LINES, MAX_QUOTE_DEPTH } from "../limits.ts";
import { type Line, setText } from "../lines.ts";
import { restorePrompts } from "../text/prompts.ts";
import { stripMarks } from "../text/quote-marks.ts";
import { type Definitions, labelsIn, normaliseLabel } from "./definitions.ts";
import { withoutDirectives } from "./myst.ts";
import { blankSheet, readNode, type Sheet } from "./nodes.ts";
import { parseBlocks } from "./parse.ts";
import { type Section, splitSections } from "./sections.ts";

const TOO_DEEP = new RegExp(
  String.raw`^(?:[ \t]{0,4}(?:>|(?:[-*+]|\d{1,9}[.)])[ \t])){${MAX_QUOTE_DEPTH + 1}}`,
  "m",
);

/** The lines of a Markdown body with its code claimed, or null if it is past the limits. */
export function readMarkdown(source: string): { lines: Line[]; definitions: Definitions } | null {
  const raws = source.split(/\r\n?|\n/);
  if (raws.length > MAX_MARKDOWN_LINES || TOO_DEEP.test(source)) return null;
  const sheets = splitSections(/[`~:]{3} ?\{/.test(source) ? withoutDirectives(raws) : raws).map(readSection);
  const lines = sheets.flatMap((sheet) => sheet.lines);
  return {
    lines,
    definitions: takeDefinitions(
      lines,
      sheets.flatMap((sheet) => sheet.definitions),
    ),
  };
}

function readSection(section: Section): Sheet {
  const sheet = blankSheet(section);
  const source = section.raws.join("\n");
  if (source.trim() === "") return sheet;
  // remark drops a byte-order mark, and would then count columns from after it.
  const root = parseBlocks(source.replace(/^\ufeff/, "\u200b"));
  for (const node of root.children) readNode(sheet, node, section.depth);
  markCodeInProse(sheet, root);
  return sheet;
}

/** People forget the fence. Markdown then sees paragraphs, headings for comments, and quotations for prompts. */
function markCodeInProse({ section, lines }: Sheet, root: Root): void {
  const plain = section.raws.map((raw, index) => stripMarks(raw, index + 1));
  restorePrompts(plain, section.raws);
  const barred = plain.map((line) => line.depth > 0);
  for (const { type, position } of root.children) {
    const isFence =
      type === "code" && /^\s*[`~]{3}/.test(section.raws[(position?.start.line ?? 1) - 1] ?? "");
    if (position && (isFence || ["list", "table", "html"].includes(type)))
      barred.fill(true, position.start.line - 1, position.end.line);
  }
  for (let start = 0; start < lines.length; start++) {
    if (barred[start]) continue;
    let end = start;
    while (barred[end] === false) end++;
    for (const region of findRegions(plain.slice(start, end))) {
      const found = lines.slice(start + region.start, start + region.end);
      const isRun =
        region.language === "python" &&
        isRunOfStatements(plain.slice(start + region.start, start + region.end));
      if (!(region.isCertain || isRun) || found[0]?.kind !== null) continue;
      found.forEach((line, index) => {
        setText(line, section.raws[start + region.start + index] ?? "");
        line.depth = section.depth;
        line.credit = section.credit;
      });
      claimCode(found, 0, found.length, region.language);
    }
    start = end;
  }
}

/** One assignment or call may be part of a sentence. Several in a row, outside backticks, are a program. */
function isRunOfStatements(lines: Line[]): boolean {
  const statements = lines.filter(({ content }) =>
    /^[\w.[\], ]+(?:: [^=]+)?=[^=]|^[\w.]+\(|^(?:import|from) /.test(content),
  );
  return statements.length >= 2 && !lines.some(({ content }) => content.includes("`"));
}

/** Takes the definitions that some prose uses out of the lines. */
function takeDefinitions(lines: Line[], found: Sheet["definitions"]): Definitions {
  const definitions: Definitions = new Map();
  if (found.length === 0) return definitions;
  const defining = new Set(found.flatMap((definition) => definition.lines));
  const used = labelsIn(
    lines.map((line) => (line.kind === null && !defining.has(line) ? line.text : "")).join("\n"),
  );
  for (const definition of found) {
    const label = normaliseLabel(definition.label);
    if (!used.has(label) || definitions.has(label)) continue;
    definitions.set(label, definition.lines.map(({ text }) => text).join("\n"));
    for (const line of definition.lines) setText(line, "");
  }
  return definitions;
}
