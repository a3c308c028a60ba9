import type { Passage } from "../../../db/model/history.ts";

const collator = new Intl.Collator("en", { sensitivity: "base" });

/** Who counts as one person. All whose names are unknown may be the same. */
export function personOf({ author }: Pick<Passage, "author">): string {
  return author ?? "";
}

export function countPeople(passages: Passage[]): number {
  return new Set(passages.map(personOf).filter(Boolean)).size;
}

/** The first and last names, run together as an account's name has them. */
function core(name: string): string {
  const [first = "", ...rest] = name
    .replace(/\(.*\)/, "")
    .trim()
    .split(/\s+/);
  return (first + (rest.at(-1) ?? "")).replace(/[^\p{L}]/gu, "");
}

/** A sender often drops the accents and middle names that a proposal's header has. */
export function isSameName(a: string, b: string): boolean {
  return core(a) !== "" && collator.compare(core(a), core(b)) === 0;
}
