import { MAX_QUOTE_DEPTH } from "../limits.ts";
import { type Line, makeLine } from "../lines.ts";

/** Thunderbird indents the marks of what it converts from HTML. */
const WIDEST_GAP = 16;

/** The line with at most `most` of its `>` marks taken off. */
export function stripMarks(raw: string, number: number, most = MAX_QUOTE_DEPTH): Line {
  let depth = 0;
  let start = 0;
  for (let index = 0; depth < most && index - start <= WIDEST_GAP; index++) {
    const character = raw[index];
    if (character === ">") {
      // A condition wrapped before its operator is no quotation.
      if (index - start > 2 && /^>(?:=| ?\d+\W*$)/.test(raw.slice(index, index + 20))) break;
      depth++;
      start = index + 1;
    } else if (character !== " " && character !== "\t" && character !== "\u00a0") break;
  }
  return makeLine(number, depth === 0 ? raw : raw.slice(raw[start] === " " ? start + 1 : start), depth);
}
