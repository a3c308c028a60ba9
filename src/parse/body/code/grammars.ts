import { indentOf, type Line, skipBlanks, skipWhile } from "../lines.ts";

const RULE_NAME = /^[a-z_]\w*(?:\[\w+\*?\])?(?: \(memo\))? ?(?:::=|:|=)/;
/** What no Python expression has: a quoted token beside a name, or one of the tokenizer's names. */
const GRAMMAR_SIGN =
  /^\w+ +::=|^\w+: [^#=]{0,200}(?:\w '[^\w\s']{1,3}'|'[^\s']{1,8}' [\w[(]|\b(?:NAME|NEWLINE) [a-z'[(])/;

function startsRule(lines: Line[], index: number): boolean {
  const line = lines[index];
  if (!line || !RULE_NAME.test(line.content)) return false;
  const hasAlternatives =
    /^\| /.test(lines[index + 1]?.content ?? "") && !/^\w+: .*(?:[[(]$|\w\[)/.test(line.content);
  return (
    hasAlternatives ||
    (GRAMMAR_SIGN.test(line.content) && !/'[^\s']{1,8}' (?:if|in|and|or|else|is|for)\b/.test(line.content))
  );
}

/** Where the BNF or PEG rules that begin at `start` end, or `start`. Proposals for new syntax are full of them. */
export function grammarEnd(lines: Line[], start: number): number {
  let end = start;
  for (let next = start; startsRule(lines, next); next = skipBlanks(lines, end)) {
    const margin = indentOf(lines[next] as Line);
    end = skipWhile(
      lines,
      next,
      (line) =>
        line.content !== "" &&
        (indentOf(line) > margin || RULE_NAME.test(line.content) || /^[|)]/.test(line.content)),
    );
  }
  return end;
}
