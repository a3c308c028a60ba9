import { codeVersion } from "../../db/code-version.ts";
import { digest } from "../../db/digest.ts";
import type { Result } from "../../db/model/results.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import type { Settings } from "./checkers/checker.ts";
import { currentRelease, releaseAsOf } from "./checkers/index.ts";
import type { Release } from "./checkers/releases.ts";
import { installedLibraries, listPackages } from "./install/library-index.ts";
import { isHistoryOn, isInstalled } from "./install/locations.ts";
import { CHECKER_IDS, type CheckerId } from "./names.ts";
import { applySettings } from "./settings.ts";

/** Stands for the code that runs a checker and reads its output. */
const REPORT_VERSION = codeVersion("src/check/run/isolate.ts");
/** Stands for the code that chooses the settings and makes a result of a report. */
const RESULT_VERSION = codeVersion("src/check/result.ts");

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

/** Programs with the same key can be checked together. */
export function settingsKey({ release, options, libraries }: Settings): string {
  return JSON.stringify([release.checker, release.version, release.target, options, listPackages(libraries)]);
}

/** Stands for all that a report depends on. */
export function reportKey({ release, snippet: { program } }: Job): string {
  const files = program.files.flatMap(({ name, source }) => [name, source]);
  return digest(
    REPORT_VERSION,
    settingsKey(applySettings(release, program)),
    program.source,
    program.fileName ?? "",
    ...files,
  );
}

/** Stands for all that a result depends on, besides its snippet. */
export function resultStamp(release: Release): string {
  return digest(
    REPORT_VERSION,
    RESULT_VERSION,
    settingsKey({ release, options: [], libraries: installedLibraries() }),
  );
}
