import type { Verdict } from "../../db/model/results.ts";
import { routes } from "../base/routes.ts";
import type { SearchDocument } from "../query/document.ts";
import { chooseExcerpt, type Excerpt, toMarks, type Wanted } from "./excerpt.ts";
import type { Field } from "../query/fields.ts";
import type { ResultType } from "../query/filters.ts";
import { type Page, segmentPaths } from "./format.ts";
import { locate } from "../query/locate.ts";
import type { Ranked } from "./rank.ts";
import type { IndexView, OpenSegment } from "./reader.ts";

export interface Hit {
  type: ResultType;
  id: string;
  /** Relative to the site's base. */
  route: string;
  /** Only an idea has one. */
  title: string | null;
  author: string | null;
  date: string | null;
  verdicts: Verdict[];
  /** False if it took a prefix, an inflection, a correction or another spelling to find it. */
  exact: boolean;
  excerpt: Excerpt;
}

export type Group = SearchDocument["group"] & {
  route: string;
  titleMarks: Excerpt["marks"];
  /** All of its hits, shown or not. */
  hitCount: number;
  hits: Hit[];
};

async function loadDocument(view: IndexView, document: number): Promise<Page[number]> {
  const { offset, pages, folder } = view.segments.findLast((each) => each.offset <= document) as OpenSegment;
  let index = document - offset;
  let page = 0;
  while (index >= (pages[page] ?? Infinity)) index -= pages[page++] ?? 0;
  return (await view.load<Page>(segmentPaths.page(folder, page)))[index] as Page[number];
}

/** Fetches the texts of a group's first hits, and cuts their excerpts. */
export async function loadGroup(
  view: IndexView,
  ranked: Ranked[],
  shown: number,
  fields: Field[],
  wanted: Wanted,
): Promise<Group> {
  const documents = await Promise.all(
    ranked.slice(0, shown).map(({ document }) => loadDocument(view, document)),
  );
  const { group } = documents[0] as Page[number];
  return {
    ...group,
    route: routes[group.type](group.id),
    titleMarks: toMarks(locate(group.title, wanted.all)),
    hitCount: ranked.length,
    hits: documents.map(({ type, id, title = null, author, date, verdicts, runs }, index) => ({
      type,
      id,
      route: type === "message" ? routes.message(group.id, id) : routes[type](id),
      title,
      author,
      date,
      verdicts,
      exact: ranked[index]?.exact === true,
      excerpt: chooseExcerpt(runs, fields, wanted),
    })),
  };
}
