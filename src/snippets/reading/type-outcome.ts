import type { Outcome } from "../../../db/model/results.ts";
import { isBuiltin } from "../../parse/python/builtins.ts";
import { parseType } from "../../parse/python/type-text.ts";

/** `Literal[1]` as `int`: checkers differ in when they show a literal, and authors seldom mean to say. */
function widen(type: string): string {
  return type
    .replace(/Literal\[(b?'[^']*'|-?\d+|True|False|\w+)\]/g, (whole, value: string) => {
      if (value.endsWith("'")) return value.startsWith("b") ? "bytes" : "str";
      return /^-?\d/.test(value) ? "int" : /^(?:True|False)$/.test(value) ? "bool" : whole;
    })
    .replaceAll("LiteralString", "str");
}

const spell = (text: string): string | undefined => parseType(text)?.join(" | ");
const withoutArguments = (members: string[]): string =>
  members.map((member) => member.replace(/\[.*/, "")).join();

/** Compares a claimed type with a revealed one. It fails only if both are plain types and surely differ. */
export function compareTypes(claimed: string, revealed: string, isKnown: (name: string) => boolean): Outcome {
  const [wanted, got] = [parseType(claimed), parseType(revealed)];
  if (!wanted || !got)
    return claimed.replace(/\s/g, "") === revealed.replace(/\s/g, "") ? "holds" : "unknown";
  const [want, have] = [wanted.join(" | "), got.join(" | ")];
  if (want === have || want === spell(widen(have))) return "holds";
  const names = want.replace(/'[^']*'/g, "").match(/[A-Za-z_]\w*/g) ?? [];
  // Authors leave type arguments out, and so does Pyrefly when they are the defaults.
  const isShortened = !want.includes("[") || !have.includes("[") || want.startsWith(`${have.slice(0, -1)},`);
  const isLoose = isShortened && withoutArguments(wanted) === withoutArguments(got);
  // Each checker has its own way to print callables, unknown types, enum members, `Self` and `float`.
  const isOpaque = /\bUnknown\b|@|Callable|TypeAlias|Literal\[[A-Za-z_]\w*\.|\bSelf\b/.test(
    `${revealed} ${have}`,
  );
  const isPromotion =
    /float|complex/.test(want) &&
    spell(have.replace(/\bint\b/g, "float")) === spell(want.replace(/\bint\b/g, "float"));
  const isSame =
    spell(widen(want)) === spell(widen(have)) &&
    !have.includes("Literal") &&
    !want.includes("LiteralString") &&
    !revealed.includes("Literal");
  if (isLoose || isOpaque || isPromotion || isSame) return "unknown";
  return names.every(
    (name) => isBuiltin(name) || /^(?:None|True|False|Any|Never|Literal)$/.test(name) || isKnown(name),
  )
    ? "fails"
    : "unknown";
}
