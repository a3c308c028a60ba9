import type { Cause, Severity } from "../../../db/model/results.ts";
import {
  type Checker,
  type Finding,
  INTERNAL_ERROR,
  ladder,
  releasedSince,
  type Sources,
} from "./checker.ts";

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

const LINE = /^(\w+\.py)(?::(-?\d+))?: (error|warning|note): (.*?)(?: {2}\[([a-z-]+)\])?$/;
const REVEAL = /^Revealed type is ["'](.*)["']$/;
const CRASH = /^(?:\.[\\/])?(m\w+\.py)(?::\d+)?: error: INTERNAL ERROR/m;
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

function toFinding(match: RegExpExecArray, sources: Sources): Finding {
  const [, file = "", number = "1", severity, message = "", rule = null] = match;
  const line = Math.max(1, Number(number));
  const type = REVEAL.exec(message)?.[1];
  if (type !== undefined) return { file, line, type };
  if (message.includes("you likely need to run mypy using Python") && sources.isValidPython(file)) {
    return { file, failure: "The Python that runs it here is too old to parse this code." };
  }
  const cause = CODE_CAUSES[rule ?? ""] ?? MESSAGE_CAUSES.find(([pattern]) => pattern.test(message))?.[1];
  return { file, line, severity: severity as Severity, rule, message, cause: cause ?? "other" };
}

export const mypy: Checker = {
  name: "mypy",
  registry: "PyPI",
  releases: RELEASES,
  configFile: "mypy.ini",
  config: (release) =>
    [
      "[mypy]",
      `python_version = ${release.target}`,
      "platform = linux",
      // Examples seldom annotate their functions, and the other checkers look inside those that do not.
      "check_untyped_defs = True",
      // After 200 errors in a run, mypy hides most of the rest once any import is unresolved.
      releasedSince(release, "2021-06-08") ? "many_errors_threshold = -1" : "",
    ].join("\n"),
  settings: ({ target }) => `Python ${target}, --check-untyped-defs`,
  command: (installation, files) => [
    installation.program("python"),
    ...["-I", "-X", "utf8", "-m", "mypy", "--config-file", "mypy.ini"],
    ...["--no-site-packages", "--show-error-codes", ...files],
  ],
  read({ code, stdout, stderr }, sources) {
    const crashedAt = CRASH.exec(stderr)?.[1];
    if (crashedAt) return { findings: [{ file: crashedAt, failure: INTERNAL_ERROR }], blockedBy: crashedAt };
    const findings = stdout.split(/\r?\n/).flatMap((text) => {
      const match = LINE.exec(text);
      return match && !ONCE_A_RUN.test(match[4] ?? "") ? [toFinding(match, sources)] : [];
    });
    // The closing summary cannot vouch for a run: old releases leave it out when they have only notes.
    const isCut = /^Traceback |INTERNAL ERROR/m.test(`${stdout}\n${stderr}`);
    if (isCut || code > BLOCKED || (code > 0 && findings.length === 0)) throw new Error(`exit code ${code}`);
    return { findings, blockedBy: code === BLOCKED ? findings.at(-1)?.file : undefined };
  },
};
