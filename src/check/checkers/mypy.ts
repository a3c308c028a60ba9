import type { Cause, Severity } from "../../../db/model/results.ts";
import {
  asBoolean,
  type Checker,
  type Finding,
  INTERNAL_ERROR,
  type Output,
  readLines,
  type Settings,
  showsMissingContext,
  type Sources,
} from "./checker.ts";
import { isAtLeast, ladder } from "./releases.ts";

/** Two to four a year, dated by PyPI. Old ones break on the syntax trees of Pythons that came after them. */
const RELEASES = ladder(
  "mypy",
  ["2.5.0", "2026-12-16", "3.15", [10, Infinity]],
  ["2.4.1", "2026-10-28", "3.15", [10, 15]],
  ["2.3.1", "2026-08-15", "3.14", [10, 14]],
  ["2.1.0", "2026-05-11", "3.14", [10, 14]],
  ["1.19.1", "2025-12-15", "3.14", [9, 14]],
  ["1.18.2", "2025-09-19", "3.13", [9, 14]],
  ["1.16.1", "2025-06-16", "3.13", [9, 13]],
  ["1.15.0", "2025-02-05", "3.13", [9, 13]],
  ["1.13.0", "2024-10-22", "3.13", [8, 13]],
  ["1.11.2", "2024-08-24", "3.12", [8, 12]],
  ["1.10.0", "2024-04-24", "3.12", [8, 12]],
  ["1.8.0", "2023-12-21", "3.12", [8, 12]],
  ["1.6.1", "2023-10-18", "3.12", [8, 12]],
  ["1.4.1", "2023-06-25", "3.11", [8, 11]],
  ["1.0.1", "2023-02-17", "3.11", [8, 11]],
  ["0.991", "2022-11-14", "3.11", [8, 11]],
  ["0.961", "2022-06-06", "3.10", [8, 10]],
  ["0.940", "2022-03-11", "3.10", [8, 10]],
  ["0.931", "2022-01-07", "3.10", [8, 10]],
  ["0.910", "2021-06-22", "3.9", [8, 9]],
  ["0.812", "2021-02-19", "3.9", [8, 9]],
  ["0.790", "2020-10-09", "3.8", [8, 8]],
  ["0.782", "2020-06-23", "3.8", [8, 8]],
  ["0.770", "2020-03-11", "3.8", [8, 8]],
  ["0.761", "2019-12-19", "3.8", [8, 8]],
);

const PUBLISHED = `0.770 0.780-782 0.790 0.800 0.812 0.900-902 0.910 0.920-921 0.930-931 0.940-942 0.950 0.960-961 0.971
  0.981-982 0.990-991 1.0.0-1 1.1.1 1.2.0 1.3.0 1.4.0-1 1.5.0-1 1.6.0-1 1.7.0-1 1.8.0 1.9.0 1.10.0-1 1.11.0-2 1.12.0-1
  1.13.0 1.14.0-1 1.15.0 1.16.0-1 1.17.0-1 1.18.1-2 1.19.0-1 1.20.0-2 2.0.0 2.1.0 2.2.0 2.3.0-1 2.4.0-1`;

/**
 * One file that mypy cannot compile stops it for all, and a fifth of old mail's snippets are such. So this gives each
 * of them a run of its own, all in one process, and prints every run's files and output.
 */
const DRIVER = `
import ast, contextlib, gc, io, json, os, re, sys, warnings
from mypy import api

def fails(file, flags):
    try:
        compile(open(file, "rb").read(), file, "exec", flags, True)
    except Exception:
        return True

warnings.simplefilter("ignore")
flags, files, runs = json.loads(sys.argv[1]), sys.argv[2:], []
alone = [file for file in files if fails(file, 0) or re.search(rb"from +[.]", open(file, "rb").read())]
# Its cache repays the writing only in small runs that get past the parser.
groups = [([file], not fails(file, ast.PyCF_ONLY_AST)) for file in alone]
groups.append(([file for file in files if file not in alone], False))
while groups:
    group, cached = groups.pop()
    crash = io.StringIO()
    with contextlib.redirect_stdout(crash), contextlib.redirect_stderr(crash):
        stdout, stderr, code = api.run(flags + ([] if cached else ["--cache-dir", os.devnull]) + group)
    stderr += crash.getvalue()
    if code == 2 and len(group) > 1:
        named = [file for file in re.findall(r"(?m)^(?:[.].)?([^:\\s]+):", stdout + stderr) if file in group]
        part = named[-1:] or group[: len(group) // 2]
        groups += [([file for file in group if file not in part], True), (part, True)]
        gc.collect()
    else:
        runs.append(dict(file=group[0], stdout=stdout, stderr=stderr, code=code))
print("\\n" + json.dumps(runs))
`;

const LINE =
  /^(?<file>(?:\w:)?[^:]+\.pyi?)(?::(?<line>-?\d+))?: (?<severity>error|warning|note): (?<message>.*)$/s;
const SUMMARY = /^(?:Found \d+ errors? in|Success: no issues)/;
const REVEAL = /^Revealed type is ["'](.*)["']$/s;
const BLOCKED = 2;

/** Advice that mypy gives once a run, so which file gets it would depend on the batch. */
const ONCE_A_RUN = /^(?:See https?:|Hint: |\(or run "mypy --install-types"|\(Stub files are from|\(Using --)/;

const CODE_CAUSES: Record<string, Cause> = {
  syntax: "syntax",
  import: "unresolved-import",
  "import-not-found": "unresolved-import",
  "import-untyped": "unresolved-import",
  "used-before-def": "unbound",
  "no-redef": "redeclaration",
  "empty-body": "empty-body",
};

const MESSAGE_CAUSES: [RegExp, Cause][] = [
  [/^Name ["']\w+["'] is not defined/, "undefined-name"],
  [/^No parent module|^Relative import climbs|^Module ["'][\w.]+["'] has no attribute/, "unresolved-import"],
  [/^PEP 695 .* not yet supported/, "syntax"],
];

/** The options that change only what counts as an error in the file. */
const SWITCHES =
  /^(?:no-)?(?:strict(?:-(?:optional|equality|equality-for-none|bytes|concatenate))?|(?:dis)?allow-(?:any|untyped|incomplete|subclassing|redefinition|empty)[a-z-]*|warn-(?:redundant-casts|unused-ignores|no-return|return-any|unreachable)|check-(?:untyped-defs|unreachable)|implicit-(?:optional|reexport)|extra-checks|local-partial-types|(?:new|old)-type-inference|disable-(?:bytearray|memoryview)-promotion)$/;
const CHOICES = /^(?:(?:en|dis)able-error-code|enable-incomplete-feature|always-(?:true|false)|platform)$/;
const IDLE =
  /^(?:no-)?(?:(?:show|hide)-[a-z-]+|pretty|color-output|error-summary|verbose|v+|output|incremental|cache-dir|sqlite-cache|files|exclude|warn-unused-configs|ignore-missing-imports|python-executable|install-types|non-interactive)$/;

function inverse(flag: string): string {
  if (/^(?:dis)?allow-/.test(flag)) return flag.startsWith("dis") ? flag.slice(3) : `dis${flag}`;
  return flag.startsWith("no-") ? flag.slice(3) : `no-${flag}`;
}

/** mypy takes any of its options from a comment, those for its output too, and decodes the file as a comment says. */
function disarm(source: string): string {
  const isSafe = (entry: string) => {
    const key = entry.replace(/=.*/s, "").trim().replaceAll("_", "-");
    return SWITCHES.test(key) || CHOICES.test(key) || /^ignore-(?:errors|missing-imports)$/.test(key);
  };
  return source
    .replace(/^.*\n?.*/, (head) =>
      head.replace(/(#.*)/g, (comment) => comment.replace(/coding(?=[:=])/g, "coding ")),
    )
    .replace(/^(\uFEFF?)# mypy: ([^\n]*)/gm, (_, mark: string, text: string) => {
      const safe = (text.match(/(?:"[^"]*"|[^,])+/g) ?? []).filter(isSafe);
      return mark + (safe.length > 0 ? `# mypy: ${safe.join(",")}` : `# mypy  ${text}`);
    });
}

function toFinding(fields: Record<string, string | undefined>, sources: Sources): Finding {
  const { file = "", severity } = fields;
  const line = Math.max(1, Number(fields.line ?? 1));
  const [, message = "", rule = null] = /^(.*?)(?: {2}\[([a-z-]+)\])?$/s.exec(fields.message ?? "") ?? [];
  const type = severity === "note" ? REVEAL.exec(message)?.[1] : undefined;
  if (type !== undefined) return { file, line, type };
  if (message.includes("you likely need to run mypy using Python") && sources.isValidPython(file)) {
    return { file, failure: "The Python that runs it here is too old to parse this code." };
  }
  const cause = CODE_CAUSES[rule ?? ""] ?? MESSAGE_CAUSES.find(([pattern]) => pattern.test(message))?.[1];
  return { file, line, severity: severity as Severity, rule, message, cause: cause ?? "other" };
}

function readRun({ file, code, stdout, stderr }: Output & { file: string }, sources: Sources): Finding[] {
  if (/^Traceback |: error: INTERNAL ERROR/m.test(`${stdout}\n${stderr}`)) {
    if (code === BLOCKED) return [{ file, failure: INTERNAL_ERROR }];
    throw new Error(INTERNAL_ERROR);
  }
  const findings = readLines(stdout, LINE, SUMMARY)
    .filter(({ message = "" }) => !ONCE_A_RUN.test(message))
    .map((fields) => toFinding(fields, sources));
  if (code > 0 && findings.length === 0) throw new Error(`exit code ${code}`);
  const isStoppedElsewhere = code === BLOCKED && findings.at(-1)?.file.replaceAll("\\", "/") !== file;
  return isStoppedElsewhere ? [{ file, failure: "It stopped at a file that this one imports." }] : findings;
}

function ownSettings({ options }: Settings): "untyped-functions"[] {
  return options.some((option) => /^--strict$|check-untyped-defs$/.test(option)) ? [] : ["untyped-functions"];
}

export const mypy: Checker = {
  name: "mypy",
  registry: "PyPI",
  releases: RELEASES,
  published: PUBLISHED,
  // Each process reads the standard library anew, so this is all that a Windows command line will hold.
  largestBatch: 1400,
  optionsFor({ key, value, section }) {
    const isOn = asBoolean(value);
    if (IDLE.test(key) || (key === "strict" && isOn === false)) return [];
    if (section) return null;
    if (SWITCHES.test(key) && isOn !== undefined) return [`--${isOn ? key : inverse(key)}`];
    if (value === "name-defined" || showsMissingContext(CODE_CAUSES[value])) return [];
    return CHOICES.test(key) && /^\w[\w-]*$/.test(value) ? [`--${key}=${value}`] : null;
  },
  describe: (settings) => (ownSettings(settings).length > 0 ? "--check-untyped-defs" : ""),
  ownSettings,
  disarm,
  config: ({ release }) => ({
    "mypy.ini": [
      "[mypy]",
      `python_version = ${release.target}`,
      "platform = linux",
      // Examples seldom annotate their functions, and the other checkers look inside those that do not.
      "check_untyped_defs = True",
      // After 200 errors in a run, mypy hides most of the rest once any import is unresolved.
      isAtLeast(release, "0.900") ? "many_errors_threshold = -1" : "",
    ].join("\n"),
  }),
  command({ program }, { options, libraries }, files) {
    const packages = libraries ? `--python-executable=${libraries.python}` : "--no-site-packages";
    const flags = ["--config-file=mypy.ini", "--show-error-codes", packages, ...options];
    return [program("python"), "-I", "-X", "utf8", "-c", DRIVER, JSON.stringify(flags), ...files];
  },
  read({ code, stdout }, sources) {
    if (code > 0) throw new Error(`exit code ${code}`);
    const runs = JSON.parse(stdout.trimEnd().split("\n").at(-1) ?? "") as (Output & { file: string })[];
    return runs.flatMap((run) => readRun(run, sources));
  },
};
