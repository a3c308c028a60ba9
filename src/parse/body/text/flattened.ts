import { type Line, makeLine } from "../lines.ts";
import { restoreQuotedLines } from "./joined-quotes.ts";
import { cutAttributions } from "./run-on.ts";

/** No mail program wraps this wide, so such a line is a whole paragraph. */
const UNWRAPPED_LENGTH = 160;
/** Longer than people write paragraphs: several were joined. */
const JOINED_LENGTH = 1500;
const PARAGRAPH_LENGTH = 700;

const FURNITURE = / (?=_{20,} \S+ mailing list|-{4,} ?(?:Original Message|Forwarded message|next part))/gi;
const NUMBERED_POINT = /(?<=[.?!][)"”]?) (?=(?:\d{1,2}[.)]|[A-Z]\)) [A-Z])/g;
const SENTENCE_END = /(?<=[a-z]{3}[.?!][)"”]?) (?=[A-Z])/g;

/** Gives each unwrapped paragraph a block, and parts what page text joined into one line. */
export function splitFlattened(lines: Line[]): Line[] {
  if (!lines.some(isUnwrapped)) return lines;
  return lines.flatMap((line, index) => {
    const above = lines[index - 1];
    if (line.kind === null && above && isUnwrapped(above) && /^\s*[^a-z\s]/.test(line.text))
      line.opens = true;
    if (!isUnwrapped(line)) return line;
    const texts = line.text
      .split(FURNITURE)
      .flatMap((text) => cutAttributions(text))
      .flatMap(cutCode)
      .flatMap(cutParagraphs);
    const opens = line.opens || (above?.content.endsWith(".") ?? false);
    return texts.flatMap((text, position) => {
      const pieces = restoreQuotedLines(text, line.number) ?? [makeLine(line.number, text, 0)];
      for (const piece of pieces)
        Object.assign(piece, { depth: piece.depth + line.depth, credit: line.credit });
      (pieces[0] as Line).opens = opens || position > 0;
      return pieces;
    });
  });
}

function isUnwrapped({ kind, content }: Line): boolean {
  return kind === null && content.length > UNWRAPPED_LENGTH;
}

function cutParagraphs(text: string): string[] {
  if (text.length < JOINED_LENGTH || text.split(" > ", 4).length === 4) return [text];
  return text.split(NUMBERED_POINT).flatMap((point) => {
    if (point.length < JOINED_LENGTH) return point;
    const paragraphs: string[] = [];
    for (const sentence of point.split(SENTENCE_END)) {
      const last = paragraphs.at(-1);
      if (last === undefined || last.length > PARAGRAPH_LENGTH) paragraphs.push(sentence);
      else paragraphs[paragraphs.length - 1] = `${last} ${sentence}`;
    }
    return paragraphs;
  });
}

const CODE_START =
  /(?<=[a-z][:.]) (?=class [A-Z]\w*(?:\([^)]{0,200}\))?: |def \w+\([^)]{0,200}\)(?::| ->)|from [\w.]+ import \w+(?:,| class | def | from ))/;
const PROSE_START =
  /(?<=[)\]}"'\w]|\.\.\.) (?=(?!True|False|None|Any)[A-Z][a-z']*,? [a-z']+ [a-z']+,? [a-z])/;

/** Unfenced code in mid-line runs from a definition to the next sentence. */
function cutCode(text: string): string[] {
  const start = text.search(CODE_START);
  if (
    start < 0 ||
    /[=([]/.test(text.slice(Math.max(0, start - 20), start)) ||
    /^(?:class|def|from|import|@|#)/.test(text)
  )
    return [text];
  const rest = text.slice(start + 1);
  const end = rest.search(PROSE_START);
  return end < 0
    ? [text.slice(0, start), rest]
    : [text.slice(0, start), rest.slice(0, end), rest.slice(end + 1)];
}
