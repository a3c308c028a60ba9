import { clashesIn } from "../../../parse/body/code/scan.ts";
import { type Fault, splice, widthOf } from "./fault.ts";

/** Mail clients wrap between 65 and 80 columns, less any quote marks. */
const SHORTEST_WRAPPED_LINE = 55;

const STATEMENT =
  /^\s*(?:(?:def|class|if|for|while|with|else|elif|try)\b.*:$|(?:return|print|raise|import)\b|[\w.]+(?:\(| [-+]?= |: ))|#/;

const isCodeLike = (line: string): boolean =>
  /\w[([]| = |^\s*@\w|\bimport\b/.test(line) && clashesIn(line) === 0;

function mayBeWrapped(first: string, rest: string): boolean {
  const wouldNotFit = first.length + rest.trimStart().search(/\s|$/) >= SHORTEST_WRAPPED_LINE;
  if (!first || !rest || !wouldNotFit || widthOf(rest) > widthOf(first)) return false;
  // Joining a whole statement to a comment would parse too, by losing the statement.
  return !(first.includes("#") && (STATEMENT.test(rest) || isCodeLike(rest)));
}

export function joinWrapped({ lines, at }: Fault): string[] {
  return [at, at + 1, at - 1].flatMap((index) => {
    const [first = "", rest = ""] = [lines[index - 1]?.trimEnd(), lines[index]?.trimEnd()];
    return mayBeWrapped(first, rest)
      ? [lines.toSpliced(index - 1, 2, `${first} ${rest.trim()}`).join("\n")]
      : [];
  });
}

/** `format=flowed` joins a line that ends in a space to the next, whose indent is left as a gap. */
export function splitJoined({ lines, at }: Fault): string[] {
  return [at, at - 1].flatMap((index) => {
    const line = lines[index] ?? "";
    const gaps = [...line.matchAll(/(?<=\S) {3,}(?=[^\s#])/g)].slice(0, 2);
    return gaps.map((gap) => lines.with(index, splice(line, gap.index, gap.index + 1, "\n")).join("\n"));
  });
}
