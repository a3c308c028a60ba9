import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeSource } from "./git-history.ts";

/** Where python/typing keeps the specification. */
export const SPECIFICATION_PATH = "docs/spec";

/** Other projects have a `docs/spec/index.rst` too. */
export function isSpecificationIndex(text: string): boolean {
  return /^(?=.*\bspecification\b).*\b(?:type system|typing)\b.*\n[=#*-]{4}/im.test(text.slice(0, 2000));
}

/** The folder of the specification's chapters: this one, or that of the copy of python/typing that this one is. */
export function findSpecificationFolder(folder: string): string | undefined {
  return [join(folder, SPECIFICATION_PATH), folder].find((place) => {
    if (!statSync(place, { throwIfNoEntry: false })?.isDirectory()) return false;
    const index = join(place, "index.rst");
    return (
      statSync(index, { throwIfNoEntry: false })?.isFile() &&
      isSpecificationIndex(decodeSource(readFileSync(index)))
    );
  });
}
