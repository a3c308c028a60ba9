import type { Verdict } from "../../db/model/results.ts";
import { chapterId } from "../../db/model/specification.ts";
import { routes } from "../base/routes.ts";
import type { SearchDocument } from "../query/document.ts";
import { chooseExcerpt, type Excerpt, toMarks, type Wanted } from "./excerpt.ts";
import type { Field } from "../query/fields.ts";
import type { ResultType } from "../query/filters.ts";
import { locate } from "../query/locate.ts";
import type { Ranked } from "./rank.ts";
import type { IndexView } from "./reader.ts";
import { loadDocument, type Shown } from "./texts.ts";

export interface Hit {
  type: ResultType;
  id: string;
  /** Relative to the site's base. */
  route: string;
  /** Only an idea, a section and a point have one. */
  title: string | null;
  author: string | null;
  date: string | null;
  verdicts: Verdict[];
  /** False if it took a prefix, an inflection, a correction, another spelling or meaning to find it. */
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

function groupRoute({ type, id }: Shown["group"]): string {
  return type === "chapter" ? routes.chapter(id.slice(chapterId("").length)) : routes[type](id);
}

function hitRoute({ type, id, group, route }: Shown): string {
  if (type === "section" || type === "point") return route ?? groupRoute(group);
  return type === "message" ? routes.message(group.id, id) : routes[type](id);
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
  const { group } = documents[0] as Shown;
  return {
    ...group,
    route: groupRoute(group),
    titleMarks: toMarks(locate(group.title, wanted.all)),
    hitCount: ranked.length,
    hits: documents.map((document, index) => ({
      type: document.type,
      id: document.id,
      route: hitRoute(document),
      title: document.title ?? null,
      author: document.author,
      date: document.date,
      verdicts: document.verdicts,
      exact: ranked[index]?.exact === true,
      excerpt: chooseExcerpt(document.runs, fields, wanted, ranked[index]?.opening),
    })),
  };
}
