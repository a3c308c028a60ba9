import type { Cause, Severity } from "../../../db/model/results.ts";
import {
  asBoolean,
  type Checker,
  type Finding,
  showsMissingContext,
  withoutScriptMetadata,
} from "./checker.ts";
import { isAtLeast, ladder } from "./releases.ts";

/** The first of each month, dated by PyPI. Earlier ones spell their configuration differently. */
const RELEASES = ladder(
  "pyrefly",
  ["1.5.3", "2026-12-08", "3.15"],
  ["1.4.1", "2026-11-05", "3.15"],
  ["1.4.0", "2026-10-15", "3.15"],
  ["1.2.1", "2026-09-18", "3.14"],
  ["1.2.0", "2026-08-01", "3.14"],
  ["1.1.0", "2026-06-17", "3.14"],
  ["0.64.0", "2026-05-06", "3.14"],
  ["0.59.1", "2026-04-01", "3.14"],
  ["0.55.0", "2026-03-03", "3.14"],
  ["0.51.0", "2026-02-02", "3.14"],
  ["0.47.0", "2026-01-05", "3.14"],
  ["0.44.0", "2025-12-02", "3.14"],
  ["0.40.0", "2025-11-03", "3.14"],
  ["0.36.0", "2025-10-06", "3.13"],
  ["0.31.0", "2025-09-02", "3.13"],
  ["0.27.0", "2025-08-05", "3.13"],
  ["0.22.1", "2025-07-03", "3.13"],
);

const PUBLISHED = `0.22.2 0.23.0-1 0.24.0-2 0.25.0-1 0.26.0-1 0.27.0-2 0.28.0-1 0.29.0-2 0.30.0 0.31.0-1 0.32.0 0.33.0-1
  0.34.0 0.35.0 0.36.0-2 0.37.0 0.38.0-2 0.39.0-4 0.40.0-1 0.41.0-3 0.42.0-3 0.43.0-1 0.44.0-2 0.45.0-2 0.46.0-3 0.47.0
  0.48.0-2 0.49.0 0.50.0-1 0.51.0-2 0.52.0 0.53.0 0.54.0 0.55.0 0.56.0 0.57.0-1 0.58.0 0.59.0-1 0.60.0-2 0.61.0-1 0.62.0
  0.63.0-1 0.64.0-1 1.0.0 1.1.0-1 1.2.0-1 1.3.0-2 1.4.0-1 1.5.0-3`;

interface PyreflyDiagnostic {
  path: string;
  line: number;
  name: string;
  description: string;
  /** The first releases give none. */
  severity?: string;
}

const SEVERITIES: Record<string, Severity> = { info: "note", warn: "warning" };

const CAUSES: Record<string, Cause> = {
  "parse-error": "syntax",
  "unknown-name": "undefined-name",
  "import-error": "unresolved-import",
  "missing-import": "unresolved-import",
  "untyped-import": "unresolved-import",
  "missing-module-attribute": "unresolved-import",
  "unbound-name": "unbound",
  redefinition: "redeclaration",
};

const SWITCHES =
  /^(?:check-unannotated-defs|infer-with-first-use|strict-[a-z]+-subtyping|spec-compliant-overloads|permissive-ignores)$/;
const CHOICES = /^(?:preset|untyped-def-behavior|infer-return-types|python-platform)$/;
const IDLE =
  /^(?:output-format|color|verbose|v|watch|summary|summarize-errors|min-severity|project-(?:in|ex)cludes)$/;

/** It reads the keys of PEP 764's `TypedDict[{"name": str}]` as forward references, but no context is missing. */
function isAboutKey({ name: rule, description, line }: PyreflyDiagnostic, source: string): boolean {
  const name = rule === "unknown-name" && /`(\w+)`/.exec(description)?.[1];
  return !!name && new RegExp(`[{,\\s]["']${name}["']: `).test(source.split("\n")[line - 1] ?? "");
}

/** The other checkers need no import for `reveal_type`. */
function wantsRevealImported({ name, description }: PyreflyDiagnostic): boolean {
  return (
    name === "unimported-directive" || (name === "unknown-name" && /^[^`]*`reveal_type`/.test(description))
  );
}

function toFinding(diagnostic: PyreflyDiagnostic, source: string): Finding {
  const {
    path: file,
    line,
    name: rule,
    description,
    severity = rule === "deprecated" ? "warn" : "error",
  } = diagnostic;
  if (rule === "reveal-type") return { file, line, type: description.replace(/^revealed type: /, "") };
  const cause = isAboutKey(diagnostic, source) ? "other" : (CAUSES[rule] ?? "other");
  const message = description.replace(/,?\s+looked in these locations[^]*/i, "");
  return { file, line, severity: SEVERITIES[severity] ?? "error", rule, message, cause };
}

export const pyrefly: Checker = {
  name: "Pyrefly",
  registry: "PyPI",
  playgrounds: [{ name: "Pyrefly", address: (packed) => `https://pyrefly.org/sandbox/?code=${packed}` }],
  releases: RELEASES,
  published: PUBLISHED,
  optionsFor({ key, value, section }) {
    if (section?.includes("sub-config")) return null;
    const isOn = asBoolean(value);
    const [level = "", rule = ""] =
      section === "errors" ? [isOn === undefined ? value : isOn ? "error" : "ignore", key] : [key, value];
    if (/^(?:error|warn|ignore)$/.test(level) && /^[a-z][a-z-]*$/.test(rule))
      return showsMissingContext(CAUSES[rule]) || rule === "reveal-type" ? [] : [`--${level}=${rule}`];
    if (key === "strict" && isOn) return ["--preset=strict"];
    if (SWITCHES.test(key) && isOn !== undefined) return [`--${key}=${isOn}`];
    if (CHOICES.test(key) && /^(?!off$|basic$)[a-z][a-z\d-]*$/.test(value)) return [`--${key}=${value}`];
    return IDLE.test(key) ? [] : null;
  },
  describe: ({ options }) =>
    `${options.findLast((option) => option.startsWith("--preset="))?.split("=")[1] ?? "default"} preset`,
  disarm: withoutScriptMetadata,
  config: ({ release, libraries }) => ({
    "pyrefly.toml": [
      `python-version = "${release.target}"`,
      'python-platform = "linux"',
      "skip-interpreter-query = true",
      "disable-search-path-heuristics = true",
      "use-ignore-files = false",
      'search-path = ["."]',
      `site-package-path = ${JSON.stringify(libraries ? [libraries.sitePackages] : [])}`,
    ].join("\n"),
  }),
  command: ({ program }, { release, options }, files) => [
    program("pyrefly"),
    ...["check", "--config=pyrefly.toml", "--output-format=json"],
    ...(isAtLeast(release, "0.58.0") ? ["--min-severity=info"] : []),
    ...options,
    ...files,
  ],
  read({ code, stdout }, sources) {
    if (code > 1) throw new Error(`exit code ${code}`);
    const { errors } = JSON.parse(stdout) as { errors: PyreflyDiagnostic[] };
    return errors
      .filter((diagnostic) => !wantsRevealImported(diagnostic))
      .map((diagnostic) => toFinding(diagnostic, sources.textOf(diagnostic.path)));
  },
};
