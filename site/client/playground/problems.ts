import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { count } from "../../../src/base/plural.ts";
import { button, element } from "../elements.ts";
import type { Position, ServerDiagnostic } from "./language-server.ts";

const SEVERITIES = ["error", "warning", "info"] as const;

function offsetOf(doc: Text, { line, character }: Position): number {
  return line < doc.lines ? Math.min(doc.line(line + 1).from + character, doc.length) : doc.length;
}

export function positionOf(doc: Text, offset: number): Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

/** Hints, such as that a name is unused, are left out: the stored results have none either. */
export function toProblems(doc: Text, diagnostics: ServerDiagnostic[]): Diagnostic[] {
  return diagnostics
    .flatMap(({ range, severity: level = 1, code, message }) => {
      const severity = SEVERITIES[level - 1];
      const [from, to] = [offsetOf(doc, range.start), offsetOf(doc, range.end)];
      return severity ? [{ from, to, severity, message, source: code }] : [];
    })
    .sort((a, b) => a.from - b.from);
}

export function summariseProblems(problems: Diagnostic[]): string {
  const amount = (severity: string) => problems.filter((problem) => problem.severity === severity).length;
  const errors = amount("error") > 0 ? count(amount("error"), "error") : "no errors";
  return amount("warning") > 0 ? `${errors}, ${count(amount("warning"), "warning")}` : errors;
}

/** A problem in words, for those who cannot hover over its underline. */
export function problemItem(view: EditorView, { from, severity, message, source }: Diagnostic): HTMLElement {
  const goThere = () => {
    view.dispatch({ selection: { anchor: Math.min(from, view.state.doc.length) }, scrollIntoView: true });
    view.focus();
  };
  return element(
    "li",
    { "data-tone": { error: "bad", warning: "warn", info: "info", hint: "info" }[severity] },
    button(`Line ${view.state.doc.lineAt(from).number}`, goThere),
    element(
      "span",
      {},
      element("strong", {}, severity === "info" ? "note" : severity),
      ` ${message} `,
      element("small", {}, source ?? ""),
    ),
  );
}
