export interface ListItem {
  /** As written: `-`, `2.` or `(b)`. */
  marker: string;
  indent: number;
  lines: string[];
  children: ListItem[];
}

const ITEM = /^(\s*)([-*+•]|\(?\d{1,2}[.)]|\(?[a-z]\)|\[\d{1,2}\]:?)\s+(?=\S)/;
/** Nobody wraps mail narrower than this, so a line that had room for the next word was ended on purpose. */
const NARROWEST_WRAP = 58;
const DEEPEST = 6;

export function wasWrapped(previous: string, line: string): boolean {
  const [nextWord = ""] = line.trim().split(/\s/, 1);
  // A short tail in lower case is what is left when a mail is wrapped twice.
  const continues =
    /^[a-z]/.test(nextWord) && /[\w,]$/.test(previous.trimEnd()) && line.length > NARROWEST_WRAP - 15;
  return previous.trimEnd().length + nextWord.length >= NARROWEST_WRAP || continues;
}

const kindOf = (marker = ""): string => marker.replace(/\d+/, "1").replace(/[a-z]/, "a");

/** A dash or a number can fall at the start of a line in mid-sentence, so there a list needs a second item. */
function startsItem(lines: string[], index: number, markers: (string | undefined)[]): boolean {
  const previous = lines[index - 1];
  if (markers[index] === undefined) return false;
  if (!previous || /[.:;?!]$/.test(previous.trimEnd()) || !wasWrapped(previous, lines[index] ?? ""))
    return true;
  const kind = kindOf(markers[index]);
  const near = markers.slice(Math.max(0, index - 20), index + 20);
  return near.filter((marker) => kindOf(marker) === kind).length > 1;
}

/** A paragraph's lines as runs of text and lists. Items nest by their indentation. */
export function findLists(lines: string[]): ({ lines: string[] } | { items: ListItem[] })[] {
  const runs: ({ lines: string[] } | { items: ListItem[] })[] = [];
  const found = lines.map((line) => ITEM.exec(line));
  const markers = found.map((match) => match?.[2]);
  let open: ListItem[] = [];
  lines.forEach((line, index) => {
    const indent = line.search(/\S/);
    const [last, innermost] = [runs.at(-1), open.at(-1)];
    if (startsItem(lines, index, markers)) {
      const item = { marker: markers[index] ?? "", indent, lines: [line], children: [] };
      open = open.filter((above) => above.indent + 1 < indent).slice(0, DEEPEST);
      const siblings = open.at(-1)?.children ?? (last && "items" in last ? last.items : undefined);
      if (siblings) siblings.push(item);
      else runs.push({ items: [item] });
      open.push(item);
    } else if (
      innermost &&
      (indent > innermost.indent || wasWrapped(lines[index - 1] ?? "", line) || /^\s*[a-z]/.test(line))
    ) {
      innermost.lines.push(line);
    } else {
      open = [];
      if (last && "lines" in last) last.lines.push(line);
      else runs.push({ lines: [line] });
    }
  });
  return runs;
}
