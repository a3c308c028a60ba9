import { parseType } from "../parse/python/type-text.ts";

/** What ty adds to a narrowed type: `str & ~AlwaysFalsy`, `Movie & <TypedDict with items 'year'>`. */
const REFINEMENT = / & (?:<[^<>]*>|~\w+(?:\[(?:[^[\]]|\[[^[\]]*\])*\])?)/g;
/** mypy's `Literal[1]?` may stand for `int` too. */
const UNDECIDED_LITERAL = "]?";

/** The members of a type, or null if it is in a notation of one checker's own, as functions and classes are. */
function membersOf(text: string): string[] | null {
  if (text.includes(UNDECIDED_LITERAL)) return null;
  const members = parseType(text.replace(REFINEMENT, "").replace(/<class '([^']*)'>/g, "type[$1]"));
  // `float` means `float | int`, which Pyright sometimes spells out.
  return (
    members?.filter((name) => name !== "Unbound" && (name !== "int" || !members.includes("float"))) ?? null
  );
}

/** Pyrefly leaves out the type arguments that have their defaults: `slice` for `slice[int, int, int | None]`. */
function isShortFor(short: string, long: string): boolean {
  const stem = short.replace(/\]+$/, "");
  return !stem.includes("tuple") && (long.startsWith(`${stem}[`) || long.startsWith(`${stem}, `));
}

/** Whether two checkers surely mean different types. When in doubt they do not, since wording is not disagreement. */
export function typesDiffer(one: string, other: string): boolean {
  const [ours, theirs] = [membersOf(one), membersOf(other)];
  if (!ours || !theirs) return false;
  const lacksOne = (some: string[], others: string[]) =>
    some.some((a) => !others.some((b) => a === b || isShortFor(a, b) || isShortFor(b, a)));
  return lacksOne(ours, theirs) || lacksOne(theirs, ours);
}
