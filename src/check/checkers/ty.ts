import type { Cause, Severity } from "../../../db/model/results.ts";
import {
  asBoolean,
  type Checker,
  type Finding,
  readLines,
  showsMissingContext,
  withoutScriptMetadata,
} from "./checker.ts";
import { isAtLeast, ladder } from "./releases.ts";

/** The first of each month, dated by PyPI. */
const RELEASES = ladder(
  "ty",
  ["1.5.0", "2026-12-17", "3.15"],
  ["1.0.0", "2026-12-01", "3.15"],
  ["0.0.96", "2026-11-03", "3.15"],
  ["0.0.85", "2026-10-06", "3.14"],
  ["0.0.77", "2026-09-01", "3.14"],
  ["0.0.66", "2026-08-04", "3.14"],
  ["0.0.56", "2026-07-01", "3.14"],
  ["0.0.41", "2026-06-01", "3.14"],
  ["0.0.34", "2026-05-01", "3.14"],
  ["0.0.28", "2026-04-02", "3.14"],
  ["0.0.20", "2026-03-02", "3.14"],
  ["0.0.15", "2026-02-05", "3.14"],
  ["0.0.9", "2026-01-05", "3.14"],
  ["0.0.1a30", "2025-12-03", "3.14"],
  ["0.0.1a26", "2025-11-10", "3.14"],
  ["0.0.1a22", "2025-10-10", "3.14"],
  ["0.0.1a20", "2025-09-03", "3.13"],
  ["0.0.1a17", "2025-08-06", "3.13"],
  ["0.0.1a13", "2025-07-02", "3.13"],
  ["0.0.1a8", "2025-06-02", "3.13"],
  ["0.0.1a1", "2025-05-13", "3.13"],
);

/** Its `concise` format, the only one that all releases have. The first of them put the rule before the place. */
const LINE =
  /^(?<file>[^\s:]+):(?<line>\d+):\d+: (?<severity>error|warning|info)\[(?<rule>[a-z-]+)\] (?<message>.*)$/s;
const RULE_FIRST = /^(\w+\[[a-z-]+\]) ([^\s:]+:\d+:\d+:)/gm;
const SUMMARY = /^(?:Found \d+ diagnostics?|All checks passed!)$/;

const CAUSES: Record<string, Cause> = {
  "invalid-syntax": "syntax",
  "unresolved-reference": "undefined-name",
  "possibly-unresolved-reference": "unbound",
  "import-not-found": "unresolved-import",
  "unresolved-import": "unresolved-import",
  "missing-module-member": "unresolved-import",
  "conflicting-declarations": "redeclaration",
  "empty-body": "empty-body",
  "invalid-implicit-return-in-function-with-stub-body": "empty-body",
};

/** Before there was a rule for empty bodies. */
const NO_RETURN = /^Function (?:can|always) implicitly returns? `None`/;
const EMPTY_BODY = /^[^]*?:\s*(?:#.*\s*)*(?:("""|''')[^]*?\1\s*)?(?:\.\.\.|pass\b)/;

const IDLE =
  /^(?:output-format|color|verbose|v+|quiet|q+|watch|w|no-progress|python|project|exit-zero.*|error-on-warning|include|exclude|respect-ignore-files)$/;

/** A Python with no packages. Given none, ty would read those of the environment that it lies in. */
const NO_PACKAGES = "no-packages";

export const ty: Checker = {
  name: "ty",
  registry: "PyPI",
  releases: RELEASES,
  published: "0.0.1a1-35 0.0.2-115 1.0.0 1.1.0 1.2.0 1.3.0 1.4.0",
  optionsFor({ key, value, section }) {
    if (section?.includes("overrides")) return null;
    const [level = "", rule = ""] = section === "rules" ? [value, key] : [key, value];
    if (/^(?:error|warn|ignore)$/.test(level) && /^[a-z][a-z-]*$/.test(rule))
      return showsMissingContext(CAUSES[rule]) ? [] : [`--${level}=${rule}`];
    if (key === "python-platform" && /^(?:linux|darwin|win32|all)$/.test(value)) return [`--${key}=${value}`];
    if (/^(?:strict-[a-z-]+|respect-type-ignore-comments)$/.test(key) && asBoolean(value) !== undefined)
      return [`--config=analysis.${key}=${asBoolean(value)}`];
    return IDLE.test(key) ? [] : null;
  },
  describe: () => "default rules",
  disarm: withoutScriptMetadata,
  config: ({ release, libraries }) => ({
    "ty.toml": [
      "[environment]",
      `python-version = "${release.target}"`,
      'python-platform = "linux"',
      `python = ${JSON.stringify(libraries?.venv ?? NO_PACKAGES)}`,
    ].join("\n"),
    [`${NO_PACKAGES}/lib/python3.13/site-packages/.empty`]: "",
    [`${NO_PACKAGES}/Lib/site-packages/.empty`]: "",
  }),
  command: ({ program }, { release, options }, files) => [
    program("ty"),
    ...["check", "--output-format=concise"],
    ...(isAtLeast(release, "0.0.1a13") ? ["--config-file=ty.toml"] : []),
    ...options,
    ...files,
  ],
  read({ code, stdout }, sources) {
    // A panic in one file is reported with no place, and the other files' diagnostics still follow.
    if (code > 1) throw new Error(`exit code ${code}`);
    return readLines(stdout.replace(RULE_FIRST, "$2 $1"), LINE, SUMMARY).flatMap((fields): Finding[] => {
      const { file = "", rule = "", message = "" } = fields;
      const line = Number(fields.line);
      if (rule === "undefined-reveal") return [];
      if (rule === "revealed-type")
        return [{ file, line, type: message.replace(/^Revealed type: `|`$/g, "") }];
      const rest = () =>
        sources
          .textOf(file)
          .split("\n")
          .slice(line - 1)
          .join("\n");
      const cause =
        CAUSES[rule] ?? (NO_RETURN.test(message) && EMPTY_BODY.test(rest()) ? "empty-body" : "other");
      const severity = (fields.severity === "info" ? "note" : fields.severity) as Severity;
      return [{ file, line, severity, rule, message, cause }];
    });
  },
};
