import { closingOf, descendantsOf, openingOf, type Statement } from "../../parse/python/outline.ts";
import {
  isPlaceholder,
  mentions,
  readDeclaration,
  readImport,
  readSignature,
} from "../../parse/python/parts.ts";
import { IGNORE } from "../dialects/directives.ts";
import { rename } from "./alternatives.ts";
import { applyEdits, type Edit, lineEndOf } from "./edits.ts";
import { isShownAsMistake, spanOf } from "./library.ts";
import type { Borrowing, Needs } from "./needs.ts";
import { OMITTED, scaffoldingFor } from "./scaffolding.ts";
import { standardImports } from "./standard-names.ts";
import { bindDeclared, fillEllipses, valueOfType } from "./values.ts";

/** People get set-up that runs. Checkers get imports that old releases know, and no bodies that they do not need. */
export type Audience = "people" | "checkers";

/** A function's body tells its callers nothing, if it declares its result and makes no attributes. */
function dropBody(statement: Statement): Edit[] {
  if (statement.keyword !== "def" || readSignature(statement).returns.length === 0) return [];
  const body = descendantsOf(statement);
  const isSubstantial = ({ tokens }: Statement): boolean =>
    mentions(tokens, /^yield$/) ||
    (statement.parent !== null &&
      /^(?:self|cls)$/.test(tokens[0]?.text ?? "") &&
      readDeclaration(tokens).targets.length > 0);
  if (body.some(isSubstantial) || body.every(({ tokens }) => isPlaceholder(tokens))) return [];
  const start = openingOf(body[0] as Statement).start;
  return [{ start, end: closingOf(statement).end, text: `raise ${OMITTED}` }];
}

/** Before variables had annotations, `x = None  # type: int` was how to declare one. */
function fillNone(source: string, { tokens, end }: Statement): Edit[] {
  const isDeclaration =
    tokens.at(-1)?.text === "None" && /^ *# *type:/.test(source.slice(end, lineEndOf(source, end)));
  return isDeclaration ? [{ start: end - "None".length, end, text: OMITTED }] : [];
}

/** A variable whose value was shown as a mistake keeps only its declared type. */
function dropMistake({ definition }: Borrowing, statement: Statement, renames: Edit[]): Edit[] {
  const { module } = definition.source;
  const isMistake = isShownAsMistake(definition.source, statement);
  const { annotation, value } = readDeclaration(statement.tokens);
  const text =
    isMistake && definition.kind === "annotated" ? valueOfType(module.source, annotation, renames) : null;
  return text && value[0] ? [{ start: value[0].start, end: statement.end, text }] : [];
}

function spellBorrowing(borrowing: Borrowing, audience: Audience): string {
  const { definition, name, occurrences, renamed } = borrowing;
  const { source, comments } = definition.source.module;
  const first = definition.statements[0] as Statement;
  if (definition.kind === "import")
    return readImport(first.tokens).find(({ token }) => token.text === name)?.text ?? "";
  const renames = occurrences.flatMap((occurrence) => {
    const written = occurrence.token.text;
    const wanted = occurrence.role === "bind" && written === definition.name ? name : renamed.get(written);
    return wanted && wanted !== written ? rename(occurrence, wanted) : [];
  });
  const [start, end] = spanOf(definition);
  const statements = definition.statements.flatMap((statement) => [statement, ...descendantsOf(statement)]);
  // A comment could be a directive to a checker, or a claim that would seem to be this snippet's.
  const remarks = comments.filter(({ text }) => !/^#\s*type:/.test(text) && !IGNORE.test(text));
  const edits = [
    ...bindDeclared(source, first, renames),
    ...dropMistake(borrowing, first, renames),
    ...(audience === "checkers"
      ? statements.flatMap((statement) => [
          ...dropBody(statement),
          ...fillNone(source, statement),
          ...fillEllipses(source, statement, renames),
        ])
      : []),
    ...remarks.map((comment) => ({ start: comment.start, end: comment.end, text: "" })),
    ...renames,
  ];
  const lineEnd = lineEndOf(source, end);
  const text = applyEdits(source, edits, start, /^\s*#/.test(source.slice(end, lineEnd)) ? lineEnd : end);
  return text
    .split("\n")
    .map((line) => line.trimEnd())
    .filter(Boolean)
    .join("\n");
}

function spellImports(names: Set<string>, scaffolding: string[], text: string, audience: Audience): string[] {
  const modules = new Map<string, string[]>();
  const whole: string[] = [];
  for (const { from, checkersFrom, name } of [...names]
    .sort()
    .flatMap((needed) => standardImports(needed, text))) {
    const module = audience === "people" ? from : checkersFrom;
    if (!from) whole.push(`import ${name}`);
    else if (module) modules.set(module, [...(modules.get(module) ?? []), name]);
  }
  const lines = [...modules].map(([module, members]) => `from ${module} import ${members.join(", ")}`).sort();
  return [
    ...whole,
    ...lines,
    ...(scaffolding.length > 0 ? [`from typing import ${scaffolding.join(", ")}`] : []),
  ];
}

/** The text that goes before `code`, which is the snippet as adapted. */
export function spellSetup(needs: Needs, code: string, audience: Audience): string {
  const isImport = ({ definition }: Borrowing): boolean => definition.kind === "import";
  const imports = needs.borrowings.filter(isImport).map((borrowing) => spellBorrowing(borrowing, audience));
  // `a, b = pair` may be wanted for both of its names.
  const definitions = [
    ...new Set(
      needs.borrowings
        .filter((borrowing) => !isImport(borrowing))
        .map((borrowing) => spellBorrowing(borrowing, audience)),
    ),
  ];
  const conventions = [...needs.conventions.values()].map(({ text }) => text);
  const text = [...definitions, code].join("\n");
  const scaffolding = scaffoldingFor(audience === "people" ? definitions.join("\n") : text);
  const paragraphs = [
    [...spellImports(needs.standard, scaffolding.imports, text, audience), ...imports].join("\n"),
    [...scaffolding.lines, ...conventions].join("\n"),
    ...definitions,
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}
