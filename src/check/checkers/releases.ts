/** One release of a checker. */
export interface Release {
  /** Its `--checker` name, which is also its package's. */
  checker: string;
  version: string;
  /** The day on which its registry received it, in UTC. Between two rungs of a ladder, the earlier rung's. */
  date: string;
  /** The Python version that it checks against, unless the author names another. */
  target: string;
  /** For a release from PyPI: the oldest and newest minor versions of Python 3 that can run it, if not all can. */
  pythons?: [oldest: number, newest: number];
}

/** The releases that posts are checked with, newest first. The first is today's. */
export type Ladder = [Release, ...Release[]];

type Rung = [version: string, date: string, target: string, pythons?: Release["pythons"]];

export function ladder(checker: string, today: Rung, ...earlier: Rung[]): Ladder {
  const toRelease = ([version, date, target, pythons]: Rung): Release => ({
    checker,
    version,
    date,
    target,
    pythons,
  });
  return [toRelease(today), ...earlier.map(toRelease)];
}

function compareVersions(one: string, other: string): number {
  const [ours = [], theirs = []] = [one, other].map((version) => version.split(/\D+/).map(Number));
  return ours.map((part, index) => part - (theirs[index] ?? 0)).find(Boolean) ?? 0;
}

export function isAtLeast(release: Release, version: string): boolean {
  return compareVersions(release.version, version) >= 0;
}

/** A ladder's rungs and the versions between them, oldest first. In `published`, `1.4.0-2` is three versions. */
export function allReleases(rungs: Ladder, published: string): Release[] {
  const versions = published.split(/\s+/).flatMap((range) => {
    const [, stem, first, last = first] = /^(.*[.a])(\d+)(?:-(\d+))?$/.exec(range) ?? [];
    const count = Number(last) - Number(first) + 1;
    return Array.from({ length: count }, (_, index) => `${stem}${Number(first) + index}`);
  });
  const between = versions.flatMap((version) => {
    const rung = rungs.find((release) => compareVersions(version, release.version) >= 0);
    return rung && rung !== rungs[0] && rung.version !== version ? { ...rung, version } : [];
  });
  return [...rungs, ...between].sort((one, other) => compareVersions(one.version, other.version));
}
