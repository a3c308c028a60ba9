/** What results show of each document, as the files of texts hold it. */
import type { Run, SearchDocument } from "../query/document.ts";
import { Field } from "../query/fields.ts";
import { segmentPaths } from "./format.ts";
import { type IndexView, type OpenSegment, typeOf } from "./reader.ts";

export type Shown = Omit<SearchDocument, "tags">;
type Group = Shown["group"];

/** A field's number holds for the texts after it. Titles are left out, since no excerpt is cut from one. */
type PackedRuns = (Field | string)[];
type Rarities = Partial<Pick<Shown, "title" | "route" | "verdicts">>;
type Packed = [id: string, author: string | null, date: string | null, runs: PackedRuns, rarities?: Rarities];

/** Likewise, a group holds for the documents after it. Their types are in the segment's head. */
type Texts = (Group | Packed)[];

export function packDocument({ id, author, date, runs, title, route, verdicts }: Shown): Packed {
  const packed: PackedRuns = [];
  let last: Field | undefined;
  for (const [field, text] of runs) {
    if (field <= Field.subject) continue;
    if (field !== last) packed.push((last = field));
    packed.push(text);
  }
  const isPlain = title === undefined && route === undefined && verdicts.length === 0;
  return isPlain ? [id, author, date, packed] : [id, author, date, packed, { title, route, verdicts }];
}

function unpackRuns(packed: PackedRuns): Run[] {
  const runs: Run[] = [];
  let field: Field = Field.prose;
  for (const item of packed) {
    if (typeof item === "string") runs.push([field, item]);
    else field = item;
  }
  return runs;
}

export async function loadDocument(view: IndexView, document: number): Promise<Shown> {
  const { offset, pages, folder } = view.segments.findLast((each) => each.offset <= document) as OpenSegment;
  let index = document - offset;
  let page = 0;
  while (index >= (pages[page] ?? Infinity)) index -= pages[page++] ?? 0;
  const texts = await view.load<Texts>(segmentPaths.page(folder, page));
  const packed = texts.filter((item) => Array.isArray(item))[index] as Packed;
  const group = texts.slice(0, texts.indexOf(packed)).findLast((item) => !Array.isArray(item)) as Group;
  const [id, author, date, runs, rarities] = packed;
  return {
    type: typeOf(view, document),
    id,
    group,
    author,
    date,
    verdicts: [],
    runs: unpackRuns(runs),
    ...rarities,
  };
}
