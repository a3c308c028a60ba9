import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { UserError } from "../../db/errors.ts";
import { cacheFolder } from "../base/package-paths.ts";
import type { Progress } from "../base/progress.ts";
import { CHECKERS, currentRelease } from "./checkers/index.ts";
import type { Release } from "./checkers/releases.ts";
import { CHECKER_IDS, checkerName, releaseName } from "./names.ts";
import { describeSettings } from "./settings.ts";
import { install, installTypingExtensions } from "./install/install.ts";
import { COMMON_LIBRARIES, installLibraries } from "./install/libraries.ts";
import { installedLibraries, listPackages } from "./install/library-index.ts";
import { historyMarker, isHistoryOn, isInstalled, typingExtensionsFile } from "./install/locations.ts";

interface ListedRelease {
  version: string;
  date: string;
  settings: string;
  installed: boolean;
}

/** What `typelore checkers --json` prints. */
export interface Inventory {
  cache: string;
  history: boolean;
  typingExtensions: boolean;
  /** Each with its version. */
  libraries: string[];
  checkers: (ListedRelease & { checker: string; earlier: ListedRelease[] })[];
}

function listRelease(release: Release): ListedRelease {
  const { version, date } = release;
  return {
    version,
    date,
    settings: describeSettings({ release, options: [], libraries: null }),
    installed: isInstalled(release),
  };
}

export function takeInventory(): Inventory {
  return {
    cache: cacheFolder(),
    history: isHistoryOn(),
    typingExtensions: existsSync(typingExtensionsFile()),
    libraries: listPackages(installedLibraries()),
    checkers: CHECKER_IDS.map((checker) => ({
      checker,
      ...listRelease(currentRelease(checker)),
      earlier: CHECKERS[checker].releases.slice(1).map(listRelease),
    })),
  };
}

export function describeInventory({
  cache,
  history,
  typingExtensions,
  libraries,
  checkers,
}: Inventory): string[] {
  const state = (installed: boolean) => (installed ? "installed" : "not installed");
  const complete = typingExtensions && checkers.every(({ installed }) => installed);
  return [
    ...checkers.map(
      (entry) => `${releaseName(entry).padEnd(17)}${state(entry.installed).padEnd(15)}${entry.settings}`,
    ),
    `typing_extensions, for Run in the browser: ${state(typingExtensions)}`,
    ...(complete ? [] : ['Add the rest with "typelore checkers install", which needs Python.']),
    libraries.length > 0
      ? `Libraries: ${libraries.join(", ")}`
      : 'No libraries. Add the common ones with "typelore checkers install --libraries".',
    "",
    history
      ? "History is on: earlier releases are installed as dated snippets need them."
      : 'History is off. Turn it on with "typelore checkers install --history".',
    ...checkers
      .filter(({ earlier }) => earlier.length > 0)
      .map(
        ({ checker, earlier }) =>
          `  ${checkerName(checker)}: ${earlier.length} earlier releases since ${earlier.at(-1)?.date}, ` +
          `${earlier.filter(({ installed }) => installed).length} installed`,
      ),
    `Cache: ${cache}`,
  ];
}

export interface InstallOptions {
  history?: boolean;
  /** True for the common ones. */
  libraries?: string[] | true;
}

/** Installs all that it can, and gives a line for each thing that it could not. */
export async function installOptional(
  { history, libraries }: InstallOptions,
  progress: Progress,
): Promise<string[]> {
  if (history) {
    mkdirSync(dirname(historyMarker()), { recursive: true });
    writeFileSync(
      historyMarker(),
      "Delete this file to stop Typelore from installing and using earlier releases.\n",
    );
  }
  const steps = CHECKER_IDS.map(currentRelease).map((release) => ({
    name: releaseName(release),
    run: () => install(release, progress),
  }));
  steps.push({ name: "typing_extensions", run: installTypingExtensions });
  if (libraries) {
    const names = libraries === true ? COMMON_LIBRARIES : libraries;
    steps.push({
      name: `The set of libraries (${names.join(", ")})`,
      run: () => installLibraries(names, progress),
    });
  }
  const faults = await Promise.all(
    steps.map(({ name, run }) =>
      run().then(
        () => [],
        (error: unknown) => {
          if (error instanceof UserError) return [`${name} was not installed. ${error.message}`];
          throw error;
        },
      ),
    ),
  );
  return faults.flat();
}
