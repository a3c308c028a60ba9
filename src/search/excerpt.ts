import type { Run } from "../query/document.ts";
import { Field, isCode, isQuoted } from "../query/fields.ts";
import type { Form } from "../query/forms.ts";
import { locate, type Place } from "../query/locate.ts";

export interface Excerpt {
  text: string;
  /** The stretches of `text` that match, in order and apart, as UTF-16 offsets. */
  marks: [start: number, end: number][];
  code: boolean;
  /** The document's author quoted these words, and did not write them. */
  quoted: boolean;
}

/** What to look for: each clause's exact forms, all of its forms, and the query's words side by side. */
export interface Wanted {
  exact: Form[][];
  all: Form[][];
  pairs: Form[];
}

const WIDTH = 220;
const LEAD = 60;
const CODE_LINES = 4;
/** Enough paragraphs to choose from, even in a proposal that uses the word in every one. */
const MOST_CANDIDATES = 30;
/** With nothing to highlight, a greeting or a heading would tell nothing. */
const SHORTEST_OPENING = 40;

interface Candidate {
  run: Run;
  places: Place[];
  /** Where the best stretch starts. */
  start: number;
  score: number;
}

/** The stretch of a document that shows the most clauses, in their exact forms if it can; or the passage that opens so. */
export function chooseExcerpt(runs: Run[], fields: Field[], wanted: Wanted, passage?: string): Excerpt {
  const texts = runs.filter(([field]) => field > Field.subject && fields.includes(field));
  const forms = [...wanted.exact, ...wanted.all, ...wanted.pairs.map((pair) => [pair])];
  const holder = passage && texts.find(([, text]) => text.includes(passage));
  if (holder)
    return cut({
      run: holder,
      places: locate(holder[1], forms),
      start: holder[1].indexOf(passage),
      score: 0,
    });
  const opening =
    texts.find(([field, text]) => !isQuoted(field) && text.length >= SHORTEST_OPENING) ?? texts[0];
  let best: Candidate = { run: opening ?? [Field.prose, ""], places: [], start: 0, score: 0 };
  let tried = 0;
  for (const run of texts) {
    const places = locate(run[1], forms);
    if (places.length === 0) continue;
    const candidate = weigh(run, places);
    if (candidate.score > best.score) best = candidate;
    if (best.score >= forms.length || (best.score >= wanted.all.length * 2 - 1 && ++tried >= MOST_CANDIDATES))
      break;
  }
  return cut(best);
}

function weigh(run: Run, places: Place[]): Candidate {
  const [field, text] = run;
  const penalty =
    (isQuoted(field) ? 0.3 : 0) + (isCode(field) ? 0.1 : 0) + (text.length < SHORTEST_OPENING ? 0.2 : 0);
  let best: Candidate = { run, places, start: 0, score: 0 };
  places.forEach(({ start }, index) => {
    const clauses = new Set<number>();
    for (let next = index; (places[next]?.start ?? Infinity) < start + WIDTH - LEAD; next++) {
      clauses.add(places[next]?.clause ?? 0);
    }
    if (clauses.size - penalty > best.score) best = { run, places, start, score: clauses.size - penalty };
  });
  return best;
}

function cut({ run: [field, text], places, start }: Candidate): Excerpt {
  const [from, to] = isCode(field) ? codeWindow(text, start) : proseWindow(text, start);
  const lead = from > 0 && text[from - 1] !== "\n" ? "… " : "";
  const tail = to < text.length && text[to] !== "\n" ? " …" : "";
  return {
    text: lead + text.slice(from, to) + tail,
    marks: toMarks(
      places.filter((place) => place.start >= from && place.end <= to),
      lead.length - from,
    ),
    code: isCode(field),
    quoted: isQuoted(field),
  };
}

function proseWindow(text: string, start: number): [number, number] {
  const earliest = Math.max(0, Math.min(start - LEAD, text.length - WIDTH));
  const space = text.indexOf(" ", earliest);
  const from = earliest === 0 ? 0 : space >= 0 && space < start ? space + 1 : start;
  if (from + WIDTH >= text.length) return [from, text.length];
  const end = text.lastIndexOf(" ", from + WIDTH);
  return [from, end > start ? end : from + WIDTH];
}

/** Whole lines, from the one before the match; but a block that was flattened to one line is cut like prose. */
function codeWindow(text: string, start: number): [number, number] {
  const lineStart = (before: number): number => (before <= 0 ? 0 : text.lastIndexOf("\n", before - 1) + 1);
  const own = lineStart(start);
  const previous = lineStart(own - 1);
  const from = text.slice(previous, own).trim() && start - previous < WIDTH - LEAD ? previous : own;
  const lines = text.slice(from, from + 2 * WIDTH).split("\n", CODE_LINES);
  const length = lines.join("\n").trimEnd().length;
  return length < 2 * WIDTH - 1 && from + length > start ? [from, from + length] : proseWindow(text, start);
}

/** Places as marks, with those that overlap made one. */
export function toMarks(places: Place[], shift = 0): Excerpt["marks"] {
  const marks: Excerpt["marks"] = [];
  for (const { start, end } of places.toSorted((a, b) => a.start - b.start)) {
    const last = marks.at(-1);
    if (last && start + shift <= last[1]) last[1] = Math.max(last[1], end + shift);
    else marks.push([start + shift, end + shift]);
  }
  return marks;
}

/** A text in pieces, of which every second one is marked. */
export function splitAtMarks(text: string, marks: Excerpt["marks"]): string[] {
  const edges = [0, ...marks.flat()];
  return edges.map((edge, index) => text.slice(edge, edges[index + 1]));
}
