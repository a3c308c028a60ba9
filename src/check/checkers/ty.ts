import type { Cause, Severity } from "../../../db/model/results.ts";
import { type Checker, type Finding, ladder } from "./checker.ts";

/** An entry of its `gitlab` format, which is the only one in JSON. */
interface TyDiagnostic {
  check_name: string;
  description: string;
  severity: string;
  location: { path: string; positions: { begin: { line: number } } };
}

const SEVERITIES: Record<string, Severity> = { info: "note", minor: "warning" };

const CAUSES: Record<string, Cause> = {
  "invalid-syntax": "syntax",
  "unresolved-reference": "undefined-name",
  "possibly-unresolved-reference": "unbound",
  "import-not-found": "unresolved-import",
  "missing-module-member": "unresolved-import",
  "conflicting-declarations": "redeclaration",
  "invalid-implicit-return-in-function-with-stub-body": "empty-body",
};

function toFinding({ check_name: rule, description, severity, location }: TyDiagnostic): Finding {
  const place = { file: location.path, line: location.positions.begin.line };
  const message = description.replace(`${rule}: `, "");
  if (rule === "revealed-type") return { ...place, type: message.replace(/^Revealed type: `|`$/g, "") };
  return {
    ...place,
    severity: SEVERITIES[severity] ?? "error",
    rule,
    message,
    cause: CAUSES[rule] ?? "other",
  };
}

export const ty: Checker = {
  name: "ty",
  registry: "PyPI",
  releases: ladder("ty", ["1.5.0", "2026-12-17", "3.15"]),
  configFile: "ty.toml",
  config: ({ target }) =>
    `[environment]\npython-version = "${target}"\npython-platform = "linux"\n[rules]\nundefined-reveal = "ignore"\n`,
  settings: ({ target }) => `Python ${target}, default rules`,
  command: (installation, files) => [
    installation.program("ty"),
    ...["check", "--config-file", "ty.toml", "--output-format", "gitlab", ...files],
  ],
  read({ code, stdout }) {
    // A panic in one file is reported with no place, and the other files' diagnostics still follow.
    if (code > 1) throw new Error(`exit code ${code}`);
    return { findings: (JSON.parse(stdout) as TyDiagnostic[]).map(toFinding) };
  },
};
