import type { Report } from "../../../db/model/results.ts";

/** One pinned release of a checker. */
export interface Release {
  /** Its `--checker` name, which is also its package's. */
  checker: string;
  version: string;
  /** The day on which its registry received it, in UTC. */
  date: string;
  /** The Python version that it checks against. */
  target: string;
  /** For a release from PyPI: the oldest and newest minor versions of Python 3 that can run it, if not all can. */
  pythons?: [oldest: number, newest: number];
}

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

export interface Answer {
  findings: Finding[];
  /** The file at which the checker gave up. What it said of the others is then not the whole story. */
  blockedBy?: string;
}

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
  /** Newest first. The first is today's. */
  releases: [Release, ...Release[]];
  /** The most programs for one process, where that is not the usual thousand. */
  largestBatch?: number;
  configFile: string;
  config(release: Release): string;
  /** The settings that bear on a verdict, for people. */
  settings(release: Release): string;
  /** The program and its arguments. */
  command(installation: Installation, files: string[]): [string, ...string[]];
  /** Throws when the output is not a whole answer. */
  read(output: Output, sources: Sources): Answer;
}

type Rung = [version: string, date: string, target: string, pythons?: Release["pythons"]];

export function ladder(checker: string, today: Rung, ...earlier: Rung[]): Checker["releases"] {
  const toRelease = ([version, date, target, pythons]: Rung): Release => ({
    checker,
    version,
    date,
    target,
    pythons,
  });
  return [toRelease(today), ...earlier.map(toRelease)];
}

export function releasedSince({ date }: Release, day: string): boolean {
  return date >= day;
}
