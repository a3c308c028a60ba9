import type { Cause, Severity } from "../../../db/model/results.ts";
import { isValidPython } from "../../parse/python/syntax.ts";
import { venvProgram } from "../install/locations.ts";
import { type Checker, type Finding, INTERNAL_ERROR, releasedSince } from "./checker.ts";
import { MYPY_RELEASES } from "./ladder.ts";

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

function toFinding(match: RegExpExecArray, sourceOf: (file: string) => string): Finding {
  const [, file = "", number = "1", severity, message = "", rule = null] = match;
  const line = Math.max(1, Number(number));
  const type = REVEAL.exec(message)?.[1];
  if (type !== undefined) return { file, line, type };
  if (message.includes("you likely need to run mypy using Python") && isValidPython(sourceOf(file))) {
    return { file, failure: "The Python that runs it here is too old to parse this code." };
  }
  const cause = CODE_CAUSES[rule ?? ""] ?? MESSAGE_CAUSES.find(([pattern]) => pattern.test(message))?.[1];
  return { file, line, severity: severity as Severity, rule, message, cause: cause ?? "other" };
}

export const mypy: Checker = {
  releases: MYPY_RELEASES,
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
    venvProgram(installation, "python"),
    ...["-I", "-X", "utf8", "-m", "mypy", "--config-file", "mypy.ini"],
    ...["--no-site-packages", "--show-error-codes", ...files],
  ],
  read({ code, stdout, stderr }, sourceOf) {
    const crashedAt = CRASH.exec(stderr)?.[1];
    if (crashedAt) return { findings: [{ file: crashedAt, failure: INTERNAL_ERROR }], blockedBy: crashedAt };
    const findings = stdout.split(/\r?\n/).flatMap((text) => {
      const match = LINE.exec(text);
      return match && !ONCE_A_RUN.test(match[4] ?? "") ? [toFinding(match, sourceOf)] : [];
    });
    // The closing summary cannot vouch for a run: old releases leave it out when they have only notes.
    const isCut = /^Traceback |INTERNAL ERROR/m.test(`${stdout}\n${stderr}`);
    if (isCut || code > BLOCKED || (code > 0 && findings.length === 0)) throw new Error(`exit code ${code}`);
    return { findings, blockedBy: code === BLOCKED ? findings.at(-1)?.file : undefined };
  },
};
