import type { Result } from "../../db/model/results.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import type { Progress } from "../base/progress.ts";
import { checkJobs, type CheckSnippetsOptions } from "./check-snippets.ts";
import { type CheckerId, CHECKERS, isCurrent, releaseAsOf } from "./checkers/index.ts";
import { allReleases, type Release } from "./checkers/releases.ts";
import { revealsThatDiffer } from "./differences.ts";
import { isInstalled } from "./install/locations.ts";
import type { Job } from "./jobs.ts";
import { releaseName } from "./names.ts";

/** Two releases of a checker, with none between them that can check the snippet, and whose results differ. */
export interface Change {
  before: Result;
  after: Result;
  /** How many releases between them could not run here, or crashed. */
  skipped: number;
}

export interface BisectOptions extends CheckSnippetsOptions {
  checkers: CheckerId[];
  progress: Progress;
}

/** What is known of one snippet: a result for some of the releases, by their place among all, oldest first. */
type Known = Map<number, Result>;

function isChange(before: Result, after: Result): boolean {
  // From not parsing the code to not knowing its names is not worth the installing.
  const isUnread = ({ verdict }: Result) => verdict === "syntax" || verdict === "incomplete";
  if (before.verdict !== after.verdict) return !isUnread(before) || !isUnread(after);
  const turns = before.outcomes.some(
    (outcome, index) => [outcome, after.outcomes[index]].sort().join() === "fails,holds",
  );
  return turns || revealsThatDiffer(before, after).length > 0;
}

/**
 * Every release from `start`, oldest first. Where the ladder moves to a newer Python, that release stands twice,
 * first with the older one, so that what the Python alone changes is not blamed on the checker.
 */
function releasesFrom(start: Release, checker: CheckerId): Release[] {
  const all = allReleases(CHECKERS[checker].releases, CHECKERS[checker].published);
  return all.slice(all.indexOf(start)).flatMap((release, at, releases) => {
    const { target } = releases[at - 1] ?? release;
    return target === release.target ? release : [{ ...release, target }, release];
  });
}

/** The pairs of answers that differ, with no answer between them. */
function changedSpans(known: Known): [from: number, to: number][] {
  const answers = [...known].filter(([, { verdict }]) => verdict !== "failed").sort(([a], [b]) => a - b);
  return answers.slice(1).flatMap(([to, after], index): [number, number][] => {
    const [from, before] = answers[index] as [number, Result];
    return isChange(before, after) ? [[from, to]] : [];
  });
}

/** The release to try next for a snippet, if any: the middle one of those installed, of the rungs, or of all. */
function chooseNext(known: Known, releases: Release[], rungs: number[]): number | undefined {
  const isAnswered = (place: number) => known.has(place) && known.get(place)?.verdict !== "failed";
  // The oldest releases may not run here, so the ladder is climbed to the first that does.
  const oldest = rungs.find((place) => !known.has(place) || isAnswered(place));
  if (oldest !== undefined && !known.has(oldest)) return oldest;
  for (const [from, to] of changedSpans(known)) {
    const untried = Array.from({ length: to - from }, (_, step) => from + step).filter(
      (place) => !known.has(place),
    );
    const installed = untried.filter((place) => isInstalled(releases[place] as Release));
    const choices = [installed, untried.filter((place) => rungs.includes(place)), untried].find(
      ({ length }) => length > 0,
    );
    if (choices) return choices[Math.floor(choices.length / 2)];
  }
  return undefined;
}

async function bisectChecker(
  checker: CheckerId,
  snippets: Snippet[],
  options: BisectOptions,
): Promise<Change[][]> {
  const ladder = CHECKERS[checker].releases;
  const start = (options.asOf && releaseAsOf(checker, options.asOf)) || (ladder.at(-1) as Release);
  const releases = releasesFrom(start, checker);
  const rungs = releases.flatMap((release, place) => (ladder.includes(release) ? place : []));
  const known = snippets.map((): Known => new Map());
  let tried = 0;

  // Each release checks every snippet, since that costs little once it is installed and started.
  const tryRelease = async (place: number) => {
    const release = releases[place] as Release;
    const stage = `Bisecting with ${releaseName(release)}${isInstalled(release) ? "" : ", to be installed"}`;
    options.progress(stage, ++tried, null);
    const jobs = snippets.map((snippet): Job => ({
      snippet,
      release,
      era: isCurrent(release) ? "now" : "then",
    }));
    const results = await checkJobs(jobs, { ...options, progress: undefined });
    results.forEach((result, index) => known[index]?.set(place, result));
  };

  // A fault that came and went shows at neither end, so the release of the post's day is tried too.
  const posted = snippets.map((snippet) => releaseAsOf(checker, options.dateOf?.(snippet) ?? ""));
  for (const place of rungs) {
    const release = releases[place] as Release;
    if (isCurrent(release) || isInstalled(release) || posted.includes(release)) await tryRelease(place);
  }
  for (const own of known) {
    // What today's release cannot check would have every older one installed in turn.
    if (own.get(releases.length - 1)?.verdict === "failed") continue;
    for (let next; (next = chooseNext(own, releases, rungs)) !== undefined;) await tryRelease(next);
  }

  return known.map((own) =>
    changedSpans(own)
      .map(([from, to]) => ({
        before: own.get(from) as Result,
        after: own.get(to) as Result,
        skipped: to - from - 1,
      }))
      .filter(({ before, after }) => before.version !== after.version),
  );
}

/** For each snippet, the releases at which its verdict, a revealed type or a claim's outcome changed, oldest first. */
export async function bisect(snippets: Snippet[], options: BisectOptions): Promise<Change[][]> {
  const byChecker = await Promise.all(
    options.checkers.map((checker) => bisectChecker(checker, snippets, options)),
  );
  return snippets.map((_, index) => byChecker.flatMap((changes) => changes[index] ?? []));
}
