import type { Cause, Report } from "../../../db/model/results.ts";
import type { AuthorSetting, SettingsGap } from "../../../db/model/snippets.ts";
import type { Ladder, Release } from "./releases.ts";

/** One thing said about one file of a batch. */
export type Finding = { file: string } & (
  Report["diagnostics"][number] | Report["reveals"][number] | { failure: string }
);

export const INTERNAL_ERROR = "It stopped with an internal error.";

export interface Output {
  code: number;
  stdout: string;
  stderr: string;
}

/** The packages that the operator has installed for the checkers to read. */
export interface Libraries {
  venv: string;
  python: string;
  sitePackages: string;
  /** For each top-level module, the packages that provide it, with their versions. */
  modules: Record<string, string[]>;
}

/** All that a report depends on, besides the program. */
export interface Settings {
  release: Release;
  /** The author's, as `Checker.optionsFor` gave them, and perhaps `PYTHON_OPTION`. */
  options: string[];
  /** Null unless the program imports one. */
  libraries: Libraries | null;
}

/** With a version after it, the one option that every checker takes. */
export const PYTHON_OPTION = "--python-version=";

/** Where a release lies. */
export interface Installation {
  folder: string;
  /** The path of Node, for a package from npm. */
  node: string;
  /** The path of one of the programs of a package from PyPI, or of its Python. */
  program(name: string): string;
}

/** The files of a run, by the names that the checker gives them. */
export interface Sources {
  textOf(file: string): string;
  isValidPython(file: string): boolean;
}

/** All that Typelore knows of one checker. The browser loads it too, so it imports nothing of Node's. */
export interface Checker {
  /** For people. */
  name: string;
  registry: "npm" | "PyPI";
  /** Today's release is a dependency of Typelore itself, so it is always there. */
  embedded?: true;
  /** Sites that show code which is packed into their address by lz-string. */
  playgrounds?: { name: string; address(packed: string): string }[];
  releases: Ladder;
  /** Every version since the ladder's oldest, for `--bisect`. */
  published: string;
  /** The most programs for one process, where that is not the usual thousand. */
  largestBatch?: number;
  /**
   * The options that carry out an author's setting: none if it cannot bear on a verdict, and null unless it is
   * known to be safe. `key` is its name in lower case, with dashes.
   */
  optionsFor(setting: AuthorSetting & { key: string }): string[] | null;
  /** Typelore's part of the settings that bear on a verdict, for people. */
  describe(settings: Settings): string;
  /** What Typelore turns on that the checker leaves off, unless the author has decided it. */
  ownSettings?(settings: Settings): SettingsGap["own"];
  /** Disarms the comments that would change its output or reach outside the file. Lines stay where they are. */
  disarm?(source: string): string;
  /** The files to put beside the programs, by their paths. */
  config(settings: Settings): Record<string, string>;
  command(installation: Installation, settings: Settings, files: string[]): [string, ...string[]];
  /** Throws unless the output is a whole answer, all of it understood, and made with all the options. */
  read(output: Output, sources: Sources, settings: Settings): Finding[];
}

/** Whether a setting's value means yes or no, if either. */
export function asBoolean(value: string): boolean | undefined {
  return /^(?:true|yes|on|1)$/i.test(value) || (/^(?:false|no|off|0)$/i.test(value) ? false : undefined);
}

/** Typelore tells missing context from errors by these diagnostics, so no setting may change them. */
export function showsMissingContext(cause: Cause | undefined): boolean {
  return cause === "undefined-name" || cause === "unresolved-import";
}

/** A script's metadata (PEP 723) can name search paths, and packages to install. */
export function withoutScriptMetadata(source: string): string {
  return source.replaceAll("# /// script", "# --- script");
}

/** The diagnostics of a text format. A line that could be one, and that `pattern` does not match, is a fault. */
export function readLines(
  output: string,
  pattern: RegExp,
  summary: RegExp,
): Record<string, string | undefined>[] {
  const diagnostics: Record<string, string | undefined>[] = [];
  for (const line of output.split(/\r?\n/)) {
    const [fields, last] = [pattern.exec(line)?.groups, diagnostics.at(-1)];
    if (fields) diagnostics.push(fields);
    else if (!line.trim() || summary.test(line)) continue;
    // A message can hold a string of the author's, such as a deprecation's, with line breaks in it.
    else if (last && !/\.pyi?\b|^(?:error|warning|fatal)/.test(line)) last.message += `\n${line}`;
    else throw new Error(`Its output was not understood: ${line}`);
  }
  return diagnostics;
}
