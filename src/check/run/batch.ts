import { tmpdir } from "node:os";
import { relative, resolve } from "node:path";
import type { Report } from "../../../db/model/results.ts";
import { isValidPython } from "../../parse/python/syntax.ts";
import type { Finding, Settings, Sources } from "../checkers/checker.ts";
import { checkerOf } from "../checkers/index.ts";
import { lastWords } from "../children.ts";
import { installationOf } from "../install/locations.ts";
import { withFolder } from "../scratch-folders.ts";
import { type Limits, runLimited } from "./limits.ts";
import { planProject, type ProgramText, writeProject } from "./project.ts";

/** A run that gave no answer for any of its programs. */
export class CheckerFault extends Error {
  override name = "CheckerFault";
}

/** Every checker says something of this. One that does not has skipped files, and its silence means nothing. */
const WITNESS: ProgramText = { source: 'wrong: int = ""\nreveal_type(wrong)\n', fileName: null, files: [] };

/** A module's name in a checker's words, with the file and place that some add to tell two classes apart. */
const MODULE_NAME = / @ m[0-9a-f]{16}\.pyi?:\d+:\d+|(m[0-9a-f]{16})(\.pyi?\b|\.(?=\w))?/g;

/** A type that nests itself can print as megabytes. */
const LONGEST_TEXT = 4000;

export function failedReport(failure: string): Report {
  return { failure, diagnostics: [], reveals: [] };
}

/** Checks programs together, and gives a report for each in order. Throws a `CheckerFault` if the run fails. */
export function checkBatch(settings: Settings, programs: ProgramText[], limits: Limits): Promise<Report[]> {
  return withFolder(tmpdir(), async (scratch) => {
    const checker = checkerOf(settings.release);
    const installation = installationOf(settings.release);
    const { files, entries, climb } = planProject([...programs, WITNESS]);
    const root = writeProject(scratch, climb, [
      ...[...files].map(([name, text]): [string, string] => [name, checker.disarm?.(text) ?? text]),
      ...Object.entries(checker.config(settings)),
    ]);
    const plainly = (text: string) =>
      withoutNames(text, [root, scratch, installation.folder, settings.libraries?.sitePackages ?? root]);
    const nameOf = (file: string) =>
      files.has(file) ? file : relative(root, resolve(root, file)).replaceAll("\\", "/");

    const command = checker.command(installation, settings, entries);
    const output = await runLimited(command, { cwd: root, home: scratch }, programs.length, limits);
    if (output.exceeded) throw new CheckerFault(output.exceeded);
    let findings: Finding[];
    try {
      if (output.code === 255) throw new Error("killed");
      findings = checker.read(
        output,
        sourcesOf(
          files,
          nameOf,
          entries.filter((_, at) => programs[at]?.syntaxError),
        ),
        settings,
      );
    } catch (cause) {
      throw new CheckerFault(`It crashed: ${plainly(lastWords(output))}`, { cause });
    }

    const byEntry = new Map(entries.map((entry) => [entry, [] as Finding[]]));
    for (const finding of findings) {
      const name = nameOf(finding.file);
      if (!files.has(name) && "severity" in finding && finding.severity !== "note")
        throw new CheckerFault(
          `It found fault with a file that is not the author's: ${plainly(finding.message)}`,
        );
      byEntry.get(name)?.push(finding);
    }
    const reports = [...byEntry.values()].map((own) => toReport(own, plainly));
    const witness = reports.pop();
    if (!witness?.reveals.length && !witness?.diagnostics.length)
      throw new CheckerFault(witness?.failure ?? "It passed over a file that it was given.");
    return reports;
  });
}

function sourcesOf(files: Map<string, string>, nameOf: (file: string) => string, invalid: string[]): Sources {
  const valid = new Map(invalid.map((name) => [name, false]));
  const textOf = (file: string) => files.get(nameOf(file)) ?? "";
  return {
    textOf,
    isValidPython: (file) =>
      valid.get(nameOf(file)) ??
      valid.set(nameOf(file), isValidPython(textOf(file))).get(nameOf(file)) === true,
  };
}

/** Makes a checker's words the same whatever the file was called, and keeps this machine's folders out of them. */
function withoutNames(text: string, folders: string[]): string {
  const plain = folders
    .reduce((rest, folder) => rest.replaceAll(folder, "."), text)
    .replace(MODULE_NAME, (_, name?: string, suffix = "") =>
      !name || suffix === "." ? "" : `snippet${suffix}`,
    );
  return plain.length > LONGEST_TEXT ? `${plain.slice(0, LONGEST_TEXT)}…` : plain;
}

function toReport(findings: Finding[], plainly: (text: string) => string): Report {
  const report: Report = { failure: null, diagnostics: [], reveals: [] };
  for (const finding of findings) {
    if ("failure" in finding) return failedReport(plainly(finding.failure));
    const { line } = finding;
    if ("type" in finding) report.reveals.push({ line, type: plainly(finding.type) });
    else {
      const { severity, rule, message, cause } = finding;
      report.diagnostics.push({ line, severity, rule, message: plainly(message), cause });
    }
  }
  report.diagnostics.sort((a, b) => a.line - b.line);
  return report;
}
