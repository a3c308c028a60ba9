/** Replaces a span of the code. Its text may hold line breaks; a line that starts with `ADDED` is not the author's. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export const ADDED = "\uf8ff";

export const insertAt = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

/** The span of the source with the edits made. Of two edits that overlap, the first wins. */
export function applyEdits(source: string, edits: Edit[], from = 0, to = source.length): string {
  let edited = "";
  let copied = from;
  const within = edits.filter(({ start, end }) => start >= from && end <= to);
  const width = ({ start, end }: Edit): number => (end === start ? Infinity : end - start);
  for (const { start, end, text } of within.sort(
    (a, b) => a.start - b.start || (width(a) === width(b) ? 0 : width(b) - width(a)),
  )) {
    if (start < copied) continue;
    edited += source.slice(copied, start) + text;
    copied = end;
  }
  return edited + source.slice(copied, to);
}

export const lineStartOf = (source: string, offset: number): number =>
  offset > 0 ? source.lastIndexOf("\n", offset - 1) + 1 : 0;

export function lineEndOf(source: string, offset: number): number {
  const end = source.indexOf("\n", offset);
  return end < 0 ? source.length : end;
}
