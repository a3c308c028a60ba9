import { isValidPython } from "../python/syntax.ts";

const PYTHON_STATEMENT = /^ *(?:(?:async )?def|class|import|from|return) /m;

/** What proposals set in a bare `::` block that is no attempt at Python. */
const NOTATIONS = [
  // Grammar: BNF, a PEG or ASDL rule with its alternatives, and a rule with a quoted token or an item's name.
  /^ *(?:[\w-]+ *::=|<[\w-]+> *(?:::)?=)/m,
  /^[a-z_]+(?: =|:).*\n *\| /,
  /^[a-z_]+: .*(?:(?<= )(?:'[^\w\s']{1,3}'|[a-z]=[A-Z[])|(?<= )NAME )/m,
  // A tree of files, or a diagram's arrows.
  /[│└├]|^[\w.-]+\/\n +[\w.-]+\/?$/m,
  /^ *[v^|](?: +[v^|])+$/m,
  // The arrows and braces of other languages.
  /^[^#\n]*\) (?:=>|==>) |^\w+(?: \w+){1,4} \{$/m,
];

/** Proposed syntax does not parse either, so it takes a sign of something else to rule a block out. */
export function isOtherNotation(text: string): boolean {
  return (
    !PYTHON_STATEMENT.test(text) && NOTATIONS.some((pattern) => pattern.test(text)) && !isValidPython(text)
  );
}
