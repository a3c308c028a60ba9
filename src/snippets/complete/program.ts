import type { Program } from "../../../db/model/snippets.ts";
import { topLevelOf } from "../../parse/python/outline.ts";
import type { Module } from "../../parse/python/scopes.ts";
import { joinTokens } from "../../parse/python/tokens.ts";
import { ADDED, applyEdits, type Edit, insertAt, lineEndOf, lineStartOf } from "./edits.ts";
import { marginOf } from "./enclosures.ts";
import type { Adaptation } from "./idioms.ts";
import { findRevealed, offsetOf, type Probe } from "./probes.ts";

/** The adapted code with its probes, before any set-up is put in front. */
export type Body = Pick<Program, "source" | "codeLines" | "probes">;

/** Opens a line that goes on with the author's line before it. */
const SAME_LINE = "\uf8fe";

/** A probe's line also carries its number. */
const LINE_MARK = new RegExp(`^(?:${ADDED}(?:(\\d+):)?|${SAME_LINE})`);

function insertProbe(
  { source }: Module,
  probe: Probe,
  number: number,
  { renames, enclosures }: Adaptation,
): Edit[] {
  const { statement, side, tokens } = probe;
  const enclosure = enclosures.find(({ statements }) => statements.includes(topLevelOf(statement)));
  const isInline = statement.parent?.lastLine === statement.line;
  const indent =
    (enclosure ? marginOf(enclosure) : "") +
    (isInline ? `${statement.parent?.indent}    ` : statement.indent);
  const expression = joinTokens(
    tokens.map((token) => ({ ...token, text: applyEdits(source, renames, token.start, token.end) })),
  );
  const line = `${ADDED}${number}:${indent}reveal_type(${expression})`;
  const offset = offsetOf(probe);
  if (side === "after") return isInline ? [] : [insertAt(lineEndOf(source, offset), `\n${line}`)];
  return [
    isInline
      ? insertAt(offset, `\n${line}\n${SAME_LINE}${indent}`)
      : insertAt(lineStartOf(source, offset), `${line}\n`),
  ];
}

/** At one offset, an enclosing header goes first, then a probe, then the margin and the statement's own edits. */
function orderEdits(module: Module, adaptation: Adaptation, probes: Probe[]): Edit[] {
  const insertions = (side: Probe["side"]): Edit[] =>
    probes.flatMap((probe, number) =>
      probe.side === side ? insertProbe(module, probe, number, adaptation) : [],
    );
  const isHeader = ({ text }: Edit): boolean => text.startsWith(ADDED);
  const others = adaptation.edits.filter((edit) => !isHeader(edit));
  return [...adaptation.edits.filter(isHeader), ...insertions("before"), ...others, ...insertions("after")];
}

function findAuthorsProbes({ source, statements }: Module, codeLines: Body["codeLines"]): Body["probes"] {
  return (source.includes("reveal_type") ? statements.flatMap(findRevealed) : []).flatMap((tokens) => {
    const line = tokens[0]?.line;
    return line
      ? [{ programLine: codeLines.lastIndexOf(line) + 1, line, expression: joinTokens(tokens) }]
      : [];
  });
}

/** Makes the edits and adds the probes, keeping track of which lines are the author's. */
export function buildBody(module: Module, adaptation: Adaptation, probes: Probe[]): Body {
  const body: Body = { source: "", codeLines: [], probes: [] };
  let codeLine = 0;
  for (const line of applyEdits(module.source, orderEdits(module, adaptation, probes)).split("\n")) {
    const [mark = "", number] = LINE_MARK.exec(line) ?? [];
    if (!mark) codeLine++;
    const programLine = body.codeLines.push(mark.startsWith(ADDED) ? null : codeLine);
    body.source += `${line.slice(mark.length)}\n`;
    const probe = probes[Number(number)];
    if (probe) body.probes.push({ programLine, line: probe.line, expression: joinTokens(probe.tokens) });
  }
  body.probes.push(...findAuthorsProbes(module, body.codeLines));
  body.probes.sort((a, b) => a.programLine - b.programLine);
  return body;
}

export function prependSetup(setup: string, body: Body): Body & Pick<Program, "setupLines"> {
  const setupLines = setup ? setup.split("\n").length + 1 : 0;
  return {
    source: setup ? `${setup}\n\n${body.source}` : body.source,
    codeLines: [...Array<null>(setupLines).fill(null), ...body.codeLines],
    probes: body.probes.map((probe) => ({ ...probe, programLine: probe.programLine + setupLines })),
    setupLines,
  };
}
