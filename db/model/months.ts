export const MONTH_NAMES: readonly string[] =
  "January February March April May June July August September October November December".split(" ");

export const SHORT_MONTHS: readonly string[] = MONTH_NAMES.map((name) => name.slice(0, 3));

/** From 1, for a three-letter name in any case; 0 for anything else. */
export function monthNumber(shortName: string): number {
  return SHORT_MONTHS.findIndex((name) => name.toLowerCase() === shortName.toLowerCase()) + 1;
}
