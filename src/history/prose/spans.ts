import type { Block } from "../../../db/model/blocks.ts";
import { type Span, splitSentences, trimSpan } from "./sentences.ts";

/** Whole sentences of one block, which may become a passage. */
export interface Excerpt extends Span {
  text: string;
}

const SHORTEST = 70;
const USUAL_LENGTH = 600;
const LONGEST = 1200;
const SHORT_REMAINDER = 220;

const PARAGRAPH_BREAK = /\n[ \t]*\n/g;
const GREETING =
  /^(?:hi|hello|hey|dear|greetings|good (?:morning|evening))\b[^\n.!?,:]{0,30}[,!.:]?[ \t]*(?:\n|$)|^(?:hi|hello|hey)\b[^\n.!?,:]{0,20}[,!.] /i;
const COURTESY =
  /^\(?(?:p\.s\. )?(?:(?:many |big |ok, )?thanks|thank you|cheers|regards|best regards|sorry for|apologies|hth|hope (?:this|that) helps|sent from)\b(?![^]*\b(?:but|however)\b)(?! to )/i;
const SIGN_OFF =
  /\n[ \t]*(?:(?:thanks|cheers|(?:best |kind )?regards|best)[,.!]?\s{0,4})?(?:--? ?)?(?:[A-Z][\w.]{0,20} ?){0,2}$/i;
const NOT_PROSE =
  /^(?:[A-Z][\w-]{1,20}: .*\n[A-Z][\w-]{1,20}: |#+ |#\d|\[\d+\]|\.\. |\||https?:|<)|^[=~^*_-]{4,}$|\bwrote:$|^On .{5,120}\d:\d\d/m;
const ENDS_SENTENCE = /(?:[.!?…]["'”’)\]*_`]{0,3}|[:;]-?[)(DP]|\p{Extended_Pictographic})$/u;
const LITTLE_WORDS = /\b(?:the|a|an|to|is|are|of|that|it|and|i|in|for|be|this|not|we|you|with)\b/gi;

/** A prose block's paragraphs, with long ones cut between sentences. */
export function findExcerpts(blocks: readonly Block[], index: number): Excerpt[] {
  const { text, depth } = blocks[index] as Block;
  if (text.length < SHORTEST) return [];
  const isCode = (block: Block | undefined): boolean =>
    block?.depth === depth && (block.kind === "code" || block.kind === "output");
  // Quoting cuts sentences, and code stands in the middle of them.
  const edges = {
    mayStartLow: depth === 0 && !isCode(blocks[index - 1]),
    mayEndBare: depth === 0 && !isCode(blocks[index + 1]),
    introducesCode: isCode(blocks[index + 1]),
  };
  return splitParagraphs(text)
    .flatMap((paragraph) => groupSentences(wholeSentences(text, paragraph, edges)))
    .map(({ start, end }) => ({ start, end, text: text.slice(start, end) }))
    .filter(standsAlone);
}

function splitParagraphs(text: string): Span[] {
  const spans: Span[] = [];
  let start = 0;
  for (const match of text.matchAll(PARAGRAPH_BREAK)) {
    spans.push(trimSpan(text, { start, end: match.index }));
    start = match.index + match[0].length;
  }
  return [...spans, trimSpan(text, { start, end: text.length })].filter((span) => span.end > span.start);
}

interface Edges {
  mayStartLow: boolean;
  mayEndBare: boolean;
  introducesCode: boolean;
}

/** A paragraph's sentences, less greetings, thanks, a name at the end, and any sentence that is cut short. */
function wholeSentences(block: string, paragraph: Span, edges: Edges): Span[] {
  const whole = block.slice(paragraph.start, paragraph.end);
  const skipped = GREETING.exec(whole)?.[0].length ?? 0;
  const text = withoutSignOff(whole.slice(skipped));
  if (NOT_PROSE.test(text)) return [];
  const spans = splitSentences(text);
  const at = (position: number): string => text.slice(spans.at(position)?.start, spans.at(position)?.end);
  if (spans.length > 0 && !edges.mayStartLow && /^[a-z,;.)]/.test(at(0))) spans.shift();
  const ending = at(-1);
  const ends =
    ENDS_SENTENCE.test(ending) ||
    (edges.introducesCode && ending.endsWith(":")) ||
    (edges.mayEndBare && /[\w`)]$/.test(ending) && ending.length > SHORTEST / 2);
  if (!ends) spans.pop();
  let first = 0;
  while (first < spans.length && COURTESY.test(at(first))) first++;
  while (spans.length > first && COURTESY.test(at(-1))) spans.pop();
  const offset = paragraph.start + skipped;
  return spans.slice(first).map(({ start, end }) => ({ start: start + offset, end: end + offset }));
}

function withoutSignOff(text: string): string {
  const tail = text.slice(-60);
  const signOff = SIGN_OFF.exec(tail);
  if (!signOff || /[.!?]$/.test(tail)) return text;
  const rest = text.slice(0, text.length - signOff[0].length).trimEnd();
  return ENDS_SENTENCE.test(rest.slice(-8)) ? rest : text;
}

/** Sentences in runs of the usual length. A short remainder stays with the run before it. */
function groupSentences(sentences: Span[]): Span[] {
  const groups: Span[] = [];
  const end = sentences.at(-1)?.end ?? 0;
  for (const sentence of sentences) {
    const open = groups.at(-1);
    const fits = open && sentence.end - open.start <= USUAL_LENGTH;
    if (open && (fits || (end - sentence.start < SHORT_REMAINDER && end - open.start <= LONGEST)))
      open.end = sentence.end;
    else groups.push({ ...sentence });
  }
  return groups;
}

/** Long enough, and English rather than a log, a table or a list of links. */
function standsAlone({ text }: Excerpt): boolean {
  if (text.length < SHORTEST || text.length > LONGEST) return false;
  return (text.match(LITTLE_WORDS)?.length ?? 0) >= text.length / 45;
}
