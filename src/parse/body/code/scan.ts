/** What is still open at the end of a line of Python. */
export interface ScanState {
  brackets: number;
  /** The triple quote of an unfinished string. */
  quote: string | null;
}

const SPECIAL = /["'#“‘()[\]{}]/g;
const CLOSING_QUOTE: Record<string, string> = { "“": "”", "‘": "’" };

/** The line with each string reduced to `""` and its comment dropped. A quote that never closes stays. */
export function skeletonOf(text: string, state: ScanState): string {
  let skeleton = "";
  let position = 0;
  while (position < text.length) {
    if (state.quote) {
      const close = text.indexOf(state.quote, position);
      if (close < 0) return skeleton;
      state.quote = null;
      position = close + 3;
      continue;
    }
    SPECIAL.lastIndex = position;
    const found = SPECIAL.exec(text);
    if (!found) break;
    const [character] = found;
    skeleton += text.slice(position, found.index);
    position = found.index + 1;
    if (character === "#") return skeleton.trimEnd();
    if ("([{)]}".includes(character)) {
      state.brackets += "([{".includes(character) ? 1 : -1;
      skeleton += character;
    } else if (text.startsWith(character.repeat(3), found.index)) {
      state.quote = character.repeat(3).replaceAll("“", "”");
      skeleton += '""';
      position += 2;
    } else {
      const close = stringEnd(text, position, CLOSING_QUOTE[character] ?? character);
      if (close < 0) return `${skeleton}'${text.slice(position)}`;
      skeleton += '""';
      position = close + 1;
    }
  }
  return skeleton + text.slice(position);
}

function stringEnd(text: string, start: number, quote: string): number {
  for (let index = start; index < text.length; index++) {
    if (text[index] === "\\") index++;
    else if (text[index] === quote) return index;
  }
  return -1;
}

const KEYWORDS = new Set(
  `and as assert async await class def del elif else except for from global if import in is lambda nonlocal
   not or raise return while with yield`.split(/\s+/),
);
const SOFT_KEYWORDS = new Set(["print", "exec", "type", "match", "case", "lazy"]);
const TOKEN = /[\p{L}\p{N}_]+|""|\S/gu;

/** How often one operand follows another with only space between: the mark of prose, and never Python. */
export function countClashes(skeleton: string): number {
  let clashes = 0;
  let previous = "";
  let afterOperand = false;
  for (const token of skeleton.match(TOKEN) ?? []) {
    const isString = token === '""';
    const isOperand = isString || (/^[\w\u00c0-\u1fff]/.test(token) && !KEYWORDS.has(token));
    const isExcused = isString && (previous === '""' || /^[rbuft]{1,2}$/i.test(previous));
    if (token === "'" || token === "`" || (isOperand && afterOperand && !isExcused)) clashes++;
    const startsStatement =
      (previous === "" || previous === ":" || previous === ";") && SOFT_KEYWORDS.has(token);
    afterOperand = (isOperand && !startsStatement) || token === ")" || token === "]" || token === "}";
    previous = token;
  }
  return clashes;
}

/** For one line taken alone. */
export function clashesIn(text: string): number {
  return countClashes(skeletonOf(text, { brackets: 0, quote: null }));
}
