import type { List, ListItem, Paragraph } from "mdast";
import { readInline } from "./inline.ts";
import {
  cutColumns,
  dedent,
  hangingLines,
  indentedEnd,
  type Line,
  locate,
  type Place,
  type Reading,
  skipBlanks,
  textAt,
} from "./lines.ts";

const BULLET = /^([-*+•‣⁃])(?: +|$)/;
const ENUMERATOR = /^(\(?)(\d{1,9}|[a-zA-Z#]|[ivx]{2,6}|[IVX]{2,6})([.)])(?: +|$)/;
const FIELD = /^:((?![: ])(?:[^:\\]|\\.|:(?![ `]|$)){1,200})(?<! ):(?: +|$)/;

type ItemReader = (place: Place) => { children: ListItem["children"]; end: number } | null;

function readItems(
  place: Place,
  list: Omit<List, "type" | "children">,
  readItem: ItemReader,
): Reading | null {
  const children: ListItem[] = [];
  let end = place.at;
  for (let at = end; at < place.lines.length; at = skipBlanks(place.lines, end)) {
    const item = readItem({ ...place, at });
    if (!item) break;
    end = item.end;
    children.push(
      locate<ListItem>({ type: "listItem", children: item.children }, place.lines.slice(at, end)),
    );
  }
  return children.length > 0 ? { blocks: [{ type: "list", ...list, children }], end } : null;
}

/** `style` is shared by the items of one list. */
function markerAt(lines: Line[], at: number): { length: number; style: string; start: number | null } | null {
  const text = textAt(lines, at);
  const bullet = BULLET.exec(text);
  if (bullet) return { length: bullet[0].length, style: bullet[1] ?? "", start: null };
  const [marker, opening = "", ordinal = "", closing = ""] = ENUMERATOR.exec(text) ?? [];
  if (!marker || (opening && closing !== ")")) return null;
  // "A. Name wrote" opens a paragraph when its second line is flush left.
  const next = textAt(lines, at + 1);
  if (/^\S/.test(next) && !ENUMERATOR.test(next)) return null;
  return { length: marker.length, style: opening + closing, start: /\d/.test(ordinal) ? Number(ordinal) : 1 };
}

export function readList(place: Place): Reading | null {
  const first = markerAt(place.lines, place.at);
  if (!first) return null;
  return readItems(place, { ordered: first.start !== null, start: first.start }, ({ lines, at, parse }) => {
    const marker = markerAt(lines, at);
    if (marker?.style !== first.style) return null;
    const bare = marker.length === textAt(lines, at).length;
    const end = indentedEnd(lines, at + 1, bare ? 1 : marker.length);
    const body = bare ? dedent(lines.slice(at + 1, end)) : cutColumns(lines.slice(at, end), marker.length);
    return { children: parse(body), end };
  });
}

export function termAt({ lines, at, document }: Place, text: string): Paragraph {
  const term: Paragraph = {
    type: "paragraph",
    children: [{ type: "strong", children: readInline(text, document) }],
  };
  return locate(term, lines.slice(at, at + 1));
}

/** Each item opens with its field's name, as a strong paragraph. */
export function readFieldList(start: Place): Reading | null {
  return readItems(start, { ordered: false, data: { construct: "fields" } }, (place) => {
    const [marker, name = ""] = FIELD.exec(textAt(place.lines, place.at)) ?? [];
    if (!marker) return null;
    const { body, end } = hangingLines(place, marker.length);
    return { children: [termAt(place, name), ...place.parse(body)], end };
  });
}

/** Each item opens with its term, as a strong paragraph. */
export function readDefinitionList(start: Place): Reading | null {
  return readItems(start, { ordered: false, data: { construct: "definitions" } }, (place) => {
    const { lines, at } = place;
    const term = textAt(lines, at);
    const opensOther =
      markerAt(lines, at) !== null || FIELD.test(term) || /^(?:\.\.|__|>>>|\|)(?: |$)/.test(term);
    if (opensOther || !textAt(lines, at + 1).startsWith(" ")) return null;
    const end = indentedEnd(lines, at + 1);
    return { children: [termAt(place, term), ...place.parse(dedent(lines.slice(at + 1, end)))], end };
  });
}
