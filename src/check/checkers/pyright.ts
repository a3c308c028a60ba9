import type { Cause } from "../../../db/model/results.ts";
import {
  type Checker,
  type Finding,
  INTERNAL_ERROR,
  ladder,
  type Release,
  releasedSince,
} from "./checker.ts";

/** About one a quarter, dated by npm. The first must be the version in package.json. */
const RELEASES = ladder(
  "pyright",
  ["1.1.414", "2026-09-09", "3.15"],
  ["1.1.411", "2026-06-25", "3.14"],
  ["1.1.409", "2026-04-16", "3.14"],
  ["1.1.408", "2026-01-08", "3.14"],
  ["1.1.406", "2025-10-01", "3.14"],
  ["1.1.403", "2025-07-08", "3.14"],
  ["1.1.399", "2025-04-09", "3.13"],
  ["1.1.392", "2025-01-15", "3.13"],
  ["1.1.383", "2024-10-01", "3.13"],
  ["1.1.370", "2024-07-02", "3.13"],
  ["1.1.357", "2024-04-03", "3.13"],
  ["1.1.347", "2024-01-15", "3.12"],
  ["1.1.330", "2023-10-04", "3.12"],
  ["1.1.317", "2023-07-12", "3.12"],
  ["1.1.302", "2023-04-05", "3.11"],
  ["1.1.287", "2023-01-04", "3.11"],
  ["1.1.274", "2022-10-05", "3.11"],
  ["1.1.257", "2022-07-03", "3.11"],
  ["1.1.229", "2022-03-12", "3.10"],
  ["1.1.203", "2022-01-01", "3.10"],
  ["1.1.175", "2021-10-04", "3.10"],
  ["1.1.155", "2021-07-03", "3.10"],
  ["1.1.128", "2021-04-03", "3.10"],
  ["1.1.99", "2021-01-03", "3.9"],
  ["1.1.76", "2020-10-03", "3.9"],
  ["1.1.48", "2020-07-01", "3.8"],
  ["1.1.30", "2020-03-30", "3.8"],
  ["1.1.10", "2019-12-14", "3.8"],
);

interface PyrightDiagnostic {
  file: string;
  severity: "error" | "warning" | "information";
  message: string;
  rule?: string;
  range?: { start: { line: number } };
}

/** Pyright drops its caches as the heap nears this, which keeps it well under the memory limit. */
const HEAP_MB = 1024;

const RULE_CAUSES: Record<string, Cause> = {
  reportUndefinedVariable: "undefined-name",
  reportMissingImports: "unresolved-import",
  reportUnboundVariable: "unbound",
  reportPossiblyUnbound: "unbound",
  reportPossiblyUnboundVariable: "unbound",
  reportRedeclaration: "redeclaration",
  reportUnusedExpression: "unused-expression",
};

/** Releases before 2024 file these under one general rule, or under none. */
const MESSAGE_CAUSES: [RegExp, Cause][] = [
  [/^["']\w+["'] is not defined/, "undefined-name"],
  [/^["']\w+["'] is (?:possibly )?unbound/, "unbound"],
  [/is unknown import symbol|^Import .* could not be resolved/, "unresolved-import"],
  [/is obscured by/, "redeclaration"],
];

/** What a release's parser says of syntax that is newer than it. */
const PARSER_MESSAGE =
  /^(?:Expected (?:expression|indented block|["'][:()\]}=]["']|parameter name)|Unexpected (?:indentation|token)|Unindent not expected|Statements must be separated|Invalid (?:character|token)|["'][([{]["'] was not closed)|(?:parameter syntax|statement) requires Python/;

const REVEAL = /^Type of ["'][^]*?["'] is ["']([^]*)["']$/;

function options(release: Release): Record<string, string | boolean> {
  return {
    ...(releasedSince(release, "2020-04-15") && {
      typeCheckingMode: releasedSince(release, "2023-12-06") ? "standard" : "basic",
    }),
    ...(releasedSince(release, "2023-08-02") && { enableExperimentalFeatures: true }),
  };
}

/** A diagnostic with no rule may be the parser's or the checker's, so the code itself must tell. */
function causeOf({ rule, message, severity }: PyrightDiagnostic, isParsable: () => boolean): Cause {
  const cause = RULE_CAUSES[rule ?? ""] ?? MESSAGE_CAUSES.find(([pattern]) => pattern.test(message))?.[1];
  if (cause) return cause;
  return !rule && severity === "error" && (PARSER_MESSAGE.test(message) || !isParsable())
    ? "syntax"
    : "other";
}

function toFinding(diagnostic: PyrightDiagnostic, isParsable: () => boolean): Finding {
  const { file, rule = null, range, severity } = diagnostic;
  const line = (range?.start.line ?? 0) + 1;
  const message = diagnostic.message.replaceAll("\u00a0", " ");
  const type = severity === "error" || rule ? undefined : REVEAL.exec(message)?.[1];
  if (type !== undefined) return { file, line, type };
  const cause = causeOf(diagnostic, isParsable);
  return { file, line, severity: severity === "information" ? "note" : severity, rule, message, cause };
}

export const pyright: Checker = {
  name: "Pyright",
  registry: "npm",
  embedded: true,
  playgrounds: [
    { name: "Pyright", address: (packed) => `https://pyright-play.net/?code=${packed}` },
    {
      name: "basedpyright",
      address: (packed) => `https://basedpyright.com/?code=${packed}&typeCheckingMode=standard`,
    },
  ],
  releases: RELEASES,
  // While it warms up, V8 keeps a second core busy compiling it, so a second process pays only past this.
  largestBatch: 3000,
  configFile: "pyrightconfig.json",
  config: (release) =>
    JSON.stringify({ pythonVersion: release.target, pythonPlatform: "Linux", ...options(release) }),
  settings(release) {
    const { typeCheckingMode = "default", enableExperimentalFeatures } = options(release);
    return `Python ${release.target}, ${typeCheckingMode} mode${enableExperimentalFeatures ? ", experimental features" : ""}`;
  },
  command: ({ node, folder }) => [
    node,
    `--max-old-space-size=${HEAP_MB}`,
    `${folder}/index.js`,
    "--outputjson",
    "--project",
    "pyrightconfig.json",
  ],
  read({ stdout }, sources) {
    // Old releases log to standard output around the report, whose list had another name.
    const report = JSON.parse(stdout.slice(stdout.search(/^\{/m), stdout.lastIndexOf("\n}") + 2)) as Partial<
      Record<"generalDiagnostics" | "diagnostics", PyrightDiagnostic[]>
    >;
    const diagnostics = report.generalDiagnostics ?? report.diagnostics;
    if (!diagnostics) throw new Error("no diagnostics in its report");
    const findings = diagnostics
      // With no Python there is no source for any module, typing_extensions included; stubs are enough.
      .filter(({ message }) => !message.endsWith("could not be resolved from source"))
      .map((diagnostic) =>
        diagnostic.message.startsWith("An internal error occurred")
          ? { file: diagnostic.file, failure: INTERNAL_ERROR }
          : toFinding(diagnostic, () => sources.isValidPython(diagnostic.file)),
      );
    return { findings };
  },
};
