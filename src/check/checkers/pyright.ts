import type { Cause } from "../../../db/model/results.ts";
import {
  asBoolean,
  type Checker,
  type Finding,
  INTERNAL_ERROR,
  PYTHON_OPTION,
  type Settings,
  showsMissingContext,
} from "./checker.ts";
import { isAtLeast, ladder } from "./releases.ts";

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

const PUBLISHED = `1.1.19-20 1.1.30 1.1.32-51 1.1.55 1.1.60 1.1.64-68 1.1.70 1.1.76-77 1.1.80-81 1.1.88-100 1.1.109-111
  1.1.115-135 1.1.139-140 1.1.145-148 1.1.150 1.1.155 1.1.158-160 1.1.162 1.1.164-172 1.1.175 1.1.178 1.1.180-188
  1.1.191-205 1.1.208-210 1.1.215-243 1.1.245-250 1.1.252-262 1.1.264-414`;

interface PyrightDiagnostic {
  file: string;
  severity: "error" | "warning" | "information";
  message: string;
  rule?: string;
  range?: { start: { line: number } };
}

/** Pyright drops its caches as the heap nears this, which keeps it well under the memory limit. */
const HEAP_MB = 1024;
const LONG_RUN = 200;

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

const SWITCHES =
  /^(?:strict(?:List|Dictionary|Set)Inference|strictParameterNoneValue|analyzeUnannotatedFunctions|deprecateTypingAliases|disableBytesTypePromotions|enable(?:ExperimentalFeatures|TypeIgnoreComments|ReachabilityAnalysis))$/;
const CHOICE = /^(?:typeCheckingMode=(?:basic|standard|strict)|pythonPlatform=(?:Linux|Darwin|Windows|All))$/;
const LEVEL = /^(?:error|warning|information|none)$/;
const IDLE =
  /^(?:outputjson|verbose(?:output)?|watch|w|stats|warnings|level|project|p|include|exclude|venv(?:path)?|pythonpath|locale|pyrightversion)$/;

/** Typelore's settings, with the author's over them. */
function configOf({ release, options }: Settings): Record<string, string | boolean> {
  const authors = options.map((option) => {
    const [name = "", value = ""] = option.replace(PYTHON_OPTION, "pythonVersion=").split("=");
    return [name, asBoolean(value) ?? value] as const;
  });
  return {
    pythonVersion: release.target,
    pythonPlatform: "Linux",
    ...(isAtLeast(release, "1.1.33") && {
      typeCheckingMode: isAtLeast(release, "1.1.339") ? "standard" : "basic",
    }),
    ...(isAtLeast(release, "1.1.320") && { enableExperimentalFeatures: true }),
    ...Object.fromEntries(authors),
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
  published: PUBLISHED,
  // It is slow to warm up, so a second process pays only past this.
  largestBatch: 3000,
  optionsFor({ name, key, value, section }) {
    const isOn = asBoolean(value);
    if (section) return null;
    if (key === "strict" && isOn !== undefined) return isOn ? ["typeCheckingMode=strict"] : [];
    if (IDLE.test(key) || showsMissingContext(RULE_CAUSES[name])) return [];
    const isRule = /^report[A-Z][A-Za-z]+$/.test(name);
    if ((isRule || SWITCHES.test(name)) && isOn !== undefined) return [`${name}=${isOn}`];
    const option = `${key === "pythonplatform" ? "pythonPlatform" : name}=${value}`;
    return (isRule && LEVEL.test(value)) || CHOICE.test(option) ? [option] : null;
  },
  describe(settings) {
    const { typeCheckingMode = "default", enableExperimentalFeatures } = configOf(settings);
    return `${typeCheckingMode} mode${enableExperimentalFeatures ? ", experimental features" : ""}`;
  },
  ownSettings: (settings) =>
    configOf(settings).enableExperimentalFeatures &&
    !settings.options.includes("enableExperimentalFeatures=true")
      ? ["experimental-features"]
      : [],
  config: (settings) => ({
    "pyrightconfig.json": JSON.stringify({
      ...configOf(settings),
      // Its default would pass over a post's file in a folder such as `node_modules`.
      exclude: ["no-such-folder"],
      ...(settings.libraries && {
        venvPath: `${settings.libraries.venv}/..`,
        venv: settings.libraries.venv.split(/[\\/]/).at(-1),
      }),
    }),
  }),
  command: ({ node, folder }, _, files) => [
    node,
    `--max-old-space-size=${HEAP_MB}`,
    // V8 would spend a second core on optimising it, which a short run never earns back, and a long one only in part.
    ...(files.length < LONG_RUN ? ["--no-opt"] : ["--no-turbo-inlining", "--min-semi-space-size=32"]),
    ...[`${folder}/index.js`, "--outputjson", "--project", "pyrightconfig.json"],
  ],
  read({ stdout, stderr }, sources, { options }) {
    if (options.length > 0 && /^Config /m.test(`${stdout}\n${stderr}`))
      throw new Error("an option was refused");
    // Old releases log to standard output around the report, whose list had another name.
    const report = JSON.parse(stdout.slice(stdout.search(/^\{/m), stdout.lastIndexOf("\n}") + 2)) as Partial<
      Record<"generalDiagnostics" | "diagnostics", PyrightDiagnostic[]>
    >;
    const diagnostics = report.generalDiagnostics ?? report.diagnostics;
    if (!diagnostics) throw new Error("no diagnostics in its report");
    return (
      diagnostics
        // With no Python there is no source for any module, typing_extensions included; stubs are enough.
        .filter(({ message }) => !message.endsWith("could not be resolved from source"))
        .map((diagnostic) =>
          diagnostic.message.startsWith("An internal error occurred")
            ? { file: diagnostic.file, failure: INTERNAL_ERROR }
            : toFinding(diagnostic, () => sources.isValidPython(diagnostic.file)),
        )
    );
  },
};
