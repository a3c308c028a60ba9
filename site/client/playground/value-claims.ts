import type { ValueClaim } from "../../models/playground.ts";

/** Finds claimed values in a program, by line, counting from the end as set-up comes first. An edited line has none. */
export function locateValueClaims(values: ValueClaim[], source: string): Record<number, string> {
  const lines = source.split("\n").map((line) => line.trim());
  const located: Record<number, string> = {};
  for (const { words, repeatsAfter, expected } of values) {
    const found = lines.flatMap((text, index) => (text === words ? [index + 1] : [])).at(-1 - repeatsAfter);
    if (found) located[found] = expected;
  }
  return located;
}
