import { readFileSync } from "node:fs";

export interface CodeLines {
  python: number[];
  other: number[];
}

/** "3-5,9" is 3, 4, 5 and 9. */
function expandRanges(ranges: string): number[] {
  return [...ranges.matchAll(/(\d+)(?:-(\d+))?/g)].flatMap(([, first, last = first]) =>
    Array.from({ length: Number(last) - Number(first) + 1 }, (_, step) => Number(first) + step),
  );
}

/** The lines of code in each sampled mail, by the mail's id. */
export function readLabels(): Map<string, CodeLines> {
  const rows = readFileSync(new URL("../labels/code-lines.tsv", import.meta.url), "utf8")
    .trim()
    .split(/\r?\n/);
  return new Map(
    rows
      .filter((row) => !row.startsWith("#"))
      .map((row) => row.split("\t"))
      .map(([id = "", python = "", other = ""]) => [
        id,
        { python: expandRanges(python), other: expandRanges(other) },
      ]),
  );
}
