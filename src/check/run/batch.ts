import { randomBytes } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { Report } from "../../../db/model/results.ts";
import { isValidPython } from "../../parse/python/syntax.ts";
import type { Answer, Finding, Release } from "../checkers/checker.ts";
import { checkerOf } from "../checkers/index.ts";
import { installationOf, venvProgram } from "../install/locations.ts";
import { lastWords, withFolder } from "../children.ts";
import { type Limits, runLimited } from "./limits.ts";

/** A run that gave no answer for any of its programs. */
export class CheckerFault extends Error {
  override name = "CheckerFault";
}

/** A module's name in a checker's words, with the file and place that some add to tell two classes apart. */
const MODULE_NAME = / @ m[0-9a-f]{16}\.py:\d+:\d+|(m[0-9a-f]{16})(\.py\b|\.(?=\w))?/g;

/** A type that nests itself can print as megabytes. */
const LONGEST_TEXT = 4000;

export function failedReport(failure: string): Report {
  return { failure, diagnostics: [], reveals: [] };
}

/** Checks programs together, and gives a report for each in order. Throws a `CheckerFault` if the run fails. */
export function checkBatch(release: Release, sources: string[], limits: Limits): Promise<Report[]> {
  return withFolder(tmpdir(), "typelore-check-", async (folder) => {
    const checker = checkerOf(release);
    // No snippet can import another, because none can know another's name.
    let files = new Map(sources.map((source) => [`m${randomBytes(8).toString("hex")}.py`, source]));
    const reports = new Map([...files.keys()].map((file) => [file, [] as Finding[]]));
    writeFileSync(join(folder, checker.configFile), checker.config(release));
    for (const [file, source] of files) writeFileSync(join(folder, file), source);
    while (files.size > 0) {
      const { findings, blockedBy } = await runOnce(release, folder, files, limits);
      for (const finding of findings) {
        if (!blockedBy || finding.file === blockedBy) reports.get(basename(finding.file))?.push(finding);
      }
      if (!blockedBy) break;
      if (!files.has(blockedBy)) throw new CheckerFault(`It stopped at ${blockedBy}.`);
      files = withoutBlocker(files, blockedBy);
      rmSync(join(folder, blockedBy));
    }
    return [...reports.values()].map((findings) => toReport(findings, folder));
  });
}

/** The files that the checker got past go last: a fifth of python-dev's snippets block mypy, each in its turn. */
function withoutBlocker(files: Map<string, string>, blocker: string): Map<string, string> {
  const entries = [...files];
  const at = entries.findIndex(([file]) => file === blocker);
  return new Map([...entries.slice(at + 1), ...entries.slice(0, at)]);
}

async function runOnce(
  release: Release,
  folder: string,
  files: Map<string, string>,
  limits: Limits,
): Promise<Answer> {
  const checker = checkerOf(release);
  const home = installationOf(release);
  const installation = {
    folder: home,
    node: process.execPath,
    program: (name: string) => venvProgram(home, name),
  };
  const textOf = (file: string) => files.get(basename(file)) ?? "";
  const valid = new Map<string, boolean>();
  const isValid = (file: string) =>
    valid.get(file) ?? valid.set(file, isValidPython(textOf(file))).get(file) === true;
  const command = checker.command(installation, [...files.keys()]);
  const output = await runLimited(command, folder, files.size, limits);
  if (output.exceeded) throw new CheckerFault(output.exceeded);
  try {
    if (output.code === 255) throw new Error("killed");
    return checker.read(output, { textOf, isValidPython: isValid });
  } catch (cause) {
    throw new CheckerFault(`It crashed: ${withoutNames(lastWords(output), folder)}`, { cause });
  }
}

/** Makes a checker's words the same whatever the file was called, and wherever it lay. */
function withoutNames(text: string, folder: string): string {
  const plain = text
    .replaceAll(folder, ".")
    .replace(MODULE_NAME, (_, name?: string, suffix = "") =>
      !name || suffix === "." ? "" : `snippet${suffix}`,
    );
  return plain.length > LONGEST_TEXT ? `${plain.slice(0, LONGEST_TEXT)}…` : plain;
}

function toReport(findings: Finding[], folder: string): Report {
  const report: Report = { failure: null, diagnostics: [], reveals: [] };
  for (const finding of findings) {
    if ("failure" in finding) return failedReport(finding.failure);
    const { line } = finding;
    if ("type" in finding) report.reveals.push({ line, type: withoutNames(finding.type, folder) });
    else {
      const { severity, rule, message, cause } = finding;
      report.diagnostics.push({ line, severity, rule, message: withoutNames(message, folder), cause });
    }
  }
  report.diagnostics.sort((a, b) => a.line - b.line);
  return report;
}
