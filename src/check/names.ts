import { type CheckerId, CHECKERS } from "./checkers/index.ts";

export type { CheckerId };

export const CHECKER_IDS = Object.keys(CHECKERS) as CheckerId[];

/** Those that need no installing. */
export const EMBEDDED_IDS: CheckerId[] = CHECKER_IDS.filter((id) => CHECKERS[id].embedded);

export function isCheckerId(id: string): id is CheckerId {
  return Object.hasOwn(CHECKERS, id);
}

export function checkerName(id: string): string {
  return isCheckerId(id) ? CHECKERS[id].name : id;
}

/** "Pyright 1.1.229". */
export function releaseName({ checker, version }: { checker: string; version: string }): string {
  return `${checkerName(checker)} ${version}`;
}

/** "Pyright, mypy and ty". */
export function listCheckers(entries: { checker: string }[]): string {
  const names = [...new Set(entries.map(({ checker }) => checkerName(checker)))];
  return [names.slice(0, -1).join(", "), ...names.slice(-1)].filter(Boolean).join(" and ");
}
