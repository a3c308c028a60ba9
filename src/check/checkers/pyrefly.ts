import type { Cause, Severity } from "../../../db/model/results.ts";
import { type Checker, type Finding, ladder } from "./checker.ts";

interface PyreflyDiagnostic {
  path: string;
  line: number;
  name: string;
  description: string;
  severity: string;
}

const SEVERITIES: Record<string, Severity> = { info: "note", warn: "warning" };

const CAUSES: Record<string, Cause> = {
  "parse-error": "syntax",
  "unknown-name": "undefined-name",
  "missing-import": "unresolved-import",
  "untyped-import": "unresolved-import",
  "missing-module-attribute": "unresolved-import",
  "unbound-name": "unbound",
  redefinition: "redeclaration",
};

/** It reads the keys of PEP 764's `TypedDict[{"name": str}]` as forward references, but no context is missing. */
function isAboutKey({ name: rule, description, line }: PyreflyDiagnostic, source: string): boolean {
  const name = rule === "unknown-name" && /`(\w+)`/.exec(description)?.[1];
  return !!name && new RegExp(`[{,\\s]["']${name}["']: `).test(source.split("\n")[line - 1] ?? "");
}

function toFinding(diagnostic: PyreflyDiagnostic, source: string): Finding {
  const { path: file, line, name: rule, description: message, severity } = diagnostic;
  if (rule === "reveal-type") return { file, line, type: message.replace(/^revealed type: /, "") };
  const cause = isAboutKey(diagnostic, source) ? "other" : (CAUSES[rule] ?? "other");
  return { file, line, severity: SEVERITIES[severity] ?? "error", rule, message, cause };
}

export const pyrefly: Checker = {
  name: "Pyrefly",
  registry: "PyPI",
  playgrounds: [{ name: "Pyrefly", address: (packed) => `https://pyrefly.org/sandbox/?code=${packed}` }],
  releases: ladder("pyrefly", ["1.5.3", "2026-12-08", "3.15"]),
  configFile: "pyrefly.toml",
  config: ({ target }) =>
    [
      `python-version = "${target}"`,
      'python-platform = "linux"',
      "skip-interpreter-query = true",
      "site-package-path = []",
      "[errors]",
      "unimported-directive = false",
    ].join("\n"),
  settings: ({ target }) => `Python ${target}, default preset`,
  command: (installation, files) => [
    installation.program("pyrefly"),
    ...["check", "--config", "pyrefly.toml", "--output-format", "json", "--min-severity", "info", ...files],
  ],
  read({ code, stdout }, sources) {
    if (code > 1) throw new Error(`exit code ${code}`);
    const { errors } = JSON.parse(stdout) as { errors: PyreflyDiagnostic[] };
    return { findings: errors.map((diagnostic) => toFinding(diagnostic, sources.textOf(diagnostic.path))) };
  },
};
