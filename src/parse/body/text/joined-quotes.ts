import { type Line, makeLine } from "../lines.ts";
import { stripMarks } from "./quote-marks.ts";

const MARKS = /(?:^| )(>(?: ?>){0,9})(?= |$)/;
const WIDEST_LINE = 90;
/** Comparisons and breadcrumbs have only a word or two between their signs. */
const NARROWEST_WRAP = 30;

/** The lines of a quotation that page text joined with their `>` marks still in, or null if the text is not one. */
export function restoreQuotedLines(text: string, number: number): Line[] | null {
  const [before = "", ...parts] = text.split(MARKS);
  const wrapped = parts.filter(
    (part) => part.length > NARROWEST_WRAP && part.length <= WIDEST_LINE && /^(?: [^ =(]+){4}/.test(part),
  );
  if (wrapped.length < 2 || parts.length < 6 || !/^[.:?!]?$/.test(before.slice(-1))) return null;
  const lines = before ? [makeLine(number, before, 0)] : [];
  for (let index = 0; index < parts.length; index += 2) {
    const [marks = "", words = ""] = parts.slice(index, index + 2);
    const [quoted, answer] = cutAnswer(words);
    const { depth } = lines.at(-1) ?? { depth: 0 };
    // Two marks in a row are more often a blank quoted line than a deeper level.
    const isBreak = marks.includes(" ") && depth > 0;
    if (isBreak) lines.push(makeLine(number, "", depth));
    lines.push(isBreak ? makeLine(number, quoted.slice(1), depth) : stripMarks(marks + quoted, number));
    if (answer) lines.push(makeLine(number, answer, 0));
  }
  return lines;
}

/** No quoted line is wider than the wrap, so a wider one runs on into the answer, after a sentence's end. */
function cutAnswer(words: string): [string, string] {
  const end =
    words.length > WIDEST_LINE ? /^.*[.?!:](?= )/.exec(words.slice(0, WIDEST_LINE))?.[0].length : undefined;
  return end ? [words.slice(0, end), words.slice(end + 1)] : [words, ""];
}
