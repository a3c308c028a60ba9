import type { Cause, Severity } from "../../../db/types/results.ts";
import { venvProgram } from "../install/locations.ts";
import type { Checker, Finding } from "./checker.ts";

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

function toFinding({
  path: file,
  line,
  name: rule,
  description: message,
  severity,
}: PyreflyDiagnostic): Finding {
  if (rule === "reveal-type") return { file, line, type: message.replace(/^revealed type: /, "") };
  return {
    file,
    line,
    severity: SEVERITIES[severity] ?? "error",
    rule,
    message,
    cause: CAUSES[rule] ?? "other",
  };
}

export const pyrefly: Checker = {
  releases: [
    { checker: "pyrefly", version: "1.5.3", date: "2026-12-08", target: "3.15", pythons: [8, Infinity] },
  ],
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
    venvProgram(installation, "pyrefly"),
    ...["check", "--config", "pyrefly.toml", "--output-format", "json", "--min-severity", "info", ...files],
  ],
  read({ code, stdout }) {
    if (code > 1) throw new Error(`exit code ${code}`);
    return { findings: (JSON.parse(stdout) as { errors: PyreflyDiagnostic[] }).errors.map(toFinding) };
  },
};
