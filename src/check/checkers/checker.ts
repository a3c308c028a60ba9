import type { Report } from "../../../db/model/results.ts";
import type { CheckerId } from "../names.ts";

/** One pinned release of a checker. */
export interface Release {
  checker: CheckerId;
  version: string;
  /** The day on which its registry received it, in UTC. */
  date: string;
  /** The Python version that it checks against. */
  target: string;
  /** For a release from PyPI: the oldest and newest minor versions of Python 3 that can run it. */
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

/** How to run one checker over a folder of files, and how to understand it. */
export interface Checker {
  /** Newest first. The first is today's. */
  releases: [Release, ...Release[]];
  /** The most programs for one process, where that is not the usual thousand. */
  largestBatch?: number;
  configFile: string;
  config(release: Release): string;
  /** The settings that bear on a verdict, for people. */
  settings(release: Release): string;
  /** The program and its arguments, given the folder that the release is installed in. */
  command(installation: string, files: string[]): [string, ...string[]];
  /** Throws when the output is not a whole answer. */
  read(output: Output, sourceOf: (file: string) => string): Answer;
}

export function releasedSince({ date }: Release, day: string): boolean {
  return date >= day;
}
