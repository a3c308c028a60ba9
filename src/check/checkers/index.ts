import type { Checker } from "./checker.ts";
import { mypy } from "./mypy.ts";
import { pyrefly } from "./pyrefly.ts";
import { pyright } from "./pyright.ts";
import type { Release } from "./releases.ts";
import { ty } from "./ty.ts";

/** By the ids that are stored and exported, in the order shown. */
export const CHECKERS = { pyright, mypy, ty, pyrefly };

export type CheckerId = keyof typeof CHECKERS;

export function checkerOf({ checker }: Release): Checker {
  return CHECKERS[checker as CheckerId];
}

export function isCurrent(release: Release): boolean {
  return release.version === checkerOf(release).releases[0].version;
}

export function currentRelease(checker: CheckerId): Release {
  return CHECKERS[checker].releases[0];
}

/** The newest pinned release that was out on the day of an ISO date. */
export function releaseAsOf(checker: CheckerId, date: string): Release | undefined {
  return CHECKERS[checker].releases.find((release) => release.date <= date);
}
