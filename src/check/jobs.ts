import { codeVersion } from "../../db/code-version.ts";
import { digest } from "../../db/digest.ts";
import type { Result } from "../../db/model/results.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import type { Release } from "./checkers/checker.ts";
import { checkerOf, currentRelease, releaseAsOf } from "./checkers/index.ts";
import { isHistoryOn, isInstalled } from "./install/locations.ts";
import { CHECKER_IDS, type CheckerId } from "./names.ts";

/** Stands for the code that runs a checker and reads its output. */
const REPORT_VERSION = codeVersion("src/check/run/batch.ts");

/** One release, in the part that it plays for a snippet. */
export interface Role {
  release: Release;
  era: Result["era"];
}

export interface Job extends Role {
  snippet: Snippet;
}

/** Which checkers to use. */
export interface Choice {
  checkers: CheckerId[];
  /** Also use the releases that were current when a snippet was posted. */
  history: boolean;
  /** Use only the releases of this ISO day. */
  asOf?: string;
}

/** The embedded checker, and whatever `typelore checkers install` has added. */
export function installedChoice(): Choice {
  return { checkers: CHECKER_IDS.filter((id) => isInstalled(currentRelease(id))), history: isHistoryOn() };
}

/** The releases that should check a snippet of this date: today's first. */
export function rolesFor({ checkers, history, asOf }: Choice, date: string | null): Role[] {
  const rolesOn = (day: string) =>
    checkers.flatMap((checker): Role[] => {
      const release = releaseAsOf(checker, day);
      return release ? [{ release, era: release === currentRelease(checker) ? "now" : "then" }] : [];
    });
  if (asOf) return rolesOn(asOf);
  const today = checkers.map((checker): Role => ({ release: currentRelease(checker), era: "now" }));
  return history && date ? [...today, ...rolesOn(date).filter(({ era }) => era === "then")] : today;
}

const fingerprints = new Map<Release, string>();

/** Stands for everything but the program that a release's report depends on. */
export function fingerprint(release: Release): string {
  const { checker, version } = release;
  const known =
    fingerprints.get(release) ?? digest(checker, version, checkerOf(release).config(release), REPORT_VERSION);
  fingerprints.set(release, known);
  return known;
}

export function reportKey({ release, snippet }: Job): string {
  return digest(fingerprint(release), snippet.program.source);
}
