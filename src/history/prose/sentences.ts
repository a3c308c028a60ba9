/** A part of a text, by its offsets. */
export interface Span {
  start: number;
  end: number;
}

/** A stop, any closing marks, then space before something that can begin a sentence; or a new bullet. */
const BOUNDARY =
  /[.!?]["'”’)\]*_]{0,3}(?:\s{1,3}[:;]-?[)(DP])?(?=\s+[^\sa-z,;:.)\]=])|(?<=\S)(?=\n {0,4}[-*] \S)/g;
const NOT_AN_END =
  /(?:\b(?:e\.g|i\.e|cf|vs|viz|resp|w\.r\.t|Mr|Mrs|Dr|St|[A-Z]|[Pp]\.[Ss])|(?:^|\n)\s*\d{1,2}|[ ([]\.\.)\.$/;

export function trimSpan(text: string, { start, end }: Span): Span {
  let [from, to] = [start, end];
  while (from < to && text.charCodeAt(from) <= 32) from++;
  while (to > from && text.charCodeAt(to - 1) <= 32) to--;
  return { start: from, end: to };
}

/** The sentences of one paragraph. A stop inside brackets or quotation marks ends none. */
export function splitSentences(text: string): Span[] {
  const spans: Span[] = [];
  const isList = (text.match(/^ {0,4}[-*] /gm)?.length ?? 0) > 1;
  let start = 0;
  for (const match of text.matchAll(BOUNDARY)) {
    const end = match.index + match[0].length;
    // One dash at the start of a line is a dash that was wrapped there.
    if (match[0] === "" && !isList) continue;
    if (match[0] !== "" && NOT_AN_END.test(text.slice(Math.max(start, match.index - 8), match.index + 1)))
      continue;
    if (end - start < LONGEST_ASIDE && isOpen(text.slice(start, end))) continue;
    spans.push(trimSpan(text, { start, end }));
    start = end;
  }
  const last = trimSpan(text, { start, end: text.length });
  return last.end > last.start ? [...spans, last] : spans;
}

/** Past this, an open bracket is taken for a slip or a smiley. */
const LONGEST_ASIDE = 400;

function isOpen(sentence: string): boolean {
  let brackets = 0;
  let quotes = 0;
  for (const mark of sentence.match(/[()"“”]/g) ?? []) {
    if (mark === "(") brackets++;
    else if (mark === ")") brackets = Math.max(0, brackets - 1);
    else quotes++;
  }
  return brackets > 0 || quotes % 2 === 1;
}
