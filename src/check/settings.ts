import type { AuthorSetting, Program, SettingsGap } from "../../db/model/snippets.ts";
import { PYTHON_OPTION, type Settings } from "./checkers/checker.ts";
import { checkerOf } from "./checkers/index.ts";
import type { Release } from "./checkers/releases.ts";
import { installedLibraries, librariesImportedBy } from "./install/library-index.ts";

/** Each may cost a run of its own, to see whether a release takes it. */
const MOST_OPTIONS = 24;
const MOST_NAMED = 6;

/** The settings of one program's run, and how they stand to its author's. */
export interface AppliedSettings extends Settings {
  gap: SettingsGap;
  /** The installed packages that it imports, with their versions. */
  packages: string[];
}

function optionsFor(release: Release, setting: AuthorSetting, all: AuthorSetting[]): string[] | null {
  const { checker, name, value } = setting;
  if (checker)
    return checkerOf(release).optionsFor({ ...setting, key: name.toLowerCase().replaceAll("_", "-") });
  // A post that compares two versions of Python does not say which of them a claim is about.
  const isOnlyVersion = all.every((other) => other.checker || other.value === value);
  return isOnlyVersion && /^3\.\d\d?$/.test(value) ? [PYTHON_OPTION + value] : null;
}

/** Takes those of the author's settings that are safe, less the options that the release has `refused`. */
export function applySettings(release: Release, program: Program, refused: string[] = []): AppliedSettings {
  const options = new Set<string>();
  const unapplied: AuthorSetting[] = [];
  const seen = new Set<string>();
  for (const setting of program.settings) {
    if (setting.checker && setting.checker !== release.checker) continue;
    const own = optionsFor(release, setting, program.settings);
    own?.forEach((option) => seen.add(option));
    if (!own || own.some((option) => seen.size > MOST_OPTIONS || refused.includes(option)))
      unapplied.push(setting);
    else own.forEach((option) => options.add(option));
  }
  const installed = installedLibraries();
  const packages = installed ? librariesImportedBy(program, installed) : [];
  const settings = { release, options: [...options], libraries: packages.length > 0 ? installed : null };
  return { ...settings, packages, gap: { unapplied, own: checkerOf(release).ownSettings?.(settings) ?? [] } };
}

/** For people: "Python 3.12, --check-untyped-defs; the author's: --strict; not applied: plugins; with attrs 25.1". */
export function describeSettings(settings: Settings & Partial<AppliedSettings>): string {
  const { release, options, gap, packages = [] } = settings;
  const python = options.find((option) => option.startsWith(PYTHON_OPTION))?.slice(PYTHON_OPTION.length);
  const applied = options.map((option) => option.replace(PYTHON_OPTION, "Python "));
  const unapplied = [...new Set(gap?.unapplied.map(nameOf))];
  const named = unapplied.length > MOST_NAMED ? [...unapplied.slice(0, MOST_NAMED), "and more"] : unapplied;
  const parts: [string, string[]][] = [
    ["", [`Python ${python ?? release.target}`, checkerOf(release).describe(settings)].filter(Boolean)],
    ["the author's: ", applied],
    ["not applied: ", named],
    ["with ", packages],
  ];
  return parts.flatMap(([label, items]) => (items.length > 0 ? label + items.join(", ") : [])).join("; ");
}

/** A value may be a path of the author's, so only a plain word or a version is shown. */
function nameOf({ name, value }: AuthorSetting): string {
  const shown = name.replace(/[^\w.-]/g, "").slice(0, 50);
  return /^(?!true$)(?:[a-z][a-z-]{0,60}|\d\.\d+)$/i.test(value) ? `${shown}=${value}` : shown;
}
