import { join } from "node:path";
import type { Cause } from "../../../db/model/results.ts";
import { isValidPython } from "../../parse/python/syntax.ts";
import { type Checker, type Finding, INTERNAL_ERROR, type Release, releasedSince } from "./checker.ts";
import { PYRIGHT_RELEASES } from "./ladder.ts";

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
  releases: PYRIGHT_RELEASES,
  // While it warms up, V8 keeps a second core busy compiling it, so a second process pays only past this.
  largestBatch: 3000,
  configFile: "pyrightconfig.json",
  config: (release) =>
    JSON.stringify({ pythonVersion: release.target, pythonPlatform: "Linux", ...options(release) }),
  settings(release) {
    const { typeCheckingMode = "default", enableExperimentalFeatures } = options(release);
    return `Python ${release.target}, ${typeCheckingMode} mode${enableExperimentalFeatures ? ", experimental features" : ""}`;
  },
  command: (installation) => [
    process.execPath,
    `--max-old-space-size=${HEAP_MB}`,
    join(installation, "index.js"),
    "--outputjson",
    "--project",
    "pyrightconfig.json",
  ],
  read({ stdout }, sourceOf) {
    // Old releases log to standard output around the report, whose list had another name.
    const report = JSON.parse(stdout.slice(stdout.search(/^\{/m), stdout.lastIndexOf("\n}") + 2)) as Partial<
      Record<"generalDiagnostics" | "diagnostics", PyrightDiagnostic[]>
    >;
    const diagnostics = report.generalDiagnostics ?? report.diagnostics;
    if (!diagnostics) throw new Error("no diagnostics in its report");
    const parsable = new Map<string, boolean>();
    const isParsable = (file: string) =>
      parsable.get(file) ?? parsable.set(file, isValidPython(sourceOf(file))).get(file) === true;
    const findings = diagnostics
      // With no Python there is no source for any module, typing_extensions included; stubs are enough.
      .filter(({ message }) => !message.endsWith("could not be resolved from source"))
      .map((diagnostic) =>
        diagnostic.message.startsWith("An internal error occurred")
          ? { file: diagnostic.file, failure: INTERNAL_ERROR }
          : toFinding(diagnostic, () => isParsable(diagnostic.file)),
      );
    return { findings };
  },
};
