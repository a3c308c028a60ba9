/** The checkers' ids, as stored and exported, with their names for people. In the order shown. */
export const CHECKER_NAMES = { pyright: "Pyright", mypy: "mypy", ty: "ty", pyrefly: "Pyrefly" } as const;

export type CheckerId = keyof typeof CHECKER_NAMES;

export const CHECKER_IDS = Object.keys(CHECKER_NAMES) as CheckerId[];

export function isCheckerId(id: string): id is CheckerId {
  return Object.hasOwn(CHECKER_NAMES, id);
}

export function checkerName(id: string): string {
  return isCheckerId(id) ? CHECKER_NAMES[id] : id;
}

/** "Pyright 1.1.229". */
export function releaseName({ checker, version }: { checker: string; version: string }): string {
  return `${checkerName(checker)} ${version}`;
}
