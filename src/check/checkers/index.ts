import type { CheckerId } from "../names.ts";
import type { Checker, Release } from "./checker.ts";
import { mypy } from "./mypy.ts";
import { pyrefly } from "./pyrefly.ts";
import { pyright } from "./pyright.ts";
import { ty } from "./ty.ts";

export const CHECKERS: Record<CheckerId, Checker> = { pyright, mypy, ty, pyrefly };

export function currentRelease(checker: CheckerId): Release {
  return CHECKERS[checker].releases[0];
}

/** The newest pinned release that was out on the day of an ISO date. */
export function releaseAsOf(checker: CheckerId, date: string): Release | undefined {
  return CHECKERS[checker].releases.find((release) => release.date <= date);
}
