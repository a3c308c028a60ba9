import { releaseName } from "../../check/names.ts";
import { count } from "../../base/plural.ts";
import type { CitedExample, CitedResult } from "../citable.ts";
import { tidyCode, tidyLine } from "../quotation.ts";
import { attribute } from "./attribution.ts";
import { foldCode } from "./fold-code.ts";
import { COLUMNS, type DraftNode, INDENT, type Inline, widthOf } from "./nodes.ts";

export const CODE_COLUMNS = COLUMNS - INDENT.length;
const ERRORS_SHOWN = 3;
const TYPES_SHOWN = 4;

const VERDICTS = {
  clean: "no errors",
  syntax: "not valid syntax",
  incomplete: "no verdict, as the example is incomplete",
  failed: "no verdict, as the checker did not finish",
};

export function fitsWidth(code: string, width: number): boolean {
  return code.split("\n").every((line) => widthOf(line) <= width);
}

function findings({ verdict, reason, errors, reveals }: CitedResult, lines: number[]): Inline[] {
  // Complaints about proposed syntax or missing context say no more than the verdict does.
  if (verdict !== "errors" && verdict !== "clean") {
    const why = reason && verdict === "incomplete" ? ` (${tidyLine(reason).replace(/\.$/, "")})` : "";
    return [{ text: `${VERDICTS[verdict]}${why}.` }];
  }
  const summary = verdict === "errors" ? count(errors.length, "error") : VERDICTS.clean;
  const shown = errors.length > ERRORS_SHOWN ? `, of which ${ERRORS_SHOWN} are shown` : "";
  const code = (text: string): Inline => ({ text: tidyLine(text).trim(), code: true });
  const remarks = [
    ...errors
      .slice(0, ERRORS_SHOWN)
      .map(({ line, message }) => ({ line, said: [{ text: `“${tidyLine(message)}”` }] })),
    ...reveals.slice(0, TYPES_SHOWN).map(({ line, expression, type }) => ({
      line,
      said: [code(expression), { text: " is " }, code(type)],
    })),
  ].sort((a, b) => a.line - b.line);
  return [
    { text: `${summary}${shown}.` },
    ...remarks.flatMap(({ line, said }) => [
      { text: ` Line ${lines[line - 1] ?? line}: ` },
      ...said,
      { text: "." },
    ]),
  ];
}

/** Checkers that said the very same share an entry. */
function listResults(results: CitedResult[], lines: number[]): Inline[][] {
  const entries = new Map<string, { names: string[]; said: Inline[] }>();
  for (const result of results) {
    const said = findings(result, lines);
    const key = JSON.stringify(said);
    const name = `${releaseName(result)}${result.era === "then" ? " (current when posted)" : ""}`;
    entries.set(key, { names: [...(entries.get(key)?.names ?? []), tidyLine(name)], said });
  }
  return [...entries.values()].map(({ names, said }) => [{ text: `${names.join(", ")}: ` }, ...said]);
}

export function layOutExample(example: CitedExample, width: number): DraftNode[] {
  const code = tidyCode(example.code);
  const { text, lines } = foldCode(code, width);
  const changes = [
    example.repairs.length > 0 ? "restored from the post" : "",
    text === code ? "" : "with long lines folded",
  ];
  const aside = changes.filter(Boolean).join(", ");
  const notes = [
    example.repairs.length > 0 && `Compare the example with its source. ${example.repairs.join(" ")}`,
    !fitsWidth(text, width) && `Shorten the example's lines to ${COLUMNS} columns.`,
    example.results.length === 0 && 'No checker has seen this example: run "typelore check".',
  ];
  const checked = `Checked ${example.completed ? "with its missing imports and definitions supplied" : "as it stands"}:`;
  const results: DraftNode[] = [
    { type: "paragraph", inlines: [{ text: checked }] },
    { type: "list", items: listResults(example.results, lines) },
  ];
  return [
    ...notes.flatMap((note): DraftNode[] => (note ? [{ type: "comment", label: "Note", text: note }] : [])),
    {
      type: "paragraph",
      inlines: [
        { text: "Example from " },
        ...attribute(example.source),
        { text: aside ? `, ${aside}:` : ":" },
      ],
    },
    { type: "code", text, language: "python" },
    ...(example.results.length > 0 ? results : []),
  ];
}
